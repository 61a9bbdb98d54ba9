import { differenceCurveOf, type DifferenceCurve } from './differenceCurve'
import type { EvaluationPoints } from './evaluationPoints'
import { weightedGaps, type Gaps } from './pass'

/** For each direction, what the contact set adds to the difference curve at each step. */
export type Offsets = Record<keyof Gaps, Float64Array>

export type Side = [first: number, last: number]

/** The steps of the loss side and of the gain side. Either may be empty. */
export const sidesOf = ({ first, last, pivot }: EvaluationPoints): [Side, Side] => [
  [first, Math.min(last, pivot)],
  [Math.max(first, pivot + 1), last],
]

/** The largest value on a side, at least 0. `sign` is 1 for the forward direction and −1 for the backward one. */
export function peakOf(
  { trace, turningPoints }: DifferenceCurve,
  [first, last]: Side,
  sign: number,
  offsets?: Float64Array,
): number {
  let peak = 0
  for (let step = first; step <= last; step++) {
    const value = sign * trace[step] + (offsets ? offsets[step] : 0)
    if (value > peak) peak = value
  }
  for (const { step, value } of turningPoints) {
    if (step <= first || step > last) continue
    peak = Math.max(peak, sign * value + (offsets ? Math.max(offsets[step - 1], offsets[step]) : 0))
  }
  return peak
}

/**
 * The exact gaps under any criterion and any weights. For prospect and Markowitz dominance a gap is the sum of the loss
 * side and the gain side, as for prospect dominance in Linton, Maasoumi and Whang (2003), equation 5.
 */
export function gapsOn(
  evaluationPoints: EvaluationPoints,
  weights: Float64Array,
  trace?: Float64Array,
  offsets?: Offsets,
): Gaps {
  const { criterion, first, last, values } = evaluationPoints
  const isWhole = first === 0 && last === values.length - 1
  if (isWhole && !offsets && (criterion === 1 || criterion === 2))
    return weightedGaps(evaluationPoints, criterion, weights)
  const curve = differenceCurveOf(evaluationPoints, weights, trace)
  const [loss, gain] = sidesOf(evaluationPoints)
  const gap = (sign: number, added?: Float64Array): number =>
    peakOf(curve, loss, sign, added) + peakOf(curve, gain, sign, added)
  return { forward: gap(1, offsets?.forward), backward: gap(-1, offsets?.backward) }
}
