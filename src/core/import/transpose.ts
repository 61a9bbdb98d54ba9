import { range } from '../numeric'
import { isSteady } from './calendar'
import { findDateColumn } from './dateColumn'
import { anyDate, isDate, isYear } from './dates'
import { cellText, isFilled, type Cell, type Grid } from './grid'
import { checkCellCount } from './limits'
import { isNumber } from './numbers'

const ROWS_SEARCHED = 50
const FEWEST_DATES = 5

/** Turns a sheet whose dates run along a row. */
export function withDatesDown(grid: Grid): Grid {
  const dateRow = grid.rows.slice(0, ROWS_SEARCHED).find(isRowOfDates)
  if (!dateRow) return grid
  const column = findDateColumn(grid)
  if (column !== undefined && grid.rows.filter((cells) => isDate(cells[column])).length > 2) return grid
  checkCellCount(dateRow.length * grid.rows.length)
  return {
    ...grid,
    isTransposed: true,
    rows: range(dateRow.length).map((across) => grid.rows.map((cells) => cells[across])),
  }
}

function isRowOfDates(cells: readonly Cell[]): boolean {
  const dates = cells.filter(isDate)
  if (dates.length < Math.max(FEWEST_DATES, cells.filter(isFilled).length / 2)) return false
  if (cells.some((cell) => isNumber(cell) && !isDate(cell))) return false
  return dates.some(isYear)
    ? isSteady(
        dates.flatMap((cell) => anyDate(cell) ?? []),
        1,
      )
    : new Set(dates.map(cellText)).size === dates.length
}
