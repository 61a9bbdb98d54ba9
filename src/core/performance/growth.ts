import { indexOfMax, range } from '../numeric'

/** About as many as a chart has room for. */
const MOST_SEGMENTS = 200

/** The growth of an investment, with a value at the end of each row. */
export interface Path {
  /** What 100 invested at the start has become. */
  values: Float64Array
  /** In percent below the highest value so far. The start counts as a peak. */
  drawdowns: Float64Array
}

export function pathOf(returns: Float64Array): Path {
  const path = { values: new Float64Array(returns.length), drawdowns: new Float64Array(returns.length) }
  for (let row = 0, value = 100, shareOfPeak = 1; row < returns.length; row++) {
    const gross = 1 + returns[row] / 100
    path.values[row] = value *= gross
    shareOfPeak = Math.min(1, shareOfPeak * gross)
    path.drawdowns[row] = 100 * (1 - shareOfPeak)
  }
  return path
}

/**
 * Thins paths on one timeline for a chart. Of each equal segment it keeps the last row and each path's deepest
 * drawdown.
 */
export function rowsToChart(paths: readonly Path[]): number[] {
  const rows = paths[0].values.length
  const size = Math.ceil(rows / MOST_SEGMENTS)
  const kept = range(Math.ceil(rows / size)).flatMap((segment) => {
    const [start, end] = [segment * size, Math.min(rows, (segment + 1) * size)]
    return [end - 1, ...paths.map(({ drawdowns }) => start + indexOfMax(drawdowns.subarray(start, end)))]
  })
  return [...new Set([0, ...kept])].sort((one, other) => one - other)
}
