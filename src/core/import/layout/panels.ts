import { cellText, filledColumns, sampleOf, type GridCell, type Grid } from '../model/grid'
import { checkCellCount } from '../model/limits'
import { anyDate } from '../values/dates'
import { isNumber } from '../values/numbers'
import { findDateAxes, findDateColumn, type DateAxis } from './dateColumn'

/** One column of dates and the part of the sheet that it dates. */
export interface Panel {
  grid: Grid
  dateColumn?: number
}

/** A panel includes this many rows below its last date, so that its summary rows can be reported. */
const FOOTER_ROWS = 20

const overlap = (one: DateAxis, other: DateAxis): boolean =>
  one.top <= other.bottom && other.top <= one.bottom

/** Splits a sheet where tables with dates of their own stand side by side, or one under another in other columns. */
export function panelsOf(grid: Grid): Panel[] {
  const main = findDateColumn(grid)
  if (main === undefined) return [{ grid }]
  const found = findDateAxes(grid, main)
  if (found.length === 1) return [{ grid, dateColumn: main }]
  checkCellCount(found.length * grid.rows.length)

  const valued = columnsWithValues(grid)
  const hasValues = (from: number, to: number): boolean =>
    valued.some((column) => column > from && column < to)
  const datesComeLast = hasValues(-1, found[0].column) && !hasValues(found[found.length - 1].column, Infinity)
  const axes = found.filter((axis, index) => {
    const before = found[index - 1] as DateAxis | undefined
    if (!before || !overlap(before, axis)) return true
    // Of two adjacent date columns, such as a start and an end, only the first is used.
    return axis.column > before.column + 1 && (datesComeLast || hasValues(axis.column, Infinity))
  })

  return axes.map((axis) => {
    const beside = axes.filter((other) => overlap(axis, other))
    const left = beside.findLast(({ column }) => column < axis.column)
    const right = beside.find(({ column }) => column > axis.column)
    const from = !left ? 0 : datesComeLast ? left.column + 1 : axis.column
    const to = !right ? Infinity : datesComeLast ? axis.column + 1 : right.column
    const apart = axes.filter((other) => !overlap(axis, other))
    const rows = grid.rows
      .slice(0, axis.bottom + FOOTER_ROWS)
      .map((cells, row) =>
        apart.some(({ top, bottom }) => row >= top && row <= bottom) ? [] : cells.slice(from, to),
      )
    return {
      grid: { ...grid, rows, firstColumn: (grid.firstColumn ?? 0) + from },
      dateColumn: axis.column - from,
    }
  })
}

function columnsWithValues({ rows }: Grid): number[] {
  const sampled = sampleOf(rows, 200)
  const isValue = (cell: GridCell): boolean =>
    (isNumber(cell) && !anyDate(cell)) || cellText(cell).startsWith('#')
  return filledColumns(sampled).filter((column) => sampled.some((cells) => isValue(cells[column])))
}
