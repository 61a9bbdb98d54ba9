import { InputError } from '../errors'
import { withMarket } from '../import/french'
import type { Column, ImportedFile, Table } from '../import/table'
import { countOf, listOf, quote, suggestNearest } from '../text'
import type { DataEntry } from './options'

export function chooseTable(
  { tables, defaultTable, obstacle }: ImportedFile,
  { file, table }: DataEntry,
): Table {
  if (obstacle) throw new InputError(obstacle.message)
  if (typeof table !== 'string') {
    const chosen = tables.at(table ?? defaultTable)
    if (chosen) return chosen
    throw new InputError(
      `${file} has ${countOf(tables.length, 'table')}. Set table to a number from 0 to ${tables.length - 1}.`,
    )
  }
  const wanted = table.trim().toLowerCase()
  const exact = tables.filter(({ title }) => title.toLowerCase() === wanted)
  const matches =
    exact.length > 0 ? exact : tables.filter(({ title }) => title.toLowerCase().includes(wanted))
  if (matches.length === 1) return matches[0]
  if (matches.length === 0) {
    const titles = tables.map(({ title }) => title)
    throw new InputError(`${file} has no table ${quote(table)}. ${suggestNearest(table, titles)}`)
  }
  const choices = listOf(
    matches.map((match) => `${tables.indexOf(match)} (${match.title})`),
    4,
    'or',
  )
  throw new InputError(`${quote(table)} fits several tables of ${file}. Set table to ${choices}.`)
}

const inPercent = (column: Column): Column =>
  column.unit === 'decimal'
    ? { ...column, unit: 'percent', numbers: column.numbers.map((value) => 100 * value) }
    : column

/** The market follows the units that were set for its two parts. Where they cannot be added, the user is asked. */
function marketFrom(stored: Column[], inferred: Column): Column {
  const marketOf = (columns: Column[]) => withMarket(columns).find(({ derived }) => derived)
  return marketOf(stored) ?? marketOf(stored.map(inPercent)) ?? { ...inferred, unitIsCertain: false }
}

/** The columns that an entry picks, under its names and in its units. */
export function chooseColumns(table: Table, { file, columns, values }: DataEntry): Column[] {
  const byHeading = new Map([
    ...table.columns.map((column) => [column.alias, column] as const),
    ...table.columns.map((column) => [column.name, column] as const),
  ])
  const find = (heading: string, setting: string): Column => {
    const column = byHeading.get(heading)
    if (column) return column
    const hint = suggestNearest(
      heading,
      table.columns.map(({ name }) => name),
    )
    throw new InputError(
      `${file} has no column ${quote(heading)}, which the setting ${setting} names. ${hint}`,
    )
  }
  const units = new Map(
    Object.entries(typeof values === 'object' ? values : {}).map(([heading, unit]) => [
      find(heading, 'values'),
      unit,
    ]),
  )
  const withUnit = (column: Column): Column => {
    const unit = typeof values === 'string' ? values : units.get(column)
    if (unit) return { ...column, unit, unitIsCertain: true }
    return column.derived && units.size > 0
      ? marketFrom(table.columns.filter(({ derived }) => !derived).map(withUnit), column)
      : column
  }
  if (!columns) return table.columns.map(withUnit)
  return Object.entries(columns).map(([heading, name]) => ({
    ...withUnit(find(heading, 'columns')),
    name,
    alias: undefined,
  }))
}
