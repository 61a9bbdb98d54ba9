// The curve that each criterion compares, for charts. A dominates B when its curve is nowhere above B's. With J_1(z)
// the share of returns at or below z, J_j(z) = mean((z − X)₊^(j−1)) / (j−1)!, and r the reference point:
//
//   order j     J_j(z)
//   prospect    |J_2(z) − J_2(r)|
//   Markowitz   J_2(z) for losses, and −mean((X − z)₊) for gains
//
// J_j is as in Scaillet and Topaloglou (2008), section 2. The other two follow Arvanitis and Topaloglou (2015).
import { indexOfMax, mean, range, TIE } from '../numeric'
import { orderOf, USUAL_REFERENCE_POINT, type Criterion } from './criteria'
import { evaluationPointsOf, type EvaluationPoints, type CriterionRange } from './evaluationPoints'
import { pool, sortSeries, type SortedSeries } from './pooled'
import { advance } from './taylor'
import { violationsOf, type DominanceViolation } from './violation'

const CURVE_POINTS = 300

/** Both series' curves, at returns z chosen for drawing. */
export interface Curves {
  thresholds: number[]
  a: number[]
  b: number[]
}

/** A return at which a gap is widest. */
export interface GapLocation {
  threshold: number
  isGain?: boolean
}

export const gapLocationsOf = ({ threshold, sides }: Omit<DominanceViolation, 'statistic'>): GapLocation[] =>
  (sides ? [sides.loss.threshold, sides.gain.threshold] : [threshold]).flatMap((at, side) =>
    at === null ? [] : { threshold: at, isGain: side === 1 },
  )

/**
 * The index of the nearest threshold. Where the curve jumps, the threshold occurs twice and the second is for gains.
 */
export function positionOf({ threshold, isGain }: GapLocation, { thresholds }: Curves): number {
  const nearest = indexOfMax(thresholds.map((z) => -Math.abs(z - threshold)))
  return isGain ? thresholds.lastIndexOf(thresholds[nearest]) : nearest
}

/** The series may differ in length. The thresholds include the returns at which the gaps are widest. */
export function curvesOf(
  a: Float64Array,
  b: Float64Array,
  criterion: Criterion,
  limits: Omit<CriterionRange, 'criterion'> = {},
): Curves {
  const criterionRange = { ...limits, criterion }
  const [sortedA, sortedB] = [sortSeries(a), sortSeries(b)]
  // All returns of a series share one weight. B's is scaled so that the two series have the same total.
  const inSlot = ({ values }: SortedSeries, slot: number) => ({
    values,
    rows: new Int32Array(values.length).fill(slot),
  })
  const evaluationPoints = evaluationPointsOf(pool(inSlot(sortedA, 0), inSlot(sortedB, 1)), criterionRange)
  const widest = violationsOf(evaluationPoints, Float64Array.of(1, a.length / b.length), a.length)
    .flatMap(gapLocationsOf)
    .map(({ threshold }) => threshold)
  const thresholds = [...new Set([...thinned(evaluationPoints), ...widest])].sort((x, y) => x - y)
  // Markowitz's curve jumps at the reference point, so each side gets its own point there.
  const jump =
    criterion === 'markowitz' ? thresholds.indexOf(limits.referencePoint ?? USUAL_REFERENCE_POINT) : -1
  if (jump >= 0) thresholds.splice(jump, 0, thresholds[jump])
  return {
    thresholds,
    a: curveAt(sortedA, thresholds, criterionRange),
    b: curveAt(sortedB, thresholds, criterionRange),
  }
}

/**
 * A subset of the returns to draw, spread evenly by both rank and value. Above order 2 the curves bend between returns,
 * so an even grid is added.
 */
function thinned({ values: all, signs, first, last, criterion }: EvaluationPoints): number[] {
  const values = all.subarray(first, Math.max(first, last) + 1)
  const [low, span] = [values[0], values[values.length - 1] - values[0]]
  const bandOf = (step: number): number =>
    Math.floor((CURVE_POINTS / 2) * (step / (values.length - 1) + (values[step] - low) / span))
  const kept = values.filter(
    (_, step) => step === 0 || signs[first + step] === 0 || bandOf(step) > bandOf(step - 1),
  )
  const even =
    orderOf(criterion) > 2
      ? range(CURVE_POINTS / 5).map((step) => low + (5 * span * step) / CURVE_POINTS)
      : []
  return [...kept, ...even]
}

function curveAt(
  series: SortedSeries,
  thresholds: readonly number[],
  criterionRange: CriterionRange,
): number[] {
  const { criterion, referencePoint = USUAL_REFERENCE_POINT } = criterionRange
  const curve = integralsAt(series.values, thresholds, orderOf(criterion))
  if (criterion === 'prospect') {
    const [atReference] = integralsAt(series.values, [referencePoint], 2)
    return curve.map((value) => Math.abs(value - atReference))
  }
  if (criterion !== 'markowitz') return curve
  const average = mean(series.values)
  const isGain = (index: number): boolean =>
    thresholds[index] > referencePoint || thresholds[index - 1] === referencePoint
  return curve.map((value, index) => (isGain(index) ? thresholds[index] - average - value : value))
}

/** J(z) of the order, for ascending returns and thresholds. */
function integralsAt(values: Float64Array, thresholds: readonly number[], order: number): number[] {
  const integrals = new Float64Array(order)
  let position = values[0]
  let passed = 0
  const moveTo = (z: number): void => {
    if (z <= position) return
    advance(integrals, z - position)
    position = z
  }
  return thresholds.map((z) => {
    while (passed < values.length && values[passed] < z + TIE) {
      moveTo(values[passed++])
      integrals[0]++
    }
    moveTo(z)
    return integrals[order - 1] / values.length
  })
}
