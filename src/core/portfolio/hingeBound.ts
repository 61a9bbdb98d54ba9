import type { SortedSeries } from '../dominance/pooled'
import type { Point } from './point'

/**
 * Bounds the order-2 gap of a draw over a cell: no portfolio in it exceeds the largest value at its vertices.
 *
 * A portfolio adds −c_t (z − λ'Y_t)₊ to the gap. Where c_t < 0 that is convex in λ, and at most its interpolation
 * over the vertices. Where c_t > 0 it is concave, and at most its tangent at the cell's centre m, which is
 * −c_t·1{z > m_t}·(z − λ'Y_t). The sum is then linear in λ. In z it is piecewise linear, with a jump at each m_t.
 */
export function hingeBoundAt(
  { pooled, returns }: Point,
  centre: SortedSeries,
  weights: Float64Array,
): number {
  const { values, rows, signs } = pooled
  let z = Math.min(values[0], centre.values[0])
  let height = 0
  let slope = 0
  let highest = 0
  for (let step = 0, passed = 0; step <= values.length; step++) {
    const next = step < values.length ? values[step] : Infinity
    for (; passed < centre.values.length && centre.values[passed] < next; passed++) {
      const row = centre.rows[passed]
      if (weights[row] <= 0) continue
      height += slope * (centre.values[passed] - z)
      z = centre.values[passed]
      if (height > highest) highest = height
      height -= weights[row] * (z - returns[row])
      slope -= weights[row]
      if (height > highest) highest = height
    }
    if (step === values.length) break
    height += slope * (next - z)
    z = next
    if (height > highest) highest = height
    const weight = weights[rows[step]]
    if (signs[step] > 0 || weight < 0) slope += signs[step] * weight
  }
  return highest
}
