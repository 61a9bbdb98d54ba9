import { InputError } from '../errors'
import type { Column, ImportedFile, Table } from '../import/table'
import { countOf, listOf, quote, suggestNearest } from '../text'
import type { DataEntry } from './options'

export function chooseTable({ tables, defaultTable }: ImportedFile, { file, table }: DataEntry): Table {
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

/** The columns that an entry picks, under its names and in its units. */
export function chooseColumns(table: Table, { file, columns, values }: DataEntry): Column[] {
  const find = (heading: string, setting: string): Column => {
    const column = table.columns.find(({ name }) => name === heading)
    if (column) return column
    const hint = suggestNearest(
      heading,
      table.columns.map(({ name }) => name),
    )
    throw new InputError(
      `${file} has no column ${quote(heading)}, which the setting ${setting} names. ${hint}`,
    )
  }
  const units = new Map(Object.entries(typeof values === 'object' ? values : {}))
  for (const heading of units.keys()) find(heading, 'values')
  const picks = columns ? Object.entries(columns) : table.columns.map(({ name }) => [name, name])
  return picks.map(([heading, name]) => {
    const unit = typeof values === 'string' ? values : units.get(heading)
    return { ...find(heading, 'columns'), name, ...(unit && { unit, unitIsCertain: true }) }
  })
}
