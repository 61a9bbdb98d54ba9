import { calendarDate, type CalendarDate } from './calendar'
import type { Cell } from './grid'
import type { DateOrder } from './table'

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
)
const SERIAL_OF_1970 = 25_569
const TIME_OF_DAY = /[T ]\d{1,2}:\d\d(:\d\d(\.\d+)?)? ?([AP]M)? ?(Z|UTC|GMT|[+-]\d\d:?\d\d)?$/i
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i

type Reader = (parts: string[], order: DateOrder) => CalendarDate | null

const FORMS: [RegExp, Reader][] = [
  [/^(\d{4})(\d\d)?(\d\d)?$/, ([year, month, day]) => dateOf(year, month, day)],
  // Scripts that hold every column as a float write 196307.0.
  [/^(\d{4})(\d\d)(\d\d)?\.0+$/, ([year, month, day]) => dateOf(year, month, day)],
  [/^(\d{4})[-/.] ?(\d\d?)[-/.] ?(\d\d?)\.?$/, ([year, month, day]) => dateOf(year, month, day)],
  [/^(\d{4})[-/m](\d\d?)$/i, ([year, month]) => dateOf(year, month)],
  [/^(\d\d?)[-/](\d{4})$/, ([month, year]) => dateOf(year, month)],
  [
    /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)$/,
    ([first, second, year], order) =>
      order === 'dmy' ? dateOf(year, second, first) : dateOf(year, first, second),
  ],
  [
    /^(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?([a-z]{3,})[-/ .,]*(\d{4}|\d\d)$/i,
    ([day, month, year]) => dateOf(year, month, day),
  ],
  [
    /^([a-z]{3,})[-/ .]+(\d\d?)(?:st|nd|rd|th)?[-/ ,]+(\d{4}|\d\d)$/i,
    ([month, day, year]) => dateOf(year, month, day),
  ],
  [/^([a-z]{3,})[-/ .,]*(\d{4}|\d\d)$/i, ([month, year]) => dateOf(year, month)],
]

/** Reads the date as written: a time of day and a time zone never move it. */
export function parseDate(cell: Cell, order: DateOrder): CalendarDate | null {
  if (cell === undefined) return null
  if (typeof cell === 'object') return cell.format === 'date' ? { day: cell.value, precision: 'day' } : null
  const text = String(cell).replace(/^'/, '').replace(TIME_OF_DAY, '').replace(WEEKDAY, '')
  for (const [form, read] of FORMS) {
    const parts = form.exec(text)
    if (parts) return read(parts.slice(1), order)
  }
  return null
}

export const isDate = (cell: Cell): boolean => (parseDate(cell, 'dmy') ?? parseDate(cell, 'mdy')) !== null

export const isYear = (cell: Cell): boolean => parseDate(cell, 'dmy')?.precision === 'year'

export function hasTwoDigitYear(cell: Cell): boolean {
  return typeof cell === 'string' && !/\d{4}/.test(cell.replace(TIME_OF_DAY, ''))
}

/** Excel's serial date as a day. Sums of fractions can fall a hair short of midnight. */
export const dayOfSerial = (serial: number): number => Math.floor(serial + 1e-6) - SERIAL_OF_1970

function dateOf(yearText: string, month?: string, day?: string): CalendarDate | null {
  const written = Number(yearText)
  // Excel's rule for two-digit years.
  const year = yearText.length === 2 ? written + (written < 30 ? 2000 : 1900) : written
  if (year < 1700 || year > 2200) return null
  return calendarDate(
    year,
    month === undefined ? undefined : monthNumber(month),
    day ? Number(day) : undefined,
  )
}

function monthNumber(text: string): number {
  return /^\d/.test(text) ? Number(text) : MONTHS.findIndex((name) => name.startsWith(text.toLowerCase())) + 1
}
