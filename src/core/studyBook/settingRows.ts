// Reads a sheet that has a row of headings, and below it a row for each thing that it sets up.
import type { z } from 'zod'
import { InputError, prefixed } from '../errors'
import { uncalculatedNotes } from '../import/files/formulas'
import { cellAddress, isFilled, type Grid } from '../import/model/grid'
import { checkSettings } from '../schema'
import { quote, suggestNearest } from '../text'
import { choiceIn, folded, offeredIn, textIn, type Filled, type Words } from './cells'

export interface SettingColumn<Context = unknown> {
  heading: string
  /** The study's key that the column sets, with dots between levels. The key is accepted as a heading too. */
  key: string
  aliases?: string[]
  help: string
  choices?: string[]
  read(cell: Filled, context: Context): unknown
}

export const choosing = (words: Words<unknown>): Pick<SettingColumn, 'choices' | 'read'> => ({
  choices: offeredIn(words),
  read: (cell) => choiceIn(cell, words),
})

export interface Field<Column> {
  column: Column
  cell: Filled
  address: string
}

export interface SettingRow<Column> {
  fields: Field<Column>[]
  /** Returns the address of a column's cell in this row, if the sheet has that column. */
  addressOf(column: Column): string | undefined
}

const namesOf = ({ heading, key, aliases = [] }: SettingColumn<never>): string[] =>
  [heading, key, ...aliases].map(folded)

/** Finds the first row that holds the first known column's heading, since titles may stand above it. */
export const headingRowOf = ({ rows }: Grid, [first]: readonly SettingColumn<never>[]): number =>
  rows.findIndex((cells) =>
    cells.some((cell) => cell !== undefined && namesOf(first).includes(folded(textIn(cell)))),
  )

export function atCell<Value>(address: string, work: () => Value): Value {
  try {
    return work()
  } catch (error) {
    throw prefixed(`Cell ${address}:`, error)
  }
}

export function settingRows<Column extends SettingColumn<never>>(
  grid: Grid,
  known: readonly Column[],
): SettingRow<Column>[] {
  // A formula without a stored result would pass for an empty cell, and its setting would take the default.
  const [uncalculated] = uncalculatedNotes(grid)
  if (uncalculated) throw new InputError(uncalculated)
  const top = headingRowOf(grid, known)
  if (top < 0) {
    throw new InputError(
      `Cell ${cellAddress(grid, 0, 0)}: the sheet needs a row of headings with ${quote(known[0].heading)}. Add it.`,
    )
  }
  const columns: (Column | undefined)[] = []
  grid.rows[top].forEach((cell, at) => {
    if (cell !== undefined)
      columns[at] = atCell(cellAddress(grid, top, at), () => columnNamed(textIn(cell), known, columns))
  })
  return grid.rows.flatMap((cells, row) => {
    if (row <= top || !cells.some(isFilled)) return []
    const fields = cells.flatMap((cell, at) => {
      if (cell === undefined) return []
      const [column, address] = [columns.at(at), cellAddress(grid, row, at)]
      if (column) return { column, cell, address }
      throw new InputError(
        `Cell ${address} stands in a column without a heading. Give it one, such as “Note”, or clear the cell.`,
      )
    })
    const addressOf = (column: Column) =>
      columns.includes(column) ? cellAddress(grid, row, columns.indexOf(column)) : undefined
    return { fields, addressOf }
  })
}

function columnNamed<Column extends SettingColumn<never>>(
  text: string,
  known: readonly Column[],
  taken: readonly unknown[],
): Column {
  const column = known.find((candidate) => namesOf(candidate).includes(folded(text)))
  if (!column)
    throw new InputError(
      `${quote(text)} is not a known heading. ${suggestNearest(
        text,
        known.map(({ heading }) => heading),
      )}`,
    )
  if (taken.includes(column))
    throw new InputError(`The column ${quote(column.heading)} appears twice. Remove one.`)
  return column
}

/** Refuses a row that lacks a value, and names the cell that should hold it. */
export function refuseAsMissing<Column>(
  row: SettingRow<Column>,
  column: Column | undefined,
  heading: string,
): never {
  const address = column && row.addressOf(column)
  throw new InputError(
    address
      ? `Cell ${address} is empty, but this row needs ${quote(heading)}. Fill it in.`
      : `Cell ${row.fields[0].address}: this row needs ${quote(heading)}. Add a column with that heading.`,
  )
}

export type Settings = Record<string, unknown>

export function setKey(settings: Settings, key: string, value: unknown): void {
  const [first, ...rest] = key.split('.')
  if (rest.length === 0) settings[first] = value
  else setKey((settings[first] ??= {}) as Settings, rest.join('.'), value)
}

/** Checks a row's settings. An error names the cell that set the faulty value, or that should have set it. */
export function parseRow<Schema extends z.ZodType, Column extends SettingColumn<never>>(
  schema: Schema,
  settings: Settings,
  row: SettingRow<Column>,
  known: readonly Column[],
): z.output<Schema> {
  const checked = checkSettings(schema, settings)
  if ('value' in checked) return checked.value
  const { issue } = checked
  const isUnused = issue.code === 'unrecognized_keys'
  const path = [...issue.path, ...(isUnused ? issue.keys.slice(0, 1) : [])].map(String).join('.')
  const isAtFault = ({ key }: Column): boolean =>
    `${key}.`.startsWith(`${path}.`) || path.startsWith(`${key}.`)
  const field = row.fields.find(({ column }) => isAtFault(column))
  if (field) {
    const fault = isUnused ? 'does not apply to this question. Clear the cell.' : issue.message
    throw new InputError(`Cell ${field.address}: ${quote(field.column.heading)} ${fault}`)
  }
  const column = known.find(isAtFault)
  return refuseAsMissing(row, column, column?.heading ?? path)
}
