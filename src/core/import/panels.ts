import { range } from '../numeric'
import { findDateAxes, findDateColumn, type DateAxis } from './dateColumn'
import { anyDate, isDate, isYear, parseDate } from './dates'
import { filledColumns, sampleOf, type Cell, type Grid } from './grid'
import { checkCellCount } from './limits'
import { isMissing, isNumber } from './numbers'

/** The part of a sheet that one column of dates serves. */
export interface Panel {
  grid: Grid
  dateColumn?: number
  /** A column next to the dates that gives the same rows other dates. */
  rival?: number
}

/** Rows this far below a panel's last date are kept, for its summary rows to be reported. */
const FOOTER_ROWS = 20

/** Splits a sheet where tables with dates of their own stand side by side, or one under another in other columns. */
export function panelsOf(grid: Grid): Panel[] {
  const main = findDateColumn(grid)
  if (main === undefined) return [{ grid }]
  const found = findDateAxes(grid, main)
  if (found.length === 1) return [{ grid, dateColumn: main }]
  checkCellCount(found.length * grid.rows.length)

  const sampled = sampleOf(grid.rows, 200)
  const dated = new Set(found.map(({ column }) => column))
  const valued = filledColumns(sampled).filter(
    (column) =>
      !dated.has(column) &&
      sampled.some((cells) => isNumber(cells[column]) || /^#/.test(String(cells[column] ?? ''))),
  )
  const hasValues = (from: number, to: number): boolean =>
    valued.some((column) => column > from && column < to)
  const rivals = new Map<number, number>()
  const axes: DateAxis[] = []
  for (const axis of found) {
    const before = axes.at(-1)
    if (!before || !overlap(before, axis) || hasValues(before.column, axis.column)) axes.push(axis)
    else if (axis.column !== before.column + 1 && !hasValues(axis.column, Infinity)) continue
    else if (axis.column === main || isEmptyPair(grid, before, axis)) axes[axes.length - 1] = axis
    else if (disagree(grid, before, axis)) rivals.set(before.column, axis.column)
  }
  const datesComeLast =
    axes.length > 1 && hasValues(-1, axes[0].column) && !hasValues(axes[axes.length - 1].column, Infinity)

  const panels = axes.map((axis) => {
    const beside = axes.filter((other) => overlap(axis, other))
    const [left, right] = [
      beside.findLast(({ column }) => column < axis.column),
      beside.find(({ column }) => column > axis.column),
    ]
    const from = !left ? 0 : datesComeLast ? left.column + 1 : axis.column
    const to = !right ? Infinity : datesComeLast ? axis.column + 1 : right.column
    const apart = axes.filter((other) => !overlap(axis, other))
    const rows = grid.rows
      .slice(0, axis.bottom + FOOTER_ROWS)
      .map((cells, row) =>
        apart.some(({ top, bottom }) => row >= top && row <= bottom) ? [] : cells.slice(from, to),
      )
    const rival = rivals.get(axis.column)
    return {
      grid: { ...grid, rows, firstColumn: (grid.firstColumn ?? 0) + from },
      dateColumn: axis.column - from,
      rival: rival && rival - from,
    }
  })
  return panels
}

const overlap = (one: DateAxis, other: DateAxis): boolean =>
  one.top <= other.bottom && other.top <= one.bottom

/** Dates with nothing but marks of missing values beside them. */
const isEmptyPair = ({ rows }: Grid, dates: DateAxis, next: DateAxis): boolean =>
  next.column > dates.column + 1 &&
  rows
    .slice(dates.top, dates.bottom)
    .every((cells) => cells.slice(dates.column + 1, next.column).every(isMissing))

/** A month or a year beside the day that lies in it says nothing else. */
function disagree({ rows }: Grid, one: DateAxis, other: DateAxis): boolean {
  const differ = (left: Cell, right: Cell): boolean =>
    [left, right].every((cell) => anyDate(cell)?.precision === 'day') &&
    !(['dmy', 'mdy'] as const).some((order) => parseDate(left, order)?.day === parseDate(right, order)?.day)
  return rows.some((cells) => differ(cells[one.column], cells[other.column]))
}

/** Turns a sheet whose dates run along a row. */
export function withDatesDown(grid: Grid): Grid {
  const isRowOfDates = (cells: Cell[]): boolean => {
    const dates = cells.flatMap((cell) => anyDate(cell) ?? [])
    return (
      dates.length >= (cells.some(isYear) ? 10 : 5) &&
      dates.length >= cells.filter(isNumber).length &&
      dates.length > cells.length / 2 &&
      new Set(dates.map(({ day }) => day)).size === dates.length
    )
  }
  const dateRow = grid.rows.slice(0, 50).find(isRowOfDates)
  const column = dateRow && findDateColumn(grid)
  if (!dateRow || (column !== undefined && grid.rows.filter((cells) => isDate(cells[column])).length > 2))
    return grid
  checkCellCount(dateRow.length * grid.rows.length)
  return {
    ...grid,
    isTransposed: true,
    rows: range(dateRow.length).map((across) => grid.rows.map((cells) => cells[across])),
  }
}
