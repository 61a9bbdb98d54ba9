// The function of z whose supremum is the gap. With D_j the weighted difference of the two series' curves of order j
// (see pass.ts), and r the reference point, it is
//
//   order j     D_j(z)
//   prospect    D_2(r) − D_2(z) for z ≤ r, and D_2(z) − D_2(r) for z ≥ r
//   Markowitz   D_2(z) for z ≤ r, and D_2(∞) − D_2(z) for z ≥ r
//
// The last two follow Arvanitis and Topaloglou (2015). From order 3, D_j is a polynomial between neighbouring returns,
// so its supremum may lie at a turning point between them.
import { orderOf } from './criteria'
import type { EvaluationPoints } from './evaluationPoints'
import { weightedGaps } from './pass'
import { advance, mayChangeSign, signChanges, valueAhead } from './taylor'

/** A maximum or minimum that lies between two steps. */
export interface TurningPoint {
  /** The step just above it. */
  step: number
  z: number
  value: number
}

/** Wherever it is above 0, "A dominates B" is violated. */
export interface DifferenceCurve {
  /** Its value at each step. */
  trace: Float64Array
  turningPoints: TurningPoint[]
}

/** Pass a `trace` to reuse one array for many draws. It may be longer than needed. */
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

/** The weighted pass from order 3. `differences` holds D_1 to D_j at the top of the range. */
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
