import { chunksOf, difference } from '../numeric'

/** A part holds about this many rows of pairs at most, which take some tens of milliseconds. */
const ROWS_PER_PART = 4e6
/** Fewer rows of pairs than this are not worth sharing among threads. */
const FEWEST_ROWS_TO_SPLIT = 2e5
const FEWEST_PARTS = 4

/** The series whose dependence over time decides the block size. */
export interface Contrasts {
  columns: Float64Array[]
  /**
   * The pairs of columns whose differences are under test. Null for independent samples, where each column is used
   * alone.
   */
  pairs: [number, number][] | null
}

/** Just the items that these pairs refer to, and the pairs as positions among those. */
export function narrowedTo<Item>(pairs: readonly [number, number][], items: readonly Item[]) {
  const used = [...new Set(pairs.flat())].sort((one, other) => one - other)
  const positions = new Map(used.map((index, position) => [index, position]))
  return {
    kept: used.map((index) => items[index]),
    renumbered: pairs.map(([a, b]): [number, number] => [positions.get(a) ?? a, positions.get(b) ?? b]),
  }
}

/** Measures each pair's difference, or else each column. `measure` may overwrite `space`, which can be the series. */
export function ofEachContrast(
  { columns, pairs }: Contrasts,
  measure: (series: Float64Array, space?: Float64Array) => number,
): number[] {
  if (!pairs) return columns.map((column) => measure(column))
  const space = new Float64Array(columns[0].length)
  return pairs.map(([a, b]) => measure(difference(columns[a], columns[b], space), space))
}

/** Splits many pairs into parts for the pool. */
export function inParts({ columns, pairs }: Contrasts): Contrasts[] {
  const rows = columns[0].length
  if (!pairs || pairs.length * rows < FEWEST_ROWS_TO_SPLIT) return [{ columns, pairs }]
  const size = Math.ceil(Math.min(pairs.length / FEWEST_PARTS, ROWS_PER_PART / rows))
  return chunksOf(pairs, size).map((chunk) => {
    const { kept, renumbered } = narrowedTo(chunk, columns)
    return { columns: kept, pairs: renumbered }
  })
}
