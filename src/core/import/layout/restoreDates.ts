// Recognises dates that no single cell reveals: Excel serial numbers, notations such as 1871.01 or 15-Jan,
// and a year and month in separate columns. A notation is accepted if it fits nine in ten of the column's
// cells and the dates are regularly spaced. A date heading can stand in for the spacing of serial numbers.
import { range } from '../../numeric'
import { calendarDate, formatDate, hasRegularSteps, type CalendarDate } from '../model/calendar'
import { cellsOf, cellText, filledColumns, sampleOf, type GridCell, type Grid } from '../model/grid'
import { anyDate, isDate, isYear } from '../values/dates'
import { monthNamed } from '../values/monthNames'
import { isNumber, parseNumber } from '../values/numbers'
import { readNumericDates, readSerialDates } from '../values/numericDates'
import { mayBeYearAndMonth, readYearMonths } from '../values/yearMonths'
import { findDateColumn, isDateHeading } from './dateColumn'

const HEADING_ROWS = 300
/** A long sheet is tried on this many rows first, and read in full only if they hold such dates. */
const TRIAL_ROWS = 30_000

/** Dates for some rows of a column, and the other columns that they were made from. */
interface Restoration {
  column: number
  rows: number[]
  dates: (CalendarDate | null)[]
  usedUp?: number[]
}

/** Rewrites such dates as ISO text. `chosen` is the date column that the user set, if any. */
export function withDatesRestored(grid: Grid, chosen?: number): Grid {
  const stored = findDateColumn(grid)
  const top = grid.rows.slice(0, HEADING_ROWS)
  const headed = new Set(
    top.flatMap((cells) => range(cells.length).filter((column) => isDateHeading(cells[column]))),
  )
  const candidates =
    chosen === undefined ? [...new Set([...filledColumns(top).slice(0, 1), ...headed])] : [chosen]
  const headingOf = (column: number): string => {
    const row = top.findIndex((cells) => isDateHeading(cells[column]))
    return `${row} ${cellText(top[row]?.[column])}`
  }
  const trial = { ...grid, rows: grid.rows.slice(0, TRIAL_ROWS) }
  const restorations: Restoration[] = []
  for (const column of candidates.sort((left, right) => left - right)) {
    // Side-by-side tables repeat the same date heading. A different one, such as "Date fraction", is just
    // data.
    const repeatsFirst = restorations.every((first) => headingOf(first.column) === headingOf(column))
    const isOnlyCandidate = column === chosen ? column !== stored : stored === undefined && repeatsFirst
    const restoreIn = (part: Grid) =>
      restore(part, column, isOnlyCandidate, column === chosen || headed.has(column))
    const found = (grid.rows.length <= TRIAL_ROWS || restoreIn(trial)) && restoreIn(grid)
    if (found) restorations.push(found)
  }
  const years = chosen ?? stored
  const split = years === undefined ? undefined : joinSplitDates(grid, years)
  return rewritten(grid, split ? [split] : restorations)
}

function restore(
  grid: Grid,
  column: number,
  isOnlyCandidate: boolean,
  isHeaded: boolean,
): Restoration | undefined {
  const months = restoreYearMonths(grid, column)
  if (months) return months
  const rows = range(grid.rows.length).filter((row) => {
    const cell = grid.rows[row][column]
    return typeof cell === 'object' ? cell.format === 'date' : isNumber(cell)
  })
  const cells = cellsOf(grid, rows, column)
  const mayBeSerial = (cell: GridCell): boolean => typeof cell === 'number' && cell < 100_000 && !isYear(cell)
  if (sampleOf(cells, 100).every(isDate) && !cells.some(mayBeSerial)) return undefined
  const numeric = isOnlyCandidate ? readNumericDates(cells) : undefined
  if (numeric) return { column, rows, dates: numeric }

  const dates = readSerialDates(cells, grid.serialOffset ?? 0)
  const read = dates.filter((date) => date !== null)
  if (read.length < Math.max(2, 0.9 * cells.length)) return undefined
  // Without a date heading, or beside other dates, the numbers might be prices or row numbers.
  const countsRows = Math.abs(read[0].day - read[read.length - 1].day) === read.length - 1
  const areWhole = cells.every((cell) => typeof cell === 'object' || Number.isInteger(Number(cell)))
  const looksSure =
    areWhole &&
    read.length >= 5 &&
    hasRegularSteps(read, 0.9) &&
    (isHeaded || (isOnlyCandidate && !countsRows))
  return (isHeaded && isOnlyCandidate) || looksSure ? { column, rows, dates } : undefined
}

