// Transposes a sheet whose dates run along a row. Such a row has at least five dates and no other numbers,
// and lies within the first 50 rows.
import { indexOfMax, range } from '../../numeric'
import { hasRegularSteps } from '../model/calendar'
import { cellText, isFilled, type GridCell, type Grid } from '../model/grid'
import { checkCellCount } from '../model/limits'
import { anyDate, isCaption, isDate, isYear } from '../values/dates'
import { isNumber } from '../values/numbers'
import { findDateColumn } from './dateColumn'

const ROWS_SEARCHED = 50
const FEWEST_DATES = 5
/** Words followed by a date. For a range of dates, the end date is captured. */
const DATED_HEADING =
  /^(?<words>\p{L}\D{2,40}) (\S+ to )?(?<date>\d{4}-\d\d(-\d\d)?|\d\d?\/\d\d?\/\d{4})( \D+)?$/u
const NAME_HEADING = /^(group\/)?((fund|security|investment|portfolio|share class|series) ?)?(name)?$/i

/** The columns that describe the series become their headings. Other sheets are returned unchanged. */
export function withDatesDown(sheet: Grid): Grid {
  const grid = withDatesOutOfHeadings(sheet)
  const top = grid.rows.slice(0, ROWS_SEARCHED).findIndex(isRowOfDates)
  if (top < 0) return sheet
  // If two rows give each period's first and last day, the last day is used.
  const dateRow = endsPeriodsOf(grid.rows[top + 1], grid.rows[top]) ? top + 1 : top
  const dates = grid.rows[dateRow]
  const dated = range(dates.length).filter((column) => isDate(dates[column]))
  const hasValues = (cells: readonly GridCell[]): boolean => dated.some((column) => isNumber(cells[column]))
  const seriesRows = range(grid.rows.length).filter((row) => row > dateRow && hasValues(grid.rows[row]))
  const describing = range(dated[0]).filter((column) => {
    const cells = seriesRows.map((row) => grid.rows[row][column])
    return cells.filter(isCaption).length > cells.length / 2
  })
  if (runsDownToo(grid, dated.length, describing.length > 0)) return sheet
  checkCellCount(dates.length * grid.rows.length)

  const above = grid.rows.slice(0, seriesRows.at(0))
  const headingOf = (column: number): GridCell => above.findLast((cells) => isFilled(cells[column]))?.[column]
  const quantity = above.slice(dateRow + 1).findLast((cells) => isCaption(cells[dated[0]]))
  const isKept = (column: number): boolean =>
    column < dated[0]
      ? describing.includes(column) || describing.length === 0
      : isFilled(dates[column]) || quantity === undefined || quantity[column] === quantity[dated[0]]
  const isSeries = new Set(seriesRows)
  const columnAsRow = (column: number): GridCell[] =>
    grid.rows.map((cells, row) => {
      if (row === dateRow) return describing.includes(column) ? headingOf(column) : cells[column]
      const isNamedOnly = row > dateRow && cells !== quantity && dated.some((at) => isFilled(cells[at]))
      return isSeries.has(row) || isNamedOnly ? cells[column] : undefined
    })
  // Empty rows replace the columns left of the chosen range, so that cell addresses stay right.
  const skipped = grid.firstColumn ?? 0
  const names = nameColumn(describing, headingOf, (column) => seriesRows.map((row) => grid.rows[row][column]))
  return {
    ...grid,
    firstColumn: 0,
    transposed: {
      nameRow: names === undefined ? undefined : names + skipped,
      quantity: cellText(quantity?.[dated[0]]),
      skipped,
    },
    rows: [
      ...range(skipped).map(() => []),
      ...range(dates.length).map((column) => (isKept(column) ? columnAsRow(column) : [])),
    ],
  }
}

/** Morningstar heads each column with words and a date, as in "Monthly Return 2015-01 USD". */
function withDatesOutOfHeadings(grid: Grid): Grid {
  const partsOf = (cell: GridCell) =>
    typeof cell === 'string' ? DATED_HEADING.exec(cell)?.groups : undefined
  const row = grid.rows
    .slice(0, ROWS_SEARCHED)
    .findIndex((cells) => cells.filter(partsOf).length >= FEWEST_DATES)
  if (row < 0) return grid
  const words = partsOf(grid.rows[row].findLast(partsOf))?.words
  const dates = grid.rows[row].map((cell) => (partsOf(cell)?.words === words ? partsOf(cell)?.date : cell))
  return { ...grid, rows: grid.rows.map((cells, at) => (at === row ? dates : cells)) }
}

function isRowOfDates(cells: readonly GridCell[]): boolean {
  const dates = cells.filter(isDate)
  if (dates.length < Math.max(FEWEST_DATES, cells.filter(isFilled).length / 2)) return false
  if (cells.some((cell) => isNumber(cell) && !isDate(cell))) return false
  return dates.some(isYear) ? haveRegularSteps(dates, 1) : new Set(dates.map(cellText)).size === dates.length
}

const haveRegularSteps = (cells: readonly GridCell[], share: number): boolean =>
  hasRegularSteps(
    cells.flatMap((cell) => anyDate(cell) ?? []),
    share,
  )

/** Whether `cells` are the end dates for `starts`. They must be full dates, since prices can look like years. */
function endsPeriodsOf(cells: readonly GridCell[] | undefined, starts: readonly GridCell[]): boolean {
  const isDay = (cell: GridCell): boolean => !isNumber(cell) && anyDate(cell)?.precision === 'day'
  return (
    cells !== undefined &&
    isRowOfDates(cells) &&
    starts.every((cell, at) => !isDate(cell) || isDay(cells[at]))
  )
}

/** Whether dates also run down a column. A column of launch dates beside named series does not count. */
function runsDownToo(grid: Grid, datesAcross: number, hasNames: boolean): boolean {
  const column = findDateColumn(grid)
  const dates = column === undefined ? [] : grid.rows.map((cells) => cells[column]).filter(isDate)
  if (dates.length <= 2) return false
  return !hasNames || (dates.length > datesAcross && haveRegularSteps(dates, 0.7))
}

/**
 * Picks the column of series names. Unlike codes, names have lower case or spaces. Unlike categories, they
 * are distinct.
 */
function nameColumn(
  describing: readonly number[],
  headingOf: (column: number) => GridCell,
  cellsIn: (column: number) => GridCell[],
): number | undefined {
  const scores = describing.map((column) => {
    const texts = cellsIn(column).map(cellText)
    const distinct = [...new Set(texts)].filter(Boolean)
    const worded = distinct.filter((text) => /[^A-Z\d.:_-]/.test(text))
    const isHeaded = isFilled(headingOf(column)) && NAME_HEADING.test(cellText(headingOf(column)))
    return (distinct.length + worded.length / 4) / texts.length + Number(isHeaded && worded.length > 0) / 2
  })
  return describing.at(indexOfMax(scores))
}
