// Reads months written with a two-digit year first, such as 15-Jan for January 2015. One such cell could also
// be a day, so the whole column must form a sequence of months or quarters.
import {
  calendarDate,
  inferFrequency,
  hasRegularSteps,
  isWholeMonths,
  partsOf,
  reversalsIn,
  type CalendarDate,
} from '../model/calendar'
import { cellText, type GridCell } from '../model/grid'
import { anyDate, parseDate } from './dates'

const YEAR_AND_MONTH = /^'?(\d\d?)[-/ ](\p{L}{3,})\.?$/u

export const mayBeYearAndMonth = (cell: GridCell): boolean =>
  typeof cell === 'string' && YEAR_AND_MONTH.test(cell)

/** Recovers the month after Excel has stored 15-Jan as 15 January of the current year. */
function monthOfStoredDay(day: number): CalendarDate | null {
  const { month, dayOfMonth } = partsOf(day)
  return calendarDate(2000 + dayOfMonth, month)
}

function monthOfText(cell: GridCell): CalendarDate | null {
  const [, year, month] = YEAR_AND_MONTH.exec(cellText(cell)) ?? []
  return month ? parseDate(`${month} ${year.padStart(2, '0')}`, 'dmy') : anyDate(cell)
}

export function readYearMonths(cells: readonly GridCell[]): (CalendarDate | null)[] | undefined {
  const stored = cells.flatMap((cell) =>
    typeof cell === 'object' && cell.format === 'date' ? cell.value : [],
  )
  const wereMistaken =
    stored.length === cells.length &&
    new Set(stored).size > 12 &&
    reversalsIn(Int32Array.from(stored)) > 0 &&
    stored.every((day) => partsOf(day).year === partsOf(stored[0]).year)
  if (!wereMistaken && !cells.some(mayBeYearAndMonth)) return undefined
  const dates = wereMistaken ? stored.map(monthOfStoredDay) : cells.map(monthOfText)
  const read = dates.filter((date) => date !== null)
  const frequency = inferFrequency(Int32Array.from(read, ({ day }) => day).sort(), 'day')
  // A long table repeats each month many times.
  const distinct = [...new Map(read.map((date) => [date.day, date])).values()]
  const fits = read.length >= 0.9 * cells.length && isWholeMonths(frequency) && frequency !== 'annual'
  return fits && distinct.length >= 3 && hasRegularSteps(distinct, 0.7) ? dates : undefined
}
