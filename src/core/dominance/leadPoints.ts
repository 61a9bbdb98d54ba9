// The points at which A's lead over B, −D(z), must be significant for dominance to be shown. The test itself is in
// analyses/dominance/pairTests/shown.ts. Its range leaves out the thin tails, after Davidson and Duclos (2006).
//
// The points are the 5th to 95th percentiles of the pooled returns, from order 2 also the top of the range, and from
// order 3 the end conditions. That choice is this project's own. To serve every criterion, each point is held as a
// difference D(upper) − D(lower): prospect dominance, for one, measures the curve from the reference point.
import { clamp, firstPassing, range, TIE } from '../numeric'
import { isBehavioural, orderOf } from './criteria'
import type { EvaluationPoints } from './evaluationPoints'
import type { Pooled } from './pooled'
import { advance } from './taylor'

/** The 5th to the 95th. */
const PERCENTILES = range(91).map((index) => index + 5)
/** Rounding errors stay below this share of a curve's own size. */
const ROUNDING = 1e-12

/** Two indices into the list of curve values. The second value is subtracted from the first. */
export type LeadPoint = readonly [upper: number, lower: number]

/** Nearly every point subtracts nothing. All pairs share those, which spares the garbage collector. */
const PLAIN_POINTS = range(PERCENTILES.length + 2).map((upper): LeadPoint => [upper, 0])
const pointOf = (upper: number, lower: number): LeadPoint =>
  lower === 0 && upper < PLAIN_POINTS.length ? PLAIN_POINTS[upper] : [upper, lower]

/**
 * The points index a list of curve values: first 0, then D at each threshold, and from order 3 the end conditions,
 * which are D_2 to D_(j−1) at the last threshold.
 */
export interface LeadPoints {
  order: number
  /** Ascending, and some may repeat. Each is one of the evaluation points. */
  thresholds: number[]
  points: LeadPoint[]
  /** The first and the last percentile under test. Null if none is, and then there are no points. */
  span: [low: number, high: number] | null
  /** The lowest pooled return. */
  lowest: number
}

export const curveValueCount = ({ order, thresholds }: LeadPoints): number =>
  1 + thresholds.length + Math.max(0, order - 2)

export function leadPointsOf(evaluationPoints: EvaluationPoints): LeadPoints {
  const { criterion, values, first, last } = evaluationPoints
  const order = orderOf(criterion)
  const { count, valueOfRank } = rankedReturns(evaluationPoints)
  const [lowest, highest] = [valueOfRank(1), valueOfRank(count)]
  const percentiles = PERCENTILES.map((percent) => valueOfRank(Math.ceil((count * percent) / 100))).filter(
    (z) => first <= last && z > values[first] - TIE && z < values[last] + TIE,
  )
  if (percentiles.length === 0) return { order, thresholds: [], points: [], span: null, lowest }
  const inside = (z: number): number => clamp(z, lowest, highest)
  const thresholds =
    order === 1
      ? percentiles.filter((z) => z < highest - TIE)
      : endsOf(evaluationPoints).map(inside).reduce(inserted, percentiles)
  let below = 0
  // The search starts where the last one ended, since the points come nearly in order.
  const positionOf = (z: number): number => {
    if (z <= lowest) return 0
    while (below > 0 && thresholds[below - 1] >= z) below--
    while (thresholds[below] < z) below++
    return 1 + below
  }
  // Leave out leads that are 0 by definition: at order 1 from the highest return on, and at higher orders over an
  // interval that lies outside the returns.
  const points = order === 1 ? thresholds.map((_, index) => pointOf(index + 1, 0)) : []
  for (const interval of order === 1 ? [] : intervalsOf(evaluationPoints, percentiles)) {
    const upper = inside(interval[0])
    const lower = inside(interval[1])
    if (upper - lower >= TIE) points.push(pointOf(positionOf(upper), positionOf(lower)))
  }
  if (points.length === 0) return { order, thresholds: [], points, span: null, lowest }
  for (let lower = 2; lower < order; lower++) points.push([thresholds.length + lower - 1, 0])
  return { order, thresholds, points, span: [percentiles[0], percentiles[percentiles.length - 1]], lowest }
}

