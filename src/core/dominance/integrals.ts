// The integral distances, after Linton, Song and Whang (2010). With D the weighted difference of the two series' curves
// (see differenceCurve.ts), "A dominates B" is violated by
//
//   ∫ D(z)₊^p dz,   with p = 1 for `l1` and 2 for `l2`.
//
// Between neighbouring returns D is a polynomial. It is cut at its roots and each piece is integrated in closed form, so
// no grid is needed.
import { TIE } from '../numeric'
import { orderOf } from './criteria'
import type { EvaluationPoints } from './evaluationPoints'
import type { Offsets } from './gaps'
import type { Gaps } from './pass'
import { advance, integralAhead, mayChangeSign, signChanges, squareIntegralAhead } from './taylor'

export interface Integral {
  power: 1 | 2
  low: number
  high: number
}

/** From the lowest to the highest pooled return, within the range. `high` is not above `low` if that leaves nothing. */
export function integralOver({ values, signs, first, last }: EvaluationPoints, power: 1 | 2): Integral {
  const isReturn = (sign: number): boolean => sign !== 0
  const low = Math.max(values[first], values[signs.findIndex(isReturn)])
  const high = last < first ? low : Math.min(values[last], values[signs.findLastIndex(isReturn)])
  return { power, low, high }
}

/**
 * The integrals of D₊ and of (−D)₊ to the power. The limits need not be among the evaluation points, so a resample with
 * other returns can keep the sample's. With `contactSet`, the stretches outside it are left out.
 */
export function integralsOn(
  evaluationPoints: EvaluationPoints,
  weights: Float64Array,
  integral: Integral,
  contactSet?: Offsets,
): Gaps {
  const pass = orderOf(evaluationPoints.criterion) > 2 ? curvedIntegrals : straightIntegrals
  return pass(evaluationPoints, weights, integral, contactSet)
}

/**
 * Whether the stretch from a step to the next lies outside the contact set, where offsets are negative. Above order 1
 * such a step has both its neighbours clear of the set, so one end is enough, and a stretch on the edge stays in.
 */
const isOutside = (offsets: Float64Array | undefined, step: number, order: number): boolean =>
  offsets !== undefined && (offsets[step] < 0 || (order > 1 && offsets[step + 1] < 0))

/** The mean of the positive part, to the power, of the straight line from `left` to `right`. */
export function meanAboveZero(left: number, right: number, power: 1 | 2 = 1): number {
  if (left <= 0 && right <= 0) return 0
  if (left >= 0 && right >= 0)
    return power === 1 ? (left + right) / 2 : (left * left + left * right + right * right) / 3
  return Math.max(left, right) ** (power + 1) / ((power + 1) * Math.abs(left - right))
}

function straightIntegrals(
  { values, rows, signs, criterion }: EvaluationPoints,
  weights: Float64Array,
  { power, low, high }: Integral,
  contactSet?: Offsets,
): Gaps {
  const order = orderOf(criterion)
  // At order 1 the level between tied returns is no part of the curve.
  const narrowest = order === 1 ? TIE : 0
  let level = 0
  let area = 0
  let forward = 0
  let backward = 0
  for (let step = 0; step < values.length && values[step] < high; step++) {
    level += signs[step] * weights[rows[step]]
    const from = values[step]
    const start = from > low ? from : low
    const end = step + 1 < values.length && values[step + 1] < high ? values[step + 1] : high
    const left = order === 1 ? level : area + level * (start - from)
    area += level * (end - from)
    const right = order === 1 ? level : area
    const width = end - start
    if (width <= narrowest) continue
    if ((left > 0 || right > 0) && !isOutside(contactSet?.forward, step, order))
      forward += width * meanAboveZero(left, right, power)
    if ((left < 0 || right < 0) && !isOutside(contactSet?.backward, step, order))
      backward += width * meanAboveZero(-left, -right, power)
  }
  return { forward, backward }
}

function curvedIntegrals(
  { values, rows, signs, criterion }: EvaluationPoints,
  weights: Float64Array,
  { power, low, high }: Integral,
  contactSet?: Offsets,
): Gaps {
  const order = orderOf(criterion)
  const differences = new Float64Array(order)
  const totals = { forward: 0, backward: 0 }
  /** For a piece on which the curve keeps its sign. */
  const passOver = (step: number, width: number): void => {
    const signed = integralAhead(differences, width)
    const size = power === 1 ? Math.abs(signed) : squareIntegralAhead(differences, width)
    if (signed > 0 && !isOutside(contactSet?.forward, step, order)) totals.forward += size
    if (signed < 0 && !isOutside(contactSet?.backward, step, order)) totals.backward += size
    advance(differences, width)
  }
  for (let step = 0; step < values.length && values[step] < high; step++) {
    differences[0] += signs[step] * weights[rows[step]]
    const end = step + 1 < values.length ? Math.min(values[step + 1], high) : high
    if (values[step] < low) advance(differences, Math.min(end, low) - values[step])
    const width = end - Math.max(values[step], low)
    if (width <= 0) continue
    let passed = 0
    if (mayChangeSign(differences, order - 1, width)) {
      for (const root of signChanges(differences, order - 1, width)) {
        passOver(step, root - passed)
        passed = root
      }
    }
    passOver(step, width - passed)
  }
  return totals
}
