// Finds the columns of dates. Each column is scored by its count of dates in a sample of rows, and the
// highest score wins. A column scores nothing if its few or numeric dates stand among many other numbers.
import { indexOfMax, range, sum } from '../../numeric'
import { hasRegularSteps, lastDayOf } from '../model/calendar'
import { cellText, filledColumns, isFilled, sampleOf, type GridCell, type Grid } from '../model/grid'
import { anyDate, isDate, isYear } from '../values/dates'
import { isLabel, isNumber, parseNumber } from '../values/numbers'

const ROWS_SAMPLED = 200
const WEIGHTS = { day: 1, month: 0.99, year: 0.5 }
const DATE_HEADING =
  /^(dates?|datum|fecha|data$|day|week|month|quarter|year|period|time)\b|[ _]date$|^yyyy(mm|q)|(日期|日付|年月日?|날짜|일자)$/i

/** A column of dates, and the first and last row that have one. */
export interface DateAxis {
  column: number
  top: number
  bottom: number
}

const sampledRows = ({ rows }: Grid): GridCell[][] =>
  sampleOf(
    rows.filter((cells) => cells.some(isFilled)),
    ROWS_SAMPLED,
  )

/** Counts a column's dates. Full dates win over a column of months or years beside them. */
function scoreOf(sampled: readonly GridCell[][], column: number): number {
  const cells = sampled.map((row) => row[column]).filter(isFilled)
  const dates = cells.filter(isDate)
  if (dates.length < 2) return 0
  // Now and then a price or a count reads as a date by chance.
  const mayBeChance = dates.length < 5 || dates.some(isNumber)
  if (mayBeChance && cells.filter((cell) => isNumber(cell) && !isDate(cell)).length > dates.length / 4)
    return 0
  const isOneDate = dates.length > 5 && dates.every((cell) => cellText(cell) === cellText(dates[0]))
  const areTwoYears = dates.length === 2 && Math.abs(Number(dates[0]) - Number(dates[1])) === 1
  // A repeated date or two consecutive years are weak evidence, so any real column of dates outscores them.
  if (isOneDate || (areTwoYears && dates.every(isYear))) return 1.5
  return sum(dates.map((cell) => WEIGHTS[anyDate(cell)?.precision ?? 'day']))
}

/** The column with the most dates. */
export function findDateColumn(grid: Grid): number | undefined {
  const sampled = sampledRows(grid)
  const columns = filledColumns(sampled)
  const scores = columns.map((column) => scoreOf(sampled, column))
  const best = indexOfMax(scores)
  return scores[best] > 1 ? columns[best] : undefined
}

/** The main column of dates, and any others that date a table of their own. */
export function findDateAxes(grid: Grid, main: number): DateAxis[] {
  const sampled = sampledRows(grid)
  const columns = filledColumns(sampled).filter(
    (column) => column === main || (scoreOf(sampled, column) > 1 && !restates(sampled, column, main)),
  )
  return columns.flatMap((column) => {
    if (columns.length === 1) return { column, top: 0, bottom: grid.rows.length - 1 }
    const rows = range(grid.rows.length).filter((row) => isDate(grid.rows[row][column]))
    const cells = rows.map((row) => grid.rows[row][column])
    // Dates of events, such as dividends, fill only scattered rows and do not date a table.
    const isDense = rows.length > 0.8 * (rows[rows.length - 1] - rows[0])
    return column === main || (isDense && canDateRows(cells))
      ? { column, top: rows[0], bottom: rows[rows.length - 1] }
      : []
  })
}

/** Whether a column only gives the month or the year of the main dates. */
function restates(rows: readonly GridCell[][], column: number, main: number): boolean {
  return rows.every((cells) => {
    const [coarse, fine] = [anyDate(cells[column]), anyDate(cells[main])]
    return (
      !coarse ||
      (fine !== null &&
        coarse.precision !== fine.precision &&
        fine.day >= coarse.day &&
        fine.day <= lastDayOf(coarse))
    )
  })
}

function canDateRows(cells: readonly GridCell[]): boolean {
  if (!cells.some(isNumber)) return new Set(cells.map(cellText)).size > Math.max(1, 0.9 * cells.length)
  // A price such as 1995 can be read as a year, but prices do not rise by one on each row.
  return (
    cells.length >= 3 &&
    hasRegularSteps(
      cells.flatMap((cell) => anyDate(cell) ?? []),
      cells.some(isYear) ? 0.95 : 0.7,
    )
  )
}

export const isDateHeading = (cell: GridCell): boolean => typeof cell === 'string' && DATE_HEADING.test(cell)

/** Whether cells that are not read as dates are probably meant as dates all the same. */
export function looksLikeDates(heading: GridCell, cells: readonly GridCell[]): boolean {
  const countsRows = parseNumber(cells.at(-1), 'point') - parseNumber(cells[0], 'point') === cells.length - 1
  const hasDateShape = (cell: GridCell): boolean =>
    isLabel(cell) && /\d{4}|\d\D+\d/.test(cellText(cell).slice(0, 60))
  return (isDateHeading(heading) && !countsRows) || cells.filter(hasDateShape).length > cells.length / 2
}
