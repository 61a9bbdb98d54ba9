/** A workbook's number together with what its format says about it. */
export interface FormattedNumber {
  format: 'date' | 'percent'
  /** The day, for a date; the stored fraction, for a percentage. */
  value: number
}

/** Text is trimmed, and an empty cell is undefined. */
export type Cell = string | number | FormattedNumber | undefined

/** A sheet, or a whole text file. */
export interface Grid {
  /** Absent for a text file. */
  sheet?: string
  delimiter?: string
  rows: Cell[][]
}

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26))
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last
}

/** The address under which Excel shows the cell, also for a text file. */
export function cellAddress({ sheet }: Grid, row: number, column: number): string {
  return `${sheet === undefined ? '' : `${sheet}!`}${columnLetters(column)}${row + 1}`
}

export const cellText = (cell: Cell): string => String((typeof cell === 'object' ? cell.value : cell) ?? '')

export const cleanText = (text: string): string | undefined =>
  text.replace(/[\s\p{Cc}\u200b]+/gu, ' ').trim() || undefined

export const widthOf = (rows: readonly Cell[][]): number =>
  rows.reduce((widest, cells) => Math.max(widest, cells.length), 0)
