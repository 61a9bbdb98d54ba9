// A worksheet as plain data, with the few ways of filling it that the report and the template share.
import { excelFormatOf, formatCell } from '../../document/format'
import { isNumericColumn, type TableBlock, type TableCell } from '../../document/model'
import { PAPER } from '../../document/palette'
import { indexOfMax, range, sum } from '../../numeric'

export interface CellStyle {
  format?: string
  size?: number
  isBold?: boolean
  colour?: string
  fill?: string
  align?: 'left' | 'center' | 'right'
  wraps?: boolean
  vertical?: 'center' | 'bottom'
  /** The colour of a line under the cell. */
  under?: string
  /** The colour of a thick line on its left. */
  bar?: string
  isIndented?: boolean
}

/** A string is always stored as text, whatever it starts with. */
export interface SheetCell extends CellStyle {
  value: string | number | null
  /** How many columns it is merged across. */
  span?: number
}

export type DataCell = Pick<SheetCell, 'value' | 'format' | 'align' | 'isIndented'>

export interface DataRows {
  rows: number
  columns: number
  cellAt: (row: number, column: number) => DataCell
}

/** A chart or a picture that starts in a cell. Lengths are in pixels. */
export type Figure = {
  name: string
  description: string
  row: number
  column: number
  top: number
  height: number
} & (
  | { /** Its part of the file. */ chart: string; span: number }
  | { picture: { type: 'png' | 'jpeg'; bytes: Uint8Array }; left: number; width: number }
)

export const FONT = 'Arial'
export const FONT_SIZE = 10
export const POINTS_PER_PIXEL = 0.75
/** In points. */
export const TALLEST_ROW = 408
/** Excel's serial dates are right only from 1 March 1900. */
export const FIRST_TRUE_SERIAL = 61
export const NOT_PRINTED = 'This sheet is left out of print.'
export const STYLES = {
  title: { size: 15, isBold: true },
  heading: { size: 12, isBold: true },
  label: { isBold: true },
  muted: { colour: PAPER.muted },
  small: { size: 8, colour: PAPER.muted },
  head: { size: 9, isBold: true, fill: PAPER.head, wraps: true, under: PAPER.muted, vertical: 'bottom' },
} satisfies Record<string, CellStyle>

export const ROW_POINTS = 15
/** A column's width is counted in digits of the font, which are this many pixels wide. */
const DIGIT_PIXELS = 7
/** A text is cut into cells of this length, since Excel shows only as much as fits its tallest row. */
const LETTERS_PER_CELL = 1500

/** The Excel library takes more than a kilobyte of memory for each cell that it is given. */
const MOST_HELD_CELLS = 50_000

export class Sheet {
  readonly rows: (SheetCell | undefined)[][] = []
  readonly figures: Figure[] = []
  /** Drop-down lists, by column, for the rows under the first. */
  readonly choices = new Map<number, readonly string[]>()
  /** These go on under the rows. Each cell is made only as it is written. */
  bulk?: DataRows
  frozenRows = 0
  /** Only together with frozen rows. */
  frozenColumns = 0
  /** The number of pages that the print is shrunk to. With 0, it takes as many as it needs. */
  pages = 0
  isLandscape = false
  /** Sheets of raw numbers are not, or hundreds of pages would follow the report. */
  isPrinted = true
  /** By row, the sheet that a click on its first cell leads to. */
  readonly links = new Map<number, string>()
  /** The rows before which a page may well end. */
  readonly blockStarts = new Set<number>()
  /** The row of each table's headings, and its number of rows. */
  readonly tables: { row: number; length: number }[] = []
  private readonly fixedHeights = new Map<number, number>()

  /** Widths are in characters. Columns beyond the list use its last width. */
  constructor(
    readonly name: string,
    private readonly widths: readonly number[],
  ) {}

  widthOf(column: number): number {
    return this.widths[Math.min(column, this.widths.length - 1)]
  }

  get rowCount(): number {
    return this.rows.length + (this.bulk?.rows ?? 0)
  }

  /** The listed columns, across which text runs. */
  get columnCount(): number {
    return this.widths.length
  }

  /** The width of some columns, by default up to the last one listed. */
  pixelsOf(column: number, span = this.columnCount - column): number {
    return DIGIT_PIXELS * sum(range(span).map((at) => this.widthOf(column + at)))
  }

  allowPageBreak(): void {
    this.blockStarts.add(this.rows.length)
  }

  /** A row of this many points, whatever it holds. */
  addSpace(points: number, ...cells: (SheetCell | undefined)[]): void {
    this.fixedHeights.set(this.rows.length, points)
    this.add(...cells)
  }