function restoreYearMonths({ rows: all }: Grid, column: number): Restoration | undefined {
  const mayBe = ({ [column]: cell }: GridCell[]): boolean =>
    typeof cell === 'object' || mayBeYearAndMonth(cell)
  if (!sampleOf(all, 100).some(mayBe)) return undefined
  const rows = range(all.length).filter((row) => mayBe(all[row]) || isDate(all[row][column]))
  const dates = readYearMonths(rows.map((row) => all[row][column]))
  return dates && { column, rows, dates }
}

/** Joins a column of years with the month or quarter beside it, and with a column of days if there is one. */
function joinSplitDates(grid: Grid, column: number): Restoration | undefined {
  if (!sampleOf(grid.rows, 200).some((cells) => isYear(cells[column]))) return undefined
  const dated = range(grid.rows.length).filter((row) => isDate(grid.rows[row][column]))
  const rows = dated.filter((row) => isYear(grid.rows[row][column]))
  const years = cellsOf(grid, rows, column).map((cell) => parseNumber(cell, 'point'))
  if (rows.length < 0.9 * dated.length || new Set(years).size > rows.length / 2) return undefined
  const isHeaded = (at: number, heading: RegExp): boolean =>
    grid.rows.slice(0, rows[0]).some((cells) => heading.test(cellText(cells[at])))
  for (const step of [1, -1]) {
    const [months, days] = [column + step, column + 2 * step]
    const perNumber = isHeaded(months, /^(quarter|qtr|q)$/i) ? 3 : 1
    const numbers = cellsOf(grid, rows, months).map((cell) => monthIn(cell, perNumber))
    const isMonths = numbers.includes(12) || isHeaded(months, /^(month|quarter|qtr|q)$/i)
    if (!isMonths || !numbers.every((month) => Number.isInteger(month) && month >= 1 && month <= 12)) continue
    const hasDays = isHeaded(days, /^(day|dd?)$/i)
    const dayOf = (row: number): number | undefined =>
      hasDays ? parseNumber(grid.rows[row][days], 'point') : undefined
    const dates = rows.map((row, at) => calendarDate(years[at], numbers[at], dayOf(row)))
    return { column, rows, dates, usedUp: hasDays ? [months, days] : [months] }
  }
  return undefined
}

function monthIn(cell: GridCell, monthsPerNumber: number): number {
  const quarter = /^q([1-4])$/i.exec(cellText(cell))
  if (quarter) return 3 * Number(quarter[1])
  return monthNamed(cellText(cell)) || monthsPerNumber * parseNumber(cell, 'point')
}

function rewritten(grid: Grid, restorations: readonly Restoration[]): Grid {
  if (restorations.length === 0) return grid
  const rows = grid.rows.map((cells) => [...cells])
  for (const { column, rows: dated, dates, usedUp = [] } of restorations) {
    dated.forEach((row, at) => {
      const date = dates[at]
      if (date) rows[row][column] = formatDate(date)
      // The parts make no valid date. They are joined as text, since the year alone would be read as one.
      else if (anyDate(rows[row][column]))
        rows[row][column] = [column, ...usedUp].map((part) => cellText(rows[row][part])).join(' ')
    })
    for (const cells of rows) for (const part of usedUp) if (part < cells.length) cells[part] = undefined
  }
  return { ...grid, rows }
}
