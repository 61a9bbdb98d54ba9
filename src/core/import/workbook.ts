import { read, SSF, type CellObject, type WorkBook } from 'xlsx'
import { InputError } from '../errors'
import { dayOfSerial } from './dates'
import { cleanText, type Cell, type Grid } from './grid'

const DAYS_FROM_1900_TO_1904 = 1462

const { is_date: isDateFormat } = SSF as { is_date: (format: string) => boolean }

export function readWorkbook(bytes: Uint8Array): Grid[] {
  const book = open(bytes)
  const serialOffset = book.Workbook?.WBProps?.date1904 ? DAYS_FROM_1900_TO_1904 : 0
  // A chart sheet holds a bare copy of what it plots.
  return book.SheetNames.filter((sheet) => book.Sheets[sheet]['!type'] !== 'chart').map((sheet) => {
    // Empty rows and cells are holes in these arrays.
    const stored: ((CellObject | undefined)[] | undefined)[] = book.Sheets[sheet]['!data'] ?? []
    const rows = Array.from(stored, (cells) => Array.from(cells ?? [], (cell) => toCell(cell, serialOffset)))
    return { sheet, rows }
  })
}

function open(bytes: Uint8Array): WorkBook {
  try {
    return read(bytes, { dense: true, cellNF: true, cellText: false, cellHTML: false, cellFormula: false })
  } catch (error) {
    if (error instanceof Error && /password|encrypt/i.test(error.message)) {
      throw new InputError('It is protected by a password. Save a copy without the password in Excel.')
    }
    throw new InputError(
      'It is a damaged workbook, or an archive of other files. Save the workbook again in Excel, or unpack the archive and open the file inside.',
    )
  }
}

/** Takes the stored value, never the displayed text, which is rounded and depends on the locale. */
function toCell(cell: CellObject | undefined, serialOffset: number): Cell {
  if (cell?.t === 'e') return '#N/A'
  if (cell?.v === undefined) return undefined
  if (typeof cell.v !== 'number') return cleanText(String(cell.v))
  const format = String(cell.z ?? '')
  if (isDateFormat(format)) return { format: 'date', value: dayOfSerial(cell.v + serialOffset) }
  // A quoted or escaped % is a mere label, and does not scale the number.
  return format.replace(/"[^"]*"|\\./g, '').includes('%') ? { format: 'percent', value: cell.v } : cell.v
}
