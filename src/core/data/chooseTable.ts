import { InputError } from '../errors'
import { withMarket } from '../import/french'
import type { Column, ImportedFile, Table, Unit } from '../import/model/table'
import { countOf, listOf, quote, suggestNearest } from '../text'
import type { DataEntry } from './entry'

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

/** Recomputes Mkt from Mkt-RF and RF in the user's units. If they cannot be added, its unit is uncertain. */
function marketFrom(stored: Column[], inferred: Column): Column {
  const marketOf = (columns: Column[]) => withMarket(columns).find(({ derived }) => derived)
  return marketOf(stored) ?? marketOf(stored.map(inPercent)) ?? { ...inferred, unitIsCertain: false }
}

/**
 * Finds a column by its name, its alias or its former name. Former names take priority if only they match all
 * the entry's picks, because an old entry's name may now belong to another column.
 */
export function columnFinder<Found extends Column>(
  columns: readonly Found[],
  { file, columns: picks = {} }: DataEntry,
) {
  const by = (key: 'name' | 'alias' | 'formerName') => columns.map((column) => [column[key], column] as const)
  const [former, current] = [new Map(by('formerName')), new Map([...by('alias'), ...by('name')])]
  const picked = Object.keys(picks)
  const isFormer =
    picked.every((heading) => former.has(heading)) && !picked.every((heading) => current.has(heading))
  const [first, second] = isFormer ? [former, current] : [current, former]
  return (heading: string, setting: string): Found => {
    const column = first.get(heading) ?? second.get(heading)
    if (column) return column
    const hint = suggestNearest(
      heading,
      columns.map(({ name }) => name),
    )
    throw new InputError(
      `${file} has no column ${quote(heading)}, which the setting ${setting} names. ${hint}`,
    )
  }
}

/** All the table's columns, with what the entry says of their units and of excess returns. */
export function withUnits(table: Table, entry: DataEntry): Column[] {
  const find = columnFinder(table.columns, entry)
  const setFor = <Value>(given: Value | Record<string, Value> | undefined, setting: string) => {
    const single = given !== null && typeof given === 'object' ? (given as Record<string, Value>) : undefined
    const values = new Map(
      Object.entries(single ?? {}).map(([heading, value]) => [find(heading, setting), value]),
    )
    return (column: Column): Value | undefined => (single ? values.get(column) : (given as Value | undefined))
  }
  const [unitOf, excessOf] = [setFor<Unit>(entry.values, 'values'), setFor<boolean>(entry.excess, 'excess')]
  const withUnit = (column: Column): Column => {
    const unit = unitOf(column)
    if (unit) return { ...column, unit, unitIsCertain: true, unitIsGiven: true }
    return column.derived && entry.values
      ? marketFrom(table.columns.filter(({ derived }) => !derived).map(withUnit), column)
      : column
  }
  return table.columns.map((column) => {
    const excess = excessOf(column)
    return withQuotesAsPrices({
      ...withUnit(column),
      ...(excess !== undefined && { excess, mayBeExcess: false }),
    })
  })
}

function withQuotesAsPrices(column: Column): Column {
  const { name, numbers, unit, minusMarksQuote, warnings } = column
  if (!minusMarksQuote || unit !== 'price' || !numbers.some((price) => price < 0)) return column
  const note = `A minus in ${quote(name)} is read as CRSP’s mark for the average of bid and ask, and is dropped.`
  return { ...column, numbers: numbers.map(Math.abs), warnings: [...warnings, note] }
}

/** The columns that an entry picks, renamed as it says. `heading` keeps the name from the file. */
export function pickColumns<Picked extends Column>(
  columns: readonly Picked[],
  entry: DataEntry,
): (Picked & { heading: string })[] {
  if (!entry.columns) return columns.map((column) => ({ ...column, heading: column.name }))
  const find = columnFinder(columns, entry)
  return Object.entries(entry.columns).map(([heading, name]) => {
    const column = find(heading, 'columns')
    return { ...column, heading: column.name, name, alias: undefined, formerName: undefined }
  })
}
