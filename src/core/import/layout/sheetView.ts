import { range } from '../../numeric'
import { parseRange } from '../model/address'
import { formatDate } from '../model/calendar'
import { cellText, columnLetters, widthOf, type GridCell, type Grid } from '../model/grid'
import type { Placement, SheetView } from '../model/table'

const SHOWN = { firstRows: 30, aroundHeadings: 12, columns: 26, tables: 30, characters: 80 }

/** The top of the sheet, and the rows around the start of each of its tables. */
export function viewOf(grid: Grid, placements: readonly Placement[]): SheetView {
  const areas = placements.slice(0, SHOWN.tables).map(({ range: area, headerRow }) => {
    const { top = 0, left = 0 } = parseRange(area ?? '') ?? {}
    return { top: headerRow ? headerRow - 1 : top, left }
  })
  const positionsFrom = (starts: number[], length: number, limit: number): number[] =>
    [...new Set(starts.flatMap((start) => range(length).map((step) => start + step)))]
      .filter((position) => position >= 0 && position < limit)
      .sort((one, other) => one - other)
  const columnCount = widthOf(grid.rows)
  const columns = positionsFrom([0, ...areas.slice(0, 3).map(({ left }) => left)], SHOWN.columns, columnCount)
  const tops = [...range(SHOWN.firstRows - SHOWN.aroundHeadings), ...areas.map(({ top }) => top - 4)]
  return {
    name: grid.sheet,
    rowCount: grid.rows.length,
    columnCount,
    encodingIsGuessed: grid.guessedEncoding !== undefined,
    letters: columns.map(columnLetters),
    rows: positionsFrom(tops, SHOWN.aroundHeadings + 1, grid.rows.length).map((row) => ({
      number: row + 1,
      cells: columns.map((column) => shown(grid.rows[row][column])),
    })),
  }
}

function shown(cell: GridCell): string {
  if (typeof cell === 'number') return String(Number(cell.toPrecision(9)))
  if (typeof cell !== 'object') return cellText(cell).slice(0, SHOWN.characters)
  return cell.format === 'date'
    ? formatDate({ day: cell.value, precision: 'day' })
    : `${Number((cell.value * 100).toPrecision(6))}%`
}
