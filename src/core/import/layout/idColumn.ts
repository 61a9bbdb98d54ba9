// Finds the column that names the series in a long table, which has one row for each series and date. It is
// sought when at least a tenth of the rows repeat a date, and must resolve nine in ten of those repeats.
import { cellsOf, cellText, filledColumns, sampleOf, type GridCell, type Grid } from '../model/grid'
import { isLabel } from '../values/numbers'
import type { DataBlock } from './blocks'

/** Which series each row of a long table belongs to. */
export interface Identifiers {
  columns: number[]
  names: string[]
  /** A position in `names` for each data row. */
  ofRow: Int32Array
}

export function identifiersIn(grid: Grid, { dataRows }: DataBlock, columns: number[]): Identifiers {
  const positions = new Map<string, number>()
  const ofRow = Int32Array.from(dataRows, (row) => {
    const cells = grid.rows[row]
    const name =
      columns.length === 1
        ? cellText(cells[columns[0]])
        : columns
            .map((column) => cellText(cells[column]))
            .join(' ')
            .trim()
    if (!positions.has(name)) positions.set(name, positions.size)
    return positions.get(name) ?? 0
  })
  return { columns, names: [...positions.keys()], ofRow }
}

/**
 * Prefers the column with the fewest distinct names: a company's name may change while its code does not.
 * Pairs of columns are tried if no single one will do.
 */
export function findIdentifiers(grid: Grid, block: DataBlock, days: Int32Array): Identifiers | undefined {
  const repeats = days.length - new Set(days).size
  if (repeats < Math.max(2, days.length / 10)) return undefined
  // Volumes and the like also differ between rows, so each name must appear on several dates.
  const fewestDates = Math.max(2, Math.min(6, (days.length - repeats) / 4))
  const sampled = sampleOf(block.dataRows, 500)
  const isName = (cell: GridCell): boolean =>
    isLabel(cell) || (typeof cell !== 'object' && /^\d+(\.0+|[eE]\d+)?$/.test(cellText(cell)))
  const candidates = filledColumns(sampled.map((row) => grid.rows[row])).filter(
    (column) =>
      column !== block.dateColumn &&
      cellsOf(grid, sampled, column).filter(isName).length > 0.8 * sampled.length,
  )
  const worded = candidates.filter((column) => cellsOf(grid, sampled, column).some(isLabel))
  const pairs = worded
    .slice(0, 4)
    .flatMap((first, index) => worded.slice(index + 1, 4).map((second) => [first, second]))
  const best = (choices: number[][]): Identifiers | undefined =>
    choices
      .map((columns) => identifiersIn(grid, block, columns))
      .filter(({ names }) => days.length / names.length >= fewestDates)
      .map((identifiers) => ({ identifiers, clashes: clashesOf(identifiers, days) }))
      .filter(({ clashes }) => clashes <= repeats / 10)
      .map(({ identifiers, clashes }) => ({
        identifiers,
        cost: identifiers.names.length * (1 + (100 * clashes) / days.length),
      }))
      .sort((one, other) => one.cost - other.cost)[0]?.identifiers
  return best(candidates.slice(0, 12).map((column) => [column])) ?? best(pairs)
}

/** Counts the rows that repeat both the name and the date of another. */
function clashesOf({ ofRow }: Identifiers, days: Int32Array): number {
  const keys = Float64Array.from(days, (day, at) => ofRow[at] * 2 ** 20 + day).sort()
  return keys.reduce((count, key, at) => count + Number(key === keys[at - 1]), 0)
}
