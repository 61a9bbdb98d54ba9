import { firstPassing } from '../numeric'
import { differenceCurveOf } from './differenceCurve'
import type { EvaluationPoints } from './evaluationPoints'
import type { Offsets } from './gaps'

/**
 * The sample's own difference at the steps where a claim holds by a clear margin, and 0 elsewhere. Added to a draw,
 * it keeps those returns from raising the critical value. The margin is √(2 ln ln T) standard deviations, and these
 * are measured on the `pilot` draws, so that they allow for dependence as the test itself does.
 */
export function contactOffsets(
  evaluationPoints: EvaluationPoints,
  sampleWeights: Float64Array,
  pilot: Iterable<Float64Array>,
  rows: number,
): Offsets {
  const { trace: sample } = differenceCurveOf(evaluationPoints, sampleWeights)
  const [squares, trace] = [new Float64Array(sample.length), new Float64Array(sample.length)]
  let draws = 0
  for (const weights of pilot) {
    differenceCurveOf(evaluationPoints, weights, trace)
    for (let step = 0; step < trace.length; step++) squares[step] += trace[step] ** 2
    draws++
  }
  const margins = squares.map((total) => Math.sqrt((2 * Math.log(Math.log(rows)) * total) / draws))
  const offsets = (sign: number): Float64Array => {
    const isClear = (step: number): boolean =>
      step < evaluationPoints.first || step > evaluationPoints.last || sign * sample[step] < -margins[step]
    // Above order 1 the set's edge lies between two steps, so the whole stretch counts as contact.
    const isOutside = (step: number): boolean =>
      isClear(step) && (evaluationPoints.criterion === 1 || (isClear(step - 1) && isClear(step + 1)))
    return sample.map((value, step) => (isOutside(step) ? Math.min(0, sign * value) : 0))
  }
  return { forward: offsets(1), backward: offsets(-1) }
}

/** The offsets for another course: each step takes the milder of those on either side of its return. */
export function transferOffsets(offsets: Offsets, from: EvaluationPoints, to: EvaluationPoints): Offsets {
  const end = from.values.length - 1
  const carry = (given: Float64Array): Float64Array =>
    to.values.map((z) => {
      const after = firstPassing(end, (step) => from.values[step] > z)
      return Math.max(given[Math.max(0, after - 1)], given[after])
    })
  return { forward: carry(offsets.forward), backward: carry(offsets.backward) }
}
