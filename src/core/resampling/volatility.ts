// A block length that allows for lasting volatility, which Politis and White's rule misses because it leaves returns
// uncorrelated. With v the variance ratio of |A − median A| − |B − median B|,
//
//   length = min(√T·min(v(v − 1)/2, 4), T/6).
//
// That the best length for a test grows as √T is from Sun, Phillips and Jin (2008). The rest is this project's own
// rule, set by the simulations in docs/evidence.md.
import { sortSeries } from '../dominance/pooled'
import { centredInto, dot, medianOfSorted } from '../numeric'
import { defineTask } from '../task'
import { ofEachContrast, type Contrasts } from './contrasts'

/**
 * The Bartlett long-run variance over √T lags, divided by the variance. It is near 1 for independent rows, and adds up
 * many small autocorrelations that Politis and White's rule would each treat as noise. `space` may be overwritten.
 */
export function varianceRatio(series: Float64Array, space?: Float64Array): number {
  const rows = series.length
  const deviations = centredInto(series, space)
  const squares = dot(deviations, deviations)
  if (squares < 1e-18 * rows) return 1
  const span = Math.round(Math.sqrt(rows))
  let moving = 0
  let total = 0
  for (let row = 0; row < rows + span - 1; row++) {
    moving += (row < rows ? deviations[row] : 0) - (row >= span ? deviations[row - span] : 0)
    total += moving * moving
  }
  return total / (span * squares)
}

/**
 * The v of each pair. It is near 1 unless one series is more volatile than the other for long periods.
 * Volatility that they share cancels, as it does in the test.
 */
export function volatilityRatios({ columns, pairs }: Contrasts): number[] {
  const sizes = columns.map((column) => {
    const middle = medianOfSorted(sortSeries(column).values)
    return column.map((value) => Math.abs(value - middle))
  })
  return ofEachContrast({ columns: sizes, pairs }, varianceRatio)
}

export const volatilityTask = defineTask('resampling.volatility', volatilityRatios)

export const lengthForVolatility = (ratio: number, rows: number): number =>
  Math.min(Math.sqrt(rows) * Math.min((ratio * (ratio - 1)) / 2, 4), rows / 6)
