// Writes a sheet's bulk rows straight to XML, past the Excel library.
import { strToU8 } from 'fflate'
import { columnLetters } from '../../import/model/grid'
import { range, sum } from '../../numeric'
import type { CellStyle, DataCell, Sheet } from './sheet'

const PIECE_LENGTH = 100_000

/** Enters a style or a text in the workbook's own lists, and gives its position there. */
export interface Registers {
  styleId: (style: CellStyle) => number
  textId: (text: string) => number
}

/** The cells have no addresses, which the format allows where none is skipped. */
export function bulkRowsOf({ bulk, rows }: Sheet, registers: Registers): Uint8Array[] {
  if (!bulk) return []
  const writers = range(bulk.columns).map(() => cellWriter(registers))
  const pieces: Uint8Array[] = []
  let text = ''
  for (let row = 0; row < bulk.rows; row++) {
    text += `<row r="${rows.length + row + 1}">`
    for (let column = 0; column < bulk.columns; column++) text += writers[column](bulk.cellAt(row, column))
    text += '</row>'
    if (text.length < PIECE_LENGTH && row < bulk.rows - 1) continue
    pieces.push(strToU8(text))
    text = ''
  }
  return pieces
}

/** For one column, where a cell mostly has the style of the one above. */
function cellWriter({ styleId, textId }: Registers): (cell: DataCell) => string {
  let above: DataCell | undefined
  let style = 0
  return (cell) => {
    const { value, format, align, isIndented } = cell
    if (value === null || value === '') return '<c/>'
    if (!above || format !== above.format || align !== above.align || isIndented !== above.isIndented)
      style = styleId(cell)
    above = cell
    return typeof value === 'string'
      ? `<c s="${style}" t="s"><v>${textId(value)}</v></c>`
      : `<c s="${style}"><v>${value}</v></c>`
  }
}

/** The sheet's part, with those rows after the ones that the library wrote. */
export function withBulkRows(part: string, sheet: Sheet, rows: readonly Uint8Array[]): Uint8Array {
  const corner = `${columnLetters((sheet.bulk?.columns ?? 1) - 1)}${sheet.rowCount}`
  const [before, after] = part
    .replace(/<dimension ref="[^"]*"/, `<dimension ref="A1:${corner}"`)
    .split(/(?=<\/sheetData>)/)
  const pieces = [strToU8(before), ...rows, strToU8(after)]
  const whole = new Uint8Array(sum(pieces.map(({ length }) => length)))
  let at = 0
  for (const piece of pieces) {
    whole.set(piece, at)
    at += piece.length
  }
  return whole
}
