import { isBehavioural, orderOf } from './criteria'
import { differenceCurveOf, sweep, type DifferenceCurve } from './differenceCurve'
import { failedEndConditions } from './endConditions'
import type { EvaluationPoints } from './evaluationPoints'
import { peakOf, sidesOf, type Side } from './gaps'
import { meanAboveZero } from './integrals'
import { toStatistic } from './pass'

export interface Violation {
  statistic: number
  /** The lowest return at which the gap is widest; null without a gap. */
  threshold: number | null
}

/** How far, and where, the sample violates the claim that one series dominates another. */
export interface DominanceViolation extends Violation {
  /** For a behavioural criterion. The statistic is their sum, and the threshold that of the larger. */
  sides?: { loss: Violation; gain: Violation }
  /** At orders 1 and 2: the area where the series' curve is the worse, over all the area between the curves. */
  almostDominanceRatio?: number
  /** From order 3: the lower orders at which the series' curve is the worse at the top of the range. */
  failedEndConditions?: number[]
}

/** For "A dominates B" and then for its reverse. A statistic is the gap divided by √`rows`. `trace` is overwritten. */
export function violationsOf(
  evaluationPoints: EvaluationPoints,
  weights: Float64Array,
  rows: number,
  trace?: Float64Array,
): [DominanceViolation, DominanceViolation] {
  const { criterion } = evaluationPoints
  const curve = differenceCurveOf(evaluationPoints, weights, trace)
  const inDirection = (sign: number): DominanceViolation => {
    const [loss, gain] = sidesOf(evaluationPoints).map((side) =>
      violationOn(evaluationPoints, curve, side, sign, rows),
    )
    if (isBehavioural(criterion)) {
      const { threshold } = gain.statistic > loss.statistic ? gain : loss
      return { statistic: loss.statistic + gain.statistic, threshold, sides: { loss, gain } }
    }
    return criterion > 2
      ? { ...loss, failedEndConditions: endConditionsFailedBy(evaluationPoints, weights, sign, rows) }
      : {
          ...loss,
          almostDominanceRatio: loss.statistic > 0 ? violatingShare(evaluationPoints, curve, sign) : 0,
        }
  }
  return [inDirection(1), inDirection(-1)]
}

function violationOn(
  { values }: EvaluationPoints,
  curve: DifferenceCurve,
  side: Side,
  sign: number,
  rows: number,
): Violation {
  const gap = peakOf(curve, side, sign)
  const statistic = toStatistic(gap, rows)
  if (statistic === 0) return { statistic, threshold: null }
  const isWidest = (value: number): boolean => sign * value >= gap * (1 - 1e-12)
  const [first, last] = side
  let step = first
  while (step <= last && !isWidest(curve.trace[step])) step++
  const threshold = step > last ? curve.turningPoints.find(({ value }) => isWidest(value))?.z : values[step]
  return { statistic, threshold: threshold ?? null }
}

function endConditionsFailedBy(
  evaluationPoints: EvaluationPoints,
  weights: Float64Array,
  sign: number,
  rows: number,
): number[] {
  const { criterion, values, last } = evaluationPoints
  const { differences } = sweep(evaluationPoints, weights)
  return failedEndConditions(
    orderOf(criterion),
    values[last] - values[0],
    (order) => (sign * differences[order - 1]) / rows,
  )
}

/**
 * Leshno and Levy's almost-dominance ratio, ∫D₊ / ∫|D|. The integrals end at the highest return, past which they would
 * be infinite at order 2.
 */
function violatingShare(
  { values, signs, criterion, first, last }: EvaluationPoints,
  { trace }: DifferenceCurve,
  sign: number,
): number {
  const end = Math.min(
    last,
    signs.findLastIndex((stepSign) => stepSign !== 0),
  )
  let above = 0
  let all = 0
  for (let step = first; step < end; step++) {
    const width = values[step + 1] - values[step]
    const left = sign * trace[step]
    const right = criterion === 1 ? left : sign * trace[step + 1]
    const positive = meanAboveZero(left, right) * width
    above += positive
    all += positive + meanAboveZero(-left, -right) * width
  }
  // With no area, the range is a single point at which the claim is violated.
  return all > 0 ? above / all : 1
}
