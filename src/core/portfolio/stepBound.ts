// Order 1, at which the gap moves in steps.
import { sortSeries, type Pooled, type SortedSeries } from '../dominance/pooled'
import { TIE } from '../numeric'
import { MARGIN } from './escapes'
import { scaleOf } from './program'
import type { Peak, Stretch } from './stretch'

/** Three lists in one ascending order: the benchmark's returns, each row's highest in a cell, and each row's lowest. */
export type Envelope = SortedSeries

/** The margin shrinks with values that are all far below 1, lest it swallow real differences. */
export const marginFor = (benchmark: Float64Array): number =>
  Math.max(10 * TIE, MARGIN * Math.min(1, scaleOf([benchmark])))

export function envelopeOf(
  benchmark: Float64Array,
  vertices: readonly { returns: Float64Array }[],
): Envelope {
  const rows = benchmark.length
  const margin = marginFor(benchmark)
  const all = new Float64Array(3 * rows).fill(-Infinity, rows).fill(Infinity, 2 * rows)
  all.set(benchmark)
  for (const { returns } of vertices) {
    for (let row = 0; row < rows; row++) {
      if (returns[row] - margin > all[rows + row]) all[rows + row] = returns[row] - margin
      if (returns[row] < all[2 * rows + row]) all[2 * rows + row] = returns[row]
    }
  }
  return sortSeries(all)
}

/** What each entry of an envelope adds to the gap. A row takes its highest return where c_t > 0, and else its lowest. */
export function envelopeSteps(weights: Float64Array): Float64Array {
  const rows = weights.length
  const steps = new Float64Array(3 * rows)
  steps.set(weights)
  for (let row = 0; row < rows; row++) steps[(weights[row] > 0 ? rows : 2 * rows) + row] = -weights[row]
  return steps
}

/** The highest running total of the steps. On an envelope, no portfolio of the cell has a wider gap. */
export function stepPeak(
  { values, rows, signs }: SortedSeries & Partial<Pooled>,
  steps: Float64Array,
  { low, high }: Stretch,
): Peak {
  let level = 0
  let step = 0
  for (; step < values.length && values[step] < low + TIE; step++)
    level += signs ? signs[step] * steps[rows[step]] : steps[rows[step]]
  let gap = level
  let threshold = Math.max(low, values[0] - 1)
  for (; step < values.length - 1 && values[step] < high + TIE; step++) {
    level += signs ? signs[step] * steps[rows[step]] : steps[rows[step]]
    if (level <= gap || values[step + 1] - values[step] < TIE) continue
    gap = level
    threshold = values[step]
  }
  return { gap, threshold }
}
