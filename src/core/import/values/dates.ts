import { calendarDate, type CalendarDate } from '../model/calendar'
import type { GridCell } from '../model/grid'
import type { DateOrder } from '../model/table'
import { monthNamed } from './monthNames'
import { isLabel } from './numbers'

const SERIAL_OF_1970 = 25_569
const YEARS = { first: 1700, last: 2200 }
const LONGEST_DATE = 60
const TIME_OF_DAY =
  /(T|,? |:(?=\d\d:\d\d:\d\d$))\d{1,2}:\d\d(:\d\d([.,]\d+)?)? ?([AP]M)? ?([A-Z]{1,4})? ?([+-]\d\d(:?\d\d)?)?$/i
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i
const ASIAN_WEEKDAY = / ?(\([月火水木金土日월화수목금토일]\)|(星期|周)[一二三四五六日]|[월화수목금토일]요일)$/
const YEAR_BEFORE_ERA: Record<string, number> = { 昭和: 1925, 平成: 1988, 令和: 2018 }
/** An era's first year is written 元. */
const JAPANESE_ERA = /^(昭和|平成|令和) ?(\d\d?|元)(?=年)/
/** Most cells are plain numbers. Rejecting them first saves trying every date form. */
const DECIMAL_NUMBER = /^(-\d+([.,]\d*)?|\d{0,5}[.,]\d*|\d{1,3})%?$/
const EITHER_ORDER = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)\.?$/

type Reader = (parts: string[], order: DateOrder) => CalendarDate | null

/** A quarter is dated by its last month. */
const quarterOf = (year: string, quarter: string): CalendarDate | null =>
  dateOf(year, String(3 * Number(quarter)))

const FORMS: [RegExp, Reader][] = [
  [/^(\d{4})(\d\d)?(\d\d)?$/, ([year, month, day]) => dateOf(year, month, day)],
  // Scripts that hold every column as a float write 196307.0.
  [/^(\d{4})(\d\d)(\d\d)?\.0+$/, ([year, month, day]) => dateOf(year, month, day)],
  [/^(\d{4})[-/.] ?(\d\d?)[-/.] ?(\d\d?)\.?$/, ([year, month, day]) => dateOf(year, month, day)],
  [/^(\d{4})(?:[-/:]|[- ]?m)(\d\d?)[月월]?$/i, ([year, month]) => dateOf(year, month)],
  // Chinese and Japanese, and Korean.
  [
    /^(\d{4}|\d\d) ?[年년](?: ?(\d\d?) ?[月월]?(?: ?(\d\d?) ?[日号일]?)?)?$/,
    ([year, month, day]) => dateOf(year, month, day),
  ],
  [/^(\d{4}) ?[年년] ?第?([1-4]) ?(?:季度|四半期|분기)$/, ([year, quarter]) => quarterOf(year, quarter)],
  [/^(\d\d?)[-/](\d{4})$/, ([month, year]) => dateOf(year, month)],
  [
    EITHER_ORDER,
    ([first, second, third], order) => {
      if (order === 'ymd') return third.length === 2 ? dateOf(first, second, third) : null
      return order === 'dmy' ? dateOf(third, second, first) : dateOf(third, first, second)
    },
  ],
  [/^(\d{4})[-/:. ]?q([1-4])$/i, ([year, quarter]) => quarterOf(year, quarter)],
  [
    /^(?:q([1-4])|([1-4])q)[-/' ]?(\d{4}|\d\d)$/i,
    ([after, before, year]) => quarterOf(year, after || before),
  ],
  [
    /^(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?(\p{L}{3,})[-/ .,]*(\d{4}|\d\d)$/iu,
    ([day, month, year]) => dateOf(year, month, day),
  ],
  [
    /^(\p{L}{3,})[-/ .]+(\d\d?)(?:st|nd|rd|th)?[-/ ,]+(\d{4}|\d\d)$/iu,
    ([month, day, year]) => dateOf(year, month, day),
  ],
  [/^(\p{L}{3,})[-/ .,']*(\d{4}|\d\d)$/iu, ([month, year]) => dateOf(year, month)],
  [/^(\d{4})[-/ ]?(\p{L}{3,})\.?(?:[-/ ](\d\d?))?$/iu, ([year, month, day]) => dateOf(year, month, day)],
]

/** Reads the date as written: a time of day and a time zone never move it. */
export function parseDate(cell: GridCell, order: DateOrder): CalendarDate | null {
  if (cell === undefined) return null
  if (typeof cell === 'object') return cell.format === 'date' ? { day: cell.value, precision: 'day' } : null
  if (typeof cell === 'number' && !Number.isInteger(cell)) return null
  const written = String(cell)
  if (written.length > LONGEST_DATE || DECIMAL_NUMBER.test(written)) return null
  const text = bare(written)
  for (const [form, read] of FORMS) {
    const parts = form.exec(text)
    if (parts) return read(parts.slice(1), order)
  }
  return null
}

function bare(text: string): string {
  if (/^[\d/.-]+$/.test(text)) return text
  return text
    .normalize('NFKC')
    .replace(/^'|^="|"$/g, '')
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(TIME_OF_DAY, '')
    .replace(WEEKDAY, '')
    .replace(ASIAN_WEEKDAY, '')
    .replace(JAPANESE_ERA, (_, era: string, year: string) =>
      String(YEAR_BEFORE_ERA[era] + (Number(year) || 1)),
    )
}

/** Reads a date in whichever order fits. For classifying cells before the order is known. */
export const anyDate = (cell: GridCell): CalendarDate | null =>
  parseDate(cell, 'dmy') ?? (dependsOnOrder(cell) ? (parseDate(cell, 'mdy') ?? parseDate(cell, 'ymd')) : null)

export const isDate = (cell: GridCell): boolean => anyDate(cell) !== null

/** Words that are neither a number nor a date. */
export const isCaption = (cell: GridCell): boolean => isLabel(cell) && !isDate(cell)

export const isYear = (cell: GridCell): boolean => parseDate(cell, 'dmy')?.precision === 'year'

export const dependsOnOrder = (cell: GridCell): boolean =>
  typeof cell === 'string' &&
  cell.length <= LONGEST_DATE &&
  !DECIMAL_NUMBER.test(cell) &&
  EITHER_ORDER.test(bare(cell))

export const hasTwoDigitYear = (cell: GridCell): boolean =>
  typeof cell === 'string' && !/\d{4}/.test(bare(cell))

/** Converts Excel's serial date to a day. The small addition absorbs rounding errors just before midnight. */
export const dayOfSerial = (serial: number): number => Math.floor(serial + 1e-6) - SERIAL_OF_1970

export const isPlausibleDay = (day: number): boolean =>
  day >= (YEARS.first - 1970) * 365.25 && day <= (YEARS.last - 1969) * 365.25

function dateOf(yearText: string, month?: string, day?: string): CalendarDate | null {
  const written = Number(yearText)
  // Excel's rule for two-digit years.
  const year = yearText.length === 2 ? written + (written < 30 ? 2000 : 1900) : written
  if (year < YEARS.first || year > YEARS.last) return null
  const monthNumber = month === undefined ? undefined : /^\d/.test(month) ? Number(month) : monthNamed(month)
  return calendarDate(year, monthNumber, day ? Number(day) : undefined)
}
