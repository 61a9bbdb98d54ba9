// The weighted pass, at orders 1 and 2. With φ_z(x) = 1{x ≤ z} at order 1 and (z − x)₊ at order 2,
//
//   D(z) = Σ_t c_t [φ_z(A_t) − φ_z(B_t)],   gap = max(0, sup_z D(z)),   statistic = gap / √T.
//
// With c = 1 this is the one-sided Kolmogorov–Smirnov statistic for the null "A dominates B": of the distribution
// functions at order 1, and of their integrals at order 2 (Linton, Maasoumi and Whang 2003, section 2). D is a step
// function or piecewise linear, so its supremum lies at one of the pooled returns and needs no grid.
//
// Writing every subsample and bootstrap draw as row weights c is this project's own device. The returns are then sorted
// once, and each resample costs one O(T) pass.
import { TIE } from '../numeric'
import type { Pooled } from './pooled'

/** The largest violation of dominance in each direction, not yet divided by √T. Neither is ever negative. */
export interface Gaps {
  /** Of the null "A dominates B". */
  forward: number
  /** Of the null "B dominates A". */
  backward: number
}

/** The suprema of D and of −D. `trace`, if given, receives D at each pooled return. */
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
  // D is 0 from the highest return on, since the two series have the same total weight.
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

/** A statistic within rounding error of 0 is made exactly 0, so that its p-value is 1. */
export function toStatistic(gap: number, rows: number): number {
  const statistic = gap / Math.sqrt(rows)
  return statistic < TIE ? 0 : statistic
}
