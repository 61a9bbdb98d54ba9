import { TIE } from '../numeric'
import type { Pooled } from './pooled'

/** Sums over rows, not yet divided by √T. Neither is ever negative. */
export interface Gaps {
  /** How far A falls short of dominating B. */
  forward: number
  /** How far B falls short of dominating A. */
  backward: number
}

/**
 * The exact suprema over z of ±Σ c_t [φ_z(A_t) − φ_z(B_t)], where φ_z(x) is 1{x ≤ z} at order 1 and (z − x)₊ at
 * order 2. The sum is a step function or piecewise linear, so both lie at a pooled return.
 * `trace`, if given, receives the sum at each pooled return.
 */
export function weightedGaps(
  pooled: Pooled,
  criterion: 1 | 2,
  weights: Float64Array,
  trace?: Float64Array,
): Gaps {
  return criterion === 1 ? firstOrder(pooled, weights, trace) : secondOrder(pooled, weights, trace)
}

function firstOrder({ values, rows, signs }: Pooled, weights: Float64Array, trace?: Float64Array): Gaps {
  let level = 0
  let highest = 0
  let lowest = 0
  let firstTied = 0
  for (let step = 0; step < values.length - 1; step++) {
    level += signs[step] * weights[rows[step]]
    if (values[step + 1] - values[step] < TIE) continue
    if (level > highest) highest = level
    if (level < lowest) lowest = level
    if (trace) while (firstTied <= step) trace[firstTied++] = level
  }
  // From the last return on the sum is 0, since both series have entered with the same total weight.
  trace?.fill(0, firstTied, values.length)
  return { forward: highest, backward: 0 - lowest }
}

function secondOrder({ values, rows, signs }: Pooled, weights: Float64Array, trace?: Float64Array): Gaps {
  let slope = 0
  let area = 0
  let highest = 0
  let lowest = 0
  if (trace) trace[0] = 0
  for (let step = 0; step < values.length - 1; step++) {
    slope += signs[step] * weights[rows[step]]
    area += slope * (values[step + 1] - values[step])
    if (area > highest) highest = area
    if (area < lowest) lowest = area
    if (trace) trace[step + 1] = area
  }
  return { forward: highest, backward: 0 - lowest }
}

/** A gap as a statistic. What is left of an exact 0 after rounding becomes 0 again. */
export function toStatistic(gap: number, rows: number): number {
  const statistic = gap / Math.sqrt(rows)
  return statistic < TIE ? 0 : statistic
}
