import { orderOf } from './criteria'
import type { EvaluationPoints } from './evaluationPoints'
import { weightedGaps } from './pass'
import { advance, mayChangeSign, signChanges, valueAhead } from './taylor'

/** A maximum or minimum that lies between two steps. */
export interface TurningPoint {
  /** The later of the two. */
  step: number
  z: number
  value: number
}

/** The weighted difference of the two curves. Above 0, A falls short of dominating B. */
export interface DifferenceCurve {
  /** At each step. */
  trace: Float64Array
  turningPoints: TurningPoint[]
}

/** `trace` may be lent, to save making one for each draw. It may be longer than the course. */
export function differenceCurveOf(
  evaluationPoints: EvaluationPoints,
  weights: Float64Array,
  trace: Float64Array = new Float64Array(evaluationPoints.values.length),
): DifferenceCurve {
  const { criterion, pivot } = evaluationPoints
  const order = orderOf(criterion)
  if (order > 2) return { trace, turningPoints: sweep(evaluationPoints, weights, trace).turningPoints }
  weightedGaps(evaluationPoints, order === 1 ? 1 : 2, weights, trace)
  const end = evaluationPoints.values.length - 1
  const [atReference, atInfinity] = [trace[pivot], trace[end]]
  if (criterion === 'prospect') {
    for (let step = 0; step <= pivot; step++) trace[step] = atReference - trace[step]
    for (let step = pivot + 1; step <= end; step++) trace[step] -= atReference
  } else if (criterion === 'markowitz') {
    for (let step = pivot + 1; step <= end; step++) trace[step] = atInfinity - trace[step]
  }
  return { trace, turningPoints: [] }
}

/** Walks up to the last step. `differences` holds those of orders 1 to j there. */
export function sweep(
  { values, rows, signs, criterion, first, last }: EvaluationPoints,
  weights: Float64Array,
  trace: Float64Array = new Float64Array(values.length),
): { turningPoints: TurningPoint[]; differences: Float64Array } {
  const top = orderOf(criterion) - 1
  const differences = new Float64Array(top + 1)
  const turningPoints: TurningPoint[] = []
  trace[0] = 0
  for (let step = 1; step <= last; step++) {
    differences[0] += signs[step - 1] * weights[rows[step - 1]]
    const distance = values[step] - values[step - 1]
    if (distance > 0) {
      if (step > first && mayChangeSign(differences, top - 1, distance)) {
        for (const ahead of signChanges(differences, top - 1, distance))
          turningPoints.push({
            step,
            z: values[step - 1] + ahead,
            value: valueAhead(differences, top, ahead),
          })
      }
      advance(differences, distance)
    }
    trace[step] = differences[top]
  }
  return { turningPoints, differences }
}
