import { read, SSF, type CellObject, type WorkBook, type WorkSheet } from 'xlsx'
import { sum } from '../../numeric'
import { cleanText, type GridCell, type Grid } from '../model/grid'
import { SizeLimiter } from '../model/limits'
import { dayOfSerial, isPlausibleDay } from '../values/dates'
import { clearUncalculated, type StoredRow } from './formulas'
import { holdsWholeLines, readText } from './textGrid'
import { refuseAsDamaged, refuseAsProtected } from './workbookParts'

const DAYS_FROM_1900_TO_1904 = 1462
/** The serial number of 29 February 1900, a day that Excel counts although it did not exist. */
const FALSE_LEAP_DAY = 60

const { is_date: isDateFormat } = SSF as { is_date: (format: string) => boolean }

/** `content` is a workbook's bytes, or the text of an XML spreadsheet or an HTML table. */
export function readWorkbook(
  content: Uint8Array | string,
  limiter = new SizeLimiter(),
  isOpenDocument = false,
  readsFormulas = false,
): Grid[] {
  const book = open(content, isOpenDocument, readsFormulas)
  const serialOffset = book.Workbook?.WBProps?.date1904 ? DAYS_FROM_1900_TO_1904 : 0
  const toCell = cellReader(serialOffset, isOpenDocument)
  return book.SheetNames.flatMap((sheet) => {
    const stored = book.Sheets[sheet] as WorkSheet | undefined
    if (!stored) refuseAsDamaged()
    // A chart sheet holds only a copy of the data that it plots.
    if (stored['!type'] === 'chart') return []
    const data: StoredRow[] = stored['!data'] ?? []
    // A cell far down or across costs memory for all the empty ones before it.
    limiter.checkRoomForCells(data.length)
    const rows = Array.from(data)
    const uncalculated = readsFormulas ? clearUncalculated(book, sheet, rows) : undefined
    const widths = rows.map((cells) => (cells?.findLastIndex((cell) => cell?.v !== undefined) ?? -1) + 1)
    const size = sum(widths.map((width) => width || 1))
    limiter.checkRoomForCells(size)
    const lines = unsplitLines(rows, widths)
    if (lines) return { ...readText(lines.join('\n'), limiter), sheet, uncalculated }
    limiter.addCells(size)
    return {
      sheet,
      serialOffset,
      uncalculated,
      rows: rows.map((cells, row) => Array.from(cells?.slice(0, widths[row]) ?? [], toCell)),
    }
  })
}

function open(content: Uint8Array | string, cellText: boolean, cellFormula: boolean): WorkBook {
  // SheetJS drops a formula without a value unless `sheetStubs` is set.
  const options = {
    dense: true,
    cellNF: true,
    cellText,
    cellHTML: false,
    cellFormula,
    sheetStubs: cellFormula,
  }
  // SheetJS logs remarks on number formats, which would look like the command line's own warnings.
  const { error: printError } = console
  console.error = () => undefined
  try {
    // Without `raw`, SheetJS would guess at the dates and numbers of an HTML table.
    return read(content, typeof content === 'string' ? { ...options, type: 'string', raw: true } : options)
  } catch (error) {
    return error instanceof Error && /password|encrypt/i.test(error.message)
      ? refuseAsProtected()
      : refuseAsDamaged()
  } finally {
    console.error = printError
  }
}

/** The lines of a text file that Excel opened without splitting, so that nearly all of it is in column A. */
function unsplitLines(rows: readonly StoredRow[], widths: readonly number[]): string[] | undefined {
  if (widths.filter((width) => width > 1).length > widths.length / 10) return undefined
  // An error cell stores a numeric code, which would be mistaken for data.
  const textOf = (cell?: CellObject): string => (cell?.t === 'e' ? '#N/A' : String(cell?.v ?? ''))
  const lines = rows.map((cells, row) =>
    Array.from(cells?.slice(0, widths[row]) ?? [], textOf)
      .join(' ')
      .replaceAll('\n', ' '),
  )
  return holdsWholeLines(lines.slice(0, 2000).map((line, row) => (widths[row] > 1 ? '0' : line)))
    ? lines
    : undefined
}

/** Takes the stored value, never the displayed text, which is rounded and depends on the locale. */
function cellReader(serialOffset: number, isOpenDocument: boolean): (cell?: CellObject) => GridCell {
  const meanings = new Map<string, 'date' | 'month' | 'percent' | 'number'>()
  const meaningOf = (format: string) => {
    // A quoted or escaped % is a mere label, and does not scale the number.
    const has = (sign: RegExp): boolean => sign.test(format.replace(/"[^"]*"|[\\_*]./g, ''))
    if (!meanings.has(format))
      meanings.set(
        format,
        isDateFormat(format) ? (has(/d/i) ? 'date' : 'month') : has(/%/) ? 'percent' : 'number',
      )
    return meanings.get(format)
  }
  return (cell) => {
    if (cell?.t === 'e') return '#N/A'
    if (cell?.v === undefined) return undefined
    if (typeof cell.v !== 'number') return cleanText(String(cell.v))
    if (!Number.isFinite(cell.v)) return '#NUM!'
    const meaning = meaningOf(String(cell.z ?? ''))
    if (meaning === 'percent' || isShownInPercent(cell.v, cell.w)) return { format: 'percent', value: cell.v }
    const serial = cell.v + serialOffset
    // Excel's serials before its false leap day are one too low. Serials below 1 come from other programs and
    // are right, except when SheetJS has read them from an .ods file.
    const isShifted = serial < FALSE_LEAP_DAY && (serial >= 1 || isOpenDocument)
    const day = dayOfSerial(serial + Number(isShifted))
    if (meaning === 'number' || !isPlausibleDay(day)) return cell.v
    return meaning === 'month'
      ? { format: 'date', value: day, showsNoDay: true }
      : { format: 'date', value: day }
  }
}

/** SheetJS misses a percent format set on a whole .ods column, so the displayed text is checked. */
function isShownInPercent(value: number, shown?: string): boolean {
  if (!shown?.endsWith('%')) return false
  const number = Math.abs(parseFloat(shown.replace(',', '.').replace(/[^\d.]/g, '')))
  return Math.abs(number - 100 * Math.abs(value)) < Math.abs(number - Math.abs(value))
}
