// A worksheet as plain data, with the few ways of filling it that the report and the template share.
import { excelFormatOf } from '../../document/format'
import { isNumericColumn, type TableBlock, type TableCell } from '../../document/model'
import { PAPER } from '../../document/palette'
import { sum } from '../../numeric'

export interface CellStyle {
  format?: string
  size?: number
  isBold?: boolean
  colour?: string
  fill?: string
  align?: 'left' | 'center' | 'right'
  wraps?: boolean
  isRuled?: boolean
  isIndented?: boolean
}

/** A string is always stored as text, whatever it starts with. */
export interface SheetCell extends CellStyle {
  value: string | number | null
  /** How many columns it is merged across. */
  span?: number
}

export interface SheetPicture {
  png: Uint8Array
  description: string
  row: number
  column: number
  /** In pixels. */
  width: number
  height: number
}

export const FONT_SIZE = 10
export const ROW_POINTS = 15
export const STYLES = {
  title: { size: 15, isBold: true },
  heading: { size: 12, isBold: true },
  label: { isBold: true },
  muted: { colour: PAPER.muted },
  head: { isBold: true, fill: PAPER.head, wraps: true, isRuled: true },
} satisfies Record<string, CellStyle>

const TALLEST_ROW = 400
/** A text is cut into cells of this length, since Excel shows only as much as fits its tallest row. */
const LETTERS_PER_CELL = 1500

export class Sheet {
  readonly rows: (SheetCell | undefined)[][] = []
  readonly pictures: SheetPicture[] = []
  /** Drop-down lists, by column, for the rows under the first. */
  readonly choices = new Map<number, readonly string[]>()
  frozenRows = 0

  /** Widths are in characters. Columns beyond the list use its last width. */
  constructor(
    readonly name: string,
    private readonly widths: readonly number[],
  ) {}

  widthOf(column: number): number {
    return this.widths[Math.min(column, this.widths.length - 1)]
  }

  add(...cells: (SheetCell | undefined)[]): void {
    this.rows.push(cells)
  }

  /** Text that wraps across the listed columns. */
  addText(text: string, style: CellStyle = {}): void {
    const pieces = text.match(
      new RegExp(`[^]{1,${LETTERS_PER_CELL}}(?:\\s|$)|[^]{1,${LETTERS_PER_CELL}}`, 'gu'),
    )
    for (const value of pieces ?? []) this.add({ value, ...style, wraps: true, span: this.widths.length })
  }

  addTable(table: TableBlock): void {
    this.add()
    this.addText(table.title, STYLES.label)
    for (const cells of cellsOfTable(table)) this.rows.push(cells)
    this.addText(table.note ?? '', STYLES.muted)
  }

  /** In points, or undefined for a row of one line. Excel does not fit a row to merged cells by itself. */
  heightOf(row: number): number | undefined {
    const heights = this.rows[row].map((cell, column) => {
      if (!cell?.wraps || typeof cell.value !== 'string') return ROW_POINTS
      const { value, span = 1, size = FONT_SIZE, isBold } = cell
      const letters = sum(Array.from({ length: span }, (_, at) => this.widthOf(column + at)))
      const perLine = ((letters - 1) * FONT_SIZE * (span > 1 && !isBold ? 1.05 : 0.95)) / size
      return sum(value.split('\n').map((line) => linesOf(line, perLine))) * size * 1.3 + 2
    })
    const height = Math.min(TALLEST_ROW, Math.max(ROW_POINTS, ...heights.filter(Boolean)))
    // Empty rows get a fixed height, because the space for a picture is measured in them.
    return height > ROW_POINTS || heights.length === 0 ? height : undefined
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
      row.map((cell, column) => ({ ...sheetCellOf(cell), ...placings[column], isRuled: true })),
    ),
  ]
}
