// Months that are written with a year of two digits first, as in 15-Jan. One such cell could as well be a day.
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

/** Excel takes 15-Jan for a day of the current year, and stores that. */
function monthOfStoredDay(day: number): CalendarDate | null {
  const { month, dayOfMonth } = partsOf(day)
  return calendarDate(2000 + dayOfMonth, month)
}

function monthOfText(cell: GridCell): CalendarDate | null {
  const [, year, month] = YEAR_AND_MONTH.exec(cellText(cell)) ?? []
  return month ? parseDate(`${month} ${year.padStart(2, '0')}`, 'dmy') : anyDate(cell)
}

/** Undefined unless the cells, read so, follow one another as months or quarters do. */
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
  // A long table has each month many times.
  const distinct = [...new Map(read.map((date) => [date.day, date])).values()]
  const fits = read.length >= 0.9 * cells.length && isWholeMonths(frequency) && frequency !== 'annual'
  return fits && distinct.length >= 3 && hasRegularSteps(distinct, 0.7) ? dates : undefined
}
