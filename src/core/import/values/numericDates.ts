// Reads dates that are written as numbers, such as 1871.01 or Unix time. The first notation wins that reads
// nine in ten cells and gives regular steps between seven in ten of the dates.
import { calendarDate, hasRegularSteps, type CalendarDate } from '../model/calendar'
import { cellText, type GridCell } from '../model/grid'
import { anyDate, dayOfSerial, isPlausibleDay } from './dates'
import { parseNumber } from './numbers'

const SERIALS = { from1910: 3654, to2100: 73_051 }

/** Gives each cell's date. One cell alone cannot tell, so a notation must fit the whole column. */
type Notation = (cells: readonly GridCell[]) => (CalendarDate | null)[]

const each =
  (read: (cell: GridCell) => CalendarDate | null): Notation =>
  (cells) =>
    cells.map(read)

const asDecimal = (cell: GridCell): number =>
  /^\d{4,5}([.,]\d+)?$/.test(cellText(cell)) && typeof cell !== 'object'
    ? Number(cellText(cell).replace(',', '.'))
    : NaN

function monthOf(year: number, month: number): CalendarDate | null {
  const date = Math.abs(month - Math.round(month)) < 1e-6 ? calendarDate(year, Math.round(month)) : null
  return date && isPlausibleDay(date.day) ? date : null
}

const byFraction = (month: (fraction: number) => number): Notation =>
  each((cell) => monthOf(Math.floor(asDecimal(cell)), month(asDecimal(cell) % 1)))

/** Months without a leading zero: 1871.1 is January, but next to 1871.9 it is October (1871.10). */
const unpaddedMonths: Notation = (cells) =>
  cells.map((cell, at) => {
    const [year, month] = cellText(cell).split(/[.,]/).map(Number)
    const besideSeptember = [cells[at - 1], cells[at + 1]].some((other) => /[.,]9$/.test(cellText(other)))
    return Number.isNaN(asDecimal(cell)) ? null : monthOf(year, month === 1 && besideSeptember ? 10 : month)
  })

/** Seconds or milliseconds since 1970. Times after 21:00 UTC are refused, as their day depends on the time zone. */
function unixDate(cell: GridCell): CalendarDate | null {
  if (!/^\d{9,13}$/.test(cellText(cell))) return null
  const days = Number(cell) / (Number(cell) > 1e11 ? 86_400_000 : 86_400)
  return days % 1 <= 21 / 24 && isPlausibleDay(days) ? { day: Math.floor(days), precision: 'day' } : null
}

const NOTATIONS: Notation[] = [
  // 1871.01 is January and 1871.1 is October.
  byFraction((fraction) => fraction * 100),
  // 2001.1 to 2001.4 are quarters.
  byFraction((fraction) => (fraction < 0.45 ? fraction * 30 : NaN)),
  // 18711 to 18714 are quarters too.
  each((cell) =>
    anyDate(
      `${cellText(cell).slice(0, 4)}Q${cellText(cell)
        .slice(4)
        .replace(/[.,]0+$/, '')}`,
    ),
  ),
  unpaddedMonths,
  // 1871.042 lies in January. Rounding may leave a month's start a little short, as in 1871.083.
  byFraction((fraction) => Math.floor(fraction * 12 + 0.06) + 1),
  each(unixDate),
  // 07.1963
  each((cell) => anyDate(cellText(cell).replace(/^(\d\d)\.(\d{4})$/, '$1/$2'))),
  // 196,307 and 1.96307e5
  each((cell) => anyDate(parseNumber(cell, 'point')) ?? anyDate(parseNumber(cell, 'comma'))),
]

export function readNumericDates(cells: readonly GridCell[]): (CalendarDate | null)[] | undefined {
  for (const notation of NOTATIONS) {
    const dates = notation(cells)
    const read = dates.filter((date) => date !== null)
    if (read.length >= Math.max(3, 0.9 * cells.length) && hasRegularSteps(read, 0.7)) return dates
  }
  return undefined
}

/** Dates that lost their format in Excel. Cells that kept it stay as they are. */
export function readSerialDates(cells: readonly GridCell[], serialOffset: number): (CalendarDate | null)[] {
  return cells.map((cell) => {
    if (typeof cell === 'object') return anyDate(cell)
    const serial = asDecimal(cell) + serialOffset
    return serial >= SERIALS.from1910 && serial < SERIALS.to2100
      ? { day: dayOfSerial(serial), precision: 'day' }
      : null
  })
}