function inserted(ascending: number[], z: number): number[] {
  const position = firstPassing(ascending.length, (index) => ascending[index] >= z)
  return ascending.toSpliced(position, 0, z)
}

/** The thresholds that are needed besides the percentiles. */
const endsOf = ({ criterion, values, first, last, pivot }: EvaluationPoints): number[] =>
  isBehavioural(criterion) ? [values[first], values[last], values[pivot], Infinity] : [values[last]]

/** Ranks count from 1 and skip the marks, which are not returns. */
function rankedReturns({ values, signs }: EvaluationPoints) {
  const marks: number[] = []
  for (let step = signs.indexOf(0); step >= 0; step = signs.indexOf(0, step + 1)) marks.push(step)
  return {
    count: values.length - marks.length,
    valueOfRank: (rank: number): number =>
      values[marks.reduce((step, mark) => (mark <= step ? step + 1 : step), rank - 1)],
  }
}

type Interval = [upper: number, lower: number]

/** From order 2: an interval for each percentile, and one that covers the whole range, or the whole of each side. */
function intervalsOf(
  { criterion, values, first, last, pivot }: EvaluationPoints,
  percentiles: number[],
): Interval[] {
  const [low, high, reference] = [values[first], values[last], values[pivot]]
  const losses = (end: number): number[] =>
    low <= reference ? [...percentiles.filter((z) => z <= reference), end] : []
  const gains = (end: number): number[] =>
    high >= reference ? [...percentiles.filter((z) => z >= reference), end] : []
  if (criterion === 'prospect')
    return [
      ...losses(low).map((z): Interval => [reference, z]),
      ...gains(high).map((z): Interval => [z, reference]),
    ]
  if (criterion === 'markowitz')
    return [
      ...losses(Math.min(reference, high)).map((z): Interval => [z, -Infinity]),
      ...gains(Math.max(reference, low)).map((z): Interval => [Infinity, z]),
    ]
  return [...percentiles, high].map((z) => [z, -Infinity])
}

/** The weighted difference at each point. Above 0, B leads. The returns need not be those that the points came from. */
export function differencesAt(
  { order, thresholds, points }: LeadPoints,
  { values, rows, signs }: Pooled,
  weights: Float64Array,
): number[] {
  const derivatives = new Float64Array(order)
  const curveValues = [0]
  let position = Math.min(values[0], thresholds[0])
  let step = 0
  for (const z of thresholds) {
    for (const end = order === 1 ? z + TIE : z; step < values.length && values[step] < end; step++) {
      // Order 2 is inlined for speed, as this runs for every return of every pair.
      if (order === 2) derivatives[1] += derivatives[0] * (values[step] - position)
      else advance(derivatives, values[step] - position)
      position = values[step]
      derivatives[0] += signs[step] * weights[rows[step]]
    }
    if (order === 2) derivatives[1] += derivatives[0] * (z - position)
    else advance(derivatives, z - position)
    position = z
    curveValues.push(derivatives[order - 1])
  }
  curveValues.push(...derivatives.subarray(1, order - 1))
  return points.map((point) => curveValues[point[0]] - curveValues[point[1]])
}

/** For each point, the size below which a difference is rounding error. `weight` is the total weight of one series. */
export function roundingAt({ order, thresholds, points, lowest }: LeadPoints, weight: number): number[] {
  return points.map((point) => {
    const upper = point[0]
    const isEndCondition = upper > thresholds.length
    const reach = thresholds[Math.min(upper, thresholds.length) - 1] - lowest
    const power = isEndCondition ? upper - thresholds.length : order - 1
    return ROUNDING * weight * (power === 1 ? reach : reach ** power)
  })
}
