// The contact set, after Linton, Song and Whang: the returns z at which the two curves may touch in the population.
// Elsewhere the null holds strictly, and those z should not raise the critical value. So a bootstrap draw becomes
//
//   sup_z [D*(z) − D̂(z) + offset(z)],   offset(z) = D̂(z) where D̂(z) < −σ̂(z)·√(2 ln ln T), and else 0.
//
// σ̂ is the root mean square of D* − D̂ in pilot draws, so it allows for dependence as the test itself does. That
// estimate is this project's own choice.
import { firstPassing } from '../numeric'
import { differenceCurveOf } from './differenceCurve'
import type { EvaluationPoints } from './evaluationPoints'
import type { Offsets } from './gaps'

/** `pilot` yields the recentred row weights of each pilot draw. */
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
    // Above order 1 the set's edge lies between two steps, so both of them are kept in the set.
    const isOutside = (step: number): boolean =>
      isClear(step) && (evaluationPoints.criterion === 1 || (isClear(step - 1) && isClear(step + 1)))
    return sample.map((value, step) => (isOutside(step) ? Math.min(0, sign * value) : 0))
  }
  return { forward: offsets(1), backward: offsets(-1) }
}

/**
 * The offsets at other evaluation points, such as those of a refitted draw. Each point takes the offset nearer 0 of its
 * two neighbours in `from`.
 */
export function transferOffsets(offsets: Offsets, from: EvaluationPoints, to: EvaluationPoints): Offsets {
  const end = from.values.length - 1
  const carry = (given: Float64Array): Float64Array =>
    to.values.map((z) => {
      const after = firstPassing(end, (step) => from.values[step] > z)
      return Math.max(given[Math.max(0, after - 1)], given[after])
    })
  return { forward: carry(offsets.forward), backward: carry(offsets.backward) }
}
