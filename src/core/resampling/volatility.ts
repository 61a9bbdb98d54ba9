import { sortSeries } from '../dominance/pooled'
import { centred, difference, dot, median, medianOfSorted } from '../numeric'
import { defineTask } from '../task'
import type { Contrasts } from './contrasts'

/**
 * How much more the sums of √T neighbouring rows vary than they would if rows were independent: Bartlett's long-run
 * variance over the variance. It adds up many small autocorrelations that Politis and White's rule takes for noise.
 */
export function varianceRatio(series: Float64Array): number {
  const rows = series.length
  const deviations = centred(series)
  const squares = dot(deviations, deviations)
  if (squares < 1e-18 * rows) return 1
  const span = Math.round(Math.sqrt(rows))
  let [moving, total] = [0, 0]
  for (let row = 0; row < rows + span - 1; row++) {
    moving += (row < rows ? deviations[row] : 0) - (row >= span ? deviations[row - span] : 0)
    total += moving * moving
  }
  return total / (span * squares)
}

/** Near 1 unless one series is wilder than the other for long spells. What they share cancels, as it does in a test. */
export function volatilityRatio({ columns, pairs }: Contrasts): number {
  const sizes = columns.map((column) => {
    const middle = medianOfSorted(sortSeries(column).values)
    return column.map((value) => Math.abs(value - middle))
  })
  return median(
    pairs?.map(([a, b]) => varianceRatio(difference(sizes[a], sizes[b]))) ?? sizes.map(varianceRatio),
  )
}

export const volatilityTask = defineTask('resampling.volatility', volatilityRatio)

/** For a test, the best length grows as √T (Sun, Phillips and Jin, 2008). docs/evidence.md has the rates that set the rest. */
export const lengthForVolatility = (ratio: number, rows: number): number =>
  Math.min(Math.sqrt(rows) * Math.min((ratio * (ratio - 1)) / 2, 4), rows / 6)