  add(...cells: (SheetCell | undefined)[]): void {
    this.rows.push(cells)
  }

  /** Nothing may be added after these. */
  endWith(data: DataRows): void {
    const { rows, columns, cellAt } = data
    if (rows * columns > MOST_HELD_CELLS) this.bulk = data
    else for (const row of range(rows)) this.add(...range(columns).map((column) => cellAt(row, column)))
  }

  /** Text that wraps across the listed columns. */
  addText(text: string, style: CellStyle = {}): void {
    const pieces = text.match(
      new RegExp(`[^]{1,${LETTERS_PER_CELL}}(?:\\s|$)|[^]{1,${LETTERS_PER_CELL}}`, 'gu'),
    )
    for (const value of pieces ?? []) this.add({ value, ...style, wraps: true, span: this.columnCount })
  }

  addTable(table: TableBlock, cells = cellsOfTable(table)): void {
    this.addSpace(10)
    this.addText(table.title, STYLES.label)
    this.addRows(table, cells)
    this.addText(table.note ?? '', STYLES.small)
  }

  addRows(table: TableBlock, rows = cellsOfTable(table)): void {
    const spans = this.spansFor(table)
    this.tables.push({ row: this.rows.length, length: rows.length })
    for (const cells of rows)
      this.rows.push(
        cells.flatMap((cell, at) =>
          spans[at] === 1
            ? cell
            : [{ ...cell, span: spans[at] }, ...range(spans[at] - 1).map(() => undefined)],
        ),
      )
  }

  /** Gives the columns that a table leaves free to its texts that would wrap most. Numbers are never merged. */
  private spansFor(table: TableBlock): number[] {
    const letters = table.columns.map((heading, column) =>
      isNumericColumn(table, column)
        ? 0
        : table.rows.reduce(
            (most, row) => Math.max(most, formatCell(row[column]).length),
            heading.length / 2,
          ),
    )
    const spans = letters.map(() => 1)
    while (sum(spans) < this.columnCount) {
      const crowding = spans.map(
        (span, at) => (DIGIT_PIXELS * (letters[at] + 3)) / this.pixelsOf(sum(spans.slice(0, at)), span),
      )
      const tightest = indexOfMax(crowding)
      if (crowding[tightest] <= 1) break
      spans[tightest]++
    }
    return spans
  }

  /** In points, or undefined for a row of one line. Excel does not fit a row to merged cells by itself. */
  heightOf(row: number): number | undefined {
    const height = this.fixedHeights.get(row) ?? this.heightFor(this.rows[row])
    return height === ROW_POINTS && !this.rows[row].at(0)?.wraps ? undefined : height
  }

  /** The points that a row of these cells needs. */
  heightFor(cells: readonly (SheetCell | undefined)[]): number {
    const heights = cells.flatMap((cell, column) => {
      if (!cell?.wraps || typeof cell.value !== 'string') return []
      const { value, span = 1, size = FONT_SIZE, isBold, isIndented, bar } = cell
      const letters = this.pixelsOf(column, span) / DIGIT_PIXELS - (isIndented ? 2.3 : 1)
      const perLine = (letters * FONT_SIZE * (span > 1 && !isBold ? 1.08 : 1)) / size
      return sum(value.split('\n').map((line) => linesOf(line, perLine))) * size * 1.3 + (bar ? 6 : 2)
    })
    return Math.min(TALLEST_ROW, Math.max(ROW_POINTS, ...heights))
  }
}

function linesOf(text: string, perLine: number): number {
  let [lines, used] = [1, -1]
  for (const { length } of text.split(/[ -]/)) {
    if (used >= 0 && used + 1 + length > perLine) [lines, used] = [lines + 1, -1]
    for (used += 1 + length; used > perLine; used -= perLine) lines++
  }
  return lines
}

function sheetCellOf(cell: TableCell): SheetCell {
  if (typeof cell === 'string') return { value: cell, wraps: true }
  const { value } = cell
  return { value, format: value === null ? undefined : excelFormatOf({ ...cell, value }) }
}

/** The headings, then the rows. */
export function cellsOfTable(table: TableBlock): SheetCell[][] {
  const placings = table.columns.map((_, column): CellStyle =>
    isNumericColumn(table, column) ? { align: 'right' } : { align: 'left', isIndented: column > 0 },
  )
  return [
    table.columns.map((value, column) => ({ value, ...STYLES.head, ...placings[column] })),
    ...table.rows.map((row) =>
      row.map((cell, column) => ({
        ...sheetCellOf(cell),
        ...placings[column],
        under: PAPER.line,
        vertical: 'center' as const,
      })),
    ),
  ]
}
