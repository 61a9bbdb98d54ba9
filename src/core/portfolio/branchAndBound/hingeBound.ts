// The upper bound on a cell at orders 2 and up, which is this project's own. A portfolio adds −c_t φ(z − λ'Y_t) to
// the gap, where φ(x) = x₊^(j−1) / (j−1)! is convex, and at order j = 2 a hinge.
//
// Where c_t < 0 that term is convex in λ, and at most its interpolation over the vertices of a cell. Where c_t > 0 it
// is concave, and at most its tangent at the cell's centre m, which is −c_t [φ(z − m_t) + φ'(z − m_t)·(m_t − λ'Y_t)].
// The sum is then linear in λ, so no portfolio of the cell exceeds the largest value at its vertices.
import type { Pooled, SortedSeries } from '../../dominance/pooled'
import { advance, mayChangeSign, signChanges, valueAhead } from '../../dominance/taylor'
import { clamp } from '../../numeric'
import type { Peak, ThresholdInterval } from '../model/thresholdInterval'
import { copySeries, inScratch } from './pooledInScratch'

interface Vertex {
  /** The portfolio's returns sorted together with the benchmark's. */
  pooled: Pooled
  returns: Float64Array
}

const NO_CENTRE: SortedSeries = { values: new Float64Array(), rows: new Int32Array() }

/** The linear bound at one vertex, maximised over z. Without a centre it is the vertex's own gap. */
export function hingePeak(
  vertex: Vertex,
  rowWeights: Float64Array,
  interval: ThresholdInterval,
  centre = NO_CENTRE,
): Peak {
  const { order, sign, anchor } = interval
  if (order > 2) return polynomialPeak(vertex, centre, rowWeights, interval)
  const { gap, threshold } = linearPeak(vertex, centre, rowWeights, sign, interval.low, interval.high)
  if (anchor === -Infinity) return { gap, threshold }
  return { gap: gap + linearPeak(vertex, centre, rowWeights, -sign, anchor, anchor).gap, threshold }
}

export function hingeBoundAt(
  vertex: Vertex,
  centre: SortedSeries,
  rowWeights: Float64Array,
  intervals: readonly ThresholdInterval[],
): number {
  let bound = 0
  for (const interval of intervals)
    bound = Math.max(bound, hingePeak(vertex, rowWeights, interval, centre).gap)
  return bound
}

/** Order 2, where the sum is piecewise linear in z. The loop is in `kernels/assembly/hingePeak.ts`. */
function linearPeak(
  { pooled, returns }: Vertex,
  centre: SortedSeries,
  rowWeights: Float64Array,
  sign: number,
  low: number,
  high: number,
): Peak {
  const scratch = inScratch(pooled)
  const { kernels, other, slopes, threshold } = scratch
  const steps = pooled.values.length
  const hasCentre = centre.values.length > 0
  let bottom = pooled.values[0]
  let top = pooled.values[steps - 1]
  let centres = centre.values.length
  scratch.weights.set(rowWeights)
  kernels.tabulateSlopes(scratch.weights.byteOffset, rowWeights.length, sign, hasCentre, slopes.byteOffset)
  if (hasCentre) {
    bottom = Math.min(bottom, centre.values[0])
    top = Math.max(top, centre.values[centres - 1])
    scratch.returns.set(returns)
    copySeries(centre, other)
    centres = kernels.keepPositive(other.values.byteOffset, other.rows.byteOffset, centres, slopes.byteOffset)
  }
  const gap = kernels.linearPeak(
    scratch.pooled.values.byteOffset,
    scratch.pooled.rows.byteOffset,
    scratch.pooled.signs.byteOffset,
    steps,
    other.values.byteOffset,
    other.rows.byteOffset,
    centres,
    scratch.returns.byteOffset,
    slopes.byteOffset,
    clamp(low, bottom - 1, top),
    clamp(high, bottom - 1, top),
    threshold.byteOffset,
  )
  return { gap, threshold: threshold[0] }
}

/** From order 3 the sum is a polynomial between two returns, and may peak there. The interval must be finite. */
function polynomialPeak(
  { pooled: { values, rows, signs }, returns }: Vertex,
  centre: SortedSeries,
  rowWeights: Float64Array,
  { order, low, high }: ThresholdInterval,
): Peak {
  const centres = centre.values.length
  const top = order - 1
  const derivatives = new Float64Array(order)
  const peak = { gap: -Infinity, threshold: low }
  let z = Math.min(low, values[0], centres > 0 ? centre.values[0] : Infinity)
  for (let step = 0, centreRank = 0; ;) {
    const pooledNext = step < values.length ? values[step] : Infinity
    const centreNext = centreRank < centres ? centre.values[centreRank] : Infinity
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
      const row = centre.rows[centreRank++]
      derivatives[0] -= Math.max(0, rowWeights[row])
      derivatives[1] += Math.max(0, rowWeights[row]) * (returns[row] - z)
    } else if (pooledNext === z) {
      const weight = rowWeights[rows[step]]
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
