// Orders 2 and up, at which a portfolio adds −c_t φ(z − λ'Y_t) to the gap, with φ convex.
//
// Where c_t < 0 that term is convex in λ, and at most its interpolation over the vertices of a cell. Where c_t > 0 it
// is concave, and at most its tangent at the cell's centre m, which is −c_t [φ(z − m_t) + φ'(z − m_t)·(m_t − λ'Y_t)].
// The sum is then linear in λ, so no portfolio of the cell exceeds the largest value at its vertices.
import type { SortedSeries } from '../dominance/pooled'
import { advance, mayChangeSign, signChanges, valueAhead } from '../dominance/taylor'
import { clamp } from '../numeric'
import type { Point } from './point'
import { wholeStretch, type Peak, type Stretch } from './stretch'

type Vertex = Pick<Point, 'pooled' | 'returns'>

const NO_CENTRE: SortedSeries = { values: new Float64Array(), rows: new Int32Array() }

/** A vertex's part in the bound of its cell, or without a centre its own gap. */
export function hingePeak(vertex: Vertex, weights: Float64Array, stretch: Stretch, centre = NO_CENTRE): Peak {
  const { order, sign, anchor } = stretch
  if (order > 2) return curvedPeak(vertex, centre, weights, stretch)
  const { gap, threshold } = straightPeak(vertex, centre, weights, sign, stretch.low, stretch.high)
  if (anchor === -Infinity) return { gap, threshold }
  return { gap: gap + straightPeak(vertex, centre, weights, -sign, anchor, anchor).gap, threshold }
}

export const hingeBoundAt = (
  vertex: Vertex,
  centre: SortedSeries,
  weights: Float64Array,
  stretches: readonly Stretch[] = [wholeStretch(2)],
): number => Math.max(0, ...stretches.map((stretch) => hingePeak(vertex, weights, stretch, centre).gap))

/** At order 2 the sum is piecewise linear in z, with a jump at each m_t, and constant beyond the returns. */
function straightPeak(
  { pooled: { values, rows, signs }, returns }: Vertex,
  centre: SortedSeries,
  weights: Float64Array,
  sign: number,
  low: number,
  high: number,
): Peak {
  const centres = centre.values.length
  const bottom = Math.min(values[0], centres > 0 ? centre.values[0] : Infinity) - 1
  const top = Math.max(values[values.length - 1], centres > 0 ? centre.values[centres - 1] : -Infinity)
  const end = clamp(high, bottom, top)
  let z = clamp(low, bottom, top)
  let height = 0
  let slope = 0
  let step = 0
  let passed = 0
  for (; step < values.length && values[step] <= z; step++) {
    const weight = sign * weights[rows[step]]
    if (centres > 0 && signs[step] < 0 && weight > 0) continue
    height += signs[step] * weight * (z - values[step])
    slope += signs[step] * weight
  }
  for (; passed < centres && centre.values[passed] <= z; passed++) {
    const weight = Math.max(0, sign * weights[centre.rows[passed]])
    height -= weight * (z - returns[centre.rows[passed]])
    slope -= weight
  }
  let gap = height
  let threshold = z
  for (; z < end; step++) {
    const next = step < values.length && values[step] < end ? values[step] : end
    for (; passed < centres && centre.values[passed] <= next; passed++) {
      const row = centre.rows[passed]
      const weight = sign * weights[row]
      if (weight <= 0) continue
      height += slope * (centre.values[passed] - z)
      z = centre.values[passed]
      if (height > gap) gap = height
      height -= weight * (z - returns[row])
      slope -= weight
      if (height > gap) gap = height
    }
    height += slope * (next - z)
    z = next
    if (height > gap) {
      gap = height
      threshold = z
    }
    if (z === end) break
    const weight = sign * weights[rows[step]]
    if (centres === 0 || signs[step] > 0 || weight < 0) slope += signs[step] * weight
  }
  return { gap, threshold }
}

/** From order 3 the sum is a polynomial between two returns, and its peak may lie there. The stretch is finite. */
function curvedPeak(
  { pooled: { values, rows, signs }, returns }: Vertex,
  centre: SortedSeries,
  weights: Float64Array,
  { order, low, high }: Stretch,
): Peak {
  const centres = centre.values.length
  const top = order - 1
  const derivatives = new Float64Array(order)
  const peak = { gap: -Infinity, threshold: low }
  let z = Math.min(low, values[0], centres > 0 ? centre.values[0] : Infinity)
  for (let step = 0, passed = 0; ;) {
    const pooledNext = step < values.length ? values[step] : Infinity
    const centreNext = passed < centres ? centre.values[passed] : Infinity
    const next = Math.min(pooledNext, centreNext, z < low ? low : high)
    if (z >= low && mayChangeSign(derivatives, top - 1, next - z)) {
      for (const ahead of signChanges(derivatives, top - 1, next - z))
        raise(peak, valueAhead(derivatives, top, ahead), z + ahead)
    }
    advance(derivatives, next - z)
    z = next
    if (z >= low) raise(peak, derivatives[top], z)
    if (z >= high) return peak
    if (centreNext === z) {
      const row = centre.rows[passed++]
      derivatives[0] -= Math.max(0, weights[row])
      derivatives[1] += Math.max(0, weights[row]) * (returns[row] - z)
    } else if (pooledNext === z) {
      const weight = weights[rows[step]]
      if (centres === 0 || signs[step] > 0 || weight < 0) derivatives[0] += signs[step] * weight
      step++
    }
  }
}

function raise(peak: Peak, gap: number, threshold: number): void {
  if (gap <= peak.gap) return
  peak.gap = gap
  peak.threshold = threshold
}
