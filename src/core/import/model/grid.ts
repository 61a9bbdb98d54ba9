import { range } from '../../numeric'
import type { Encoding } from './table'

/** A workbook's number together with what its format says about it. */
export interface FormattedNumber {
  format: 'date' | 'percent'
  /** The day, for a date; the stored fraction, for a percentage. */
  value: number
  /** The date's format hides the day, as in Oct-01. */
  showsNoDay?: true
}

/** Text is trimmed, and an empty cell is undefined. */
export type GridCell = string | number | FormattedNumber | undefined

/** A sheet or a whole text file, or some of the columns of one. */
export interface Grid {
  /** Absent for a text file. */
  sheet?: string
  delimiter?: string
  guessedEncoding?: Encoding
  /** Added to a serial date of a workbook that counts from 1904. */
  serialOffset?: number
  /** The address of the first formula that was saved without a value. Such cells are empty here. */
  uncalculated?: string
  /** How many columns of the sheet lie to the left. */
  firstColumn?: number
  /** Set if the sheet's dates run across, so that this grid's rows are the sheet's columns. */
  transposed?: {
    /** The row that names the series. */
    nameRow?: number
    /** The label repeated under every date, such as "Return". */
    quantity: string
    /** How many of the sheet's columns lie left of the range that is read. */
    skipped: number
  }
  rows: GridCell[][]
}

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26))
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last
}

/** The address under which Excel shows the cell, also for a text file. */
export function cellAddress(grid: Grid, row: number, column: number): string {
  const across = column + (grid.firstColumn ?? 0)
  const address = grid.transposed
    ? `${columnLetters(row)}${across + 1}`
    : `${columnLetters(across)}${row + 1}`
  return grid.sheet === undefined ? address : `${grid.sheet}!${address}`
}

/** "Column B", or "Row 2" where the dates run across. */
export function columnName({ firstColumn = 0, transposed }: Grid, column: number): string {
  return transposed ? `Row ${firstColumn + column + 1}` : `Column ${columnLetters(firstColumn + column)}`
}

export const cellText = (cell: GridCell): string =>
  String((typeof cell === 'object' ? cell.value : cell) ?? '')

export const cleanText = (text: string): string | undefined =>
  /^[!-~]+$/.test(text) ? text : text.replace(/[\s\p{Cc}\u200b\u200e\u200f]+/gu, ' ').trim() || undefined

export const isFilled = (cell: GridCell): boolean => cell !== undefined

export const cellsOf = ({ rows }: Grid, chosen: readonly number[], column: number): GridCell[] =>
  chosen.map((row) => rows[row][column])

/** The columns that hold anything, from the left. */
export function filledColumns(rows: readonly GridCell[][]): number[] {
  const filled = new Uint8Array(widthOf(rows))
  for (const cells of rows) {
    for (let column = 0; column < cells.length; column++) if (cells[column] !== undefined) filled[column] = 1
  }
  return range(filled.length).filter((column) => filled[column])
}

/** The first `count` items, and up to as many again spread evenly over the rest. */
export function sampleOf<Item>(items: readonly Item[], count: number): Item[] {
  const step = Math.max(1, Math.ceil(items.length / count))
  const sampled = items.slice(0, count)
  for (let index = Math.ceil(count / step) * step; index < items.length; index += step)
    sampled.push(items[index])
  return sampled
}

export const widthOf = (rows: readonly unknown[][]): number =>
  rows.reduce((widest, cells) => Math.max(widest, cells.length), 0)
