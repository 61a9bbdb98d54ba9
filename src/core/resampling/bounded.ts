// Inference when the statistic S and its resamples S* are known only within bounds, as in the efficiency test. The
// lower bound on p counts the resamples with lower(S*) ≥ upper(S), and the upper bound those with upper(S*) ≥ lower(S).
// This is the project's own method.
import { infer, rejects, splitBySize, tieFloor, type Inference, type TestSetting } from './inference'

export type Bounds = [low: number, high: number]

/**
 * Subsamples whose bounds are this close, relative to their value, count as exact when `minVolatility` picks a size.
 */
const AS_GOOD_AS_EXACT = 1e-5

/** `pValue` and the critical values come from the best values found. */
export interface BoundedInference extends Inference {
  statistic: number
  /** Proven bounds. `statistic` is the lower one, which a portfolio attains. */
  statisticBounds: Bounds
  /** Proven. */
  pValueBounds: Bounds
  /** Both bounds give the same verdict. */
  certified: boolean
  /** The resamples that may lie on either side of the statistic. */
  undecidedDraws: number
}

/** Each resampled statistic lies between its `found` value and its upper bound. */
export function inferWithin(
  statisticBounds: Bounds,
  found: Float64Array,
  upperBounds: Float64Array,
  setting: TestSetting,
): BoundedInference {
  const [statistic, highest] = statisticBounds
  const inference = infer(statistic, found, setting)
  const isExact = found.every(
    (value, index) => upperBounds[index] - value <= AS_GOOD_AS_EXACT * Math.abs(value),
  )
  const pValueBounds: Bounds = [
    Math.min(inference.pValue, ...possiblePValues(highest, found, setting, isExact)),
    Math.max(inference.pValue, ...possiblePValues(statistic, upperBounds, setting, isExact)),
  ]
  return {
    statistic,
    statisticBounds,
    ...inference,
    pValueBounds,
    certified: rejects(pValueBounds[0], setting.alpha) === rejects(pValueBounds[1], setting.alpha),
    undecidedDraws: found.filter(
      (value, index) => value < tieFloor(highest) && upperBounds[index] >= tieFloor(statistic),
    ).length,
  }
}

/**
 * A p-value is monotone in the resampled statistics, so bounds on them bound it. The exception is `minVolatility`,
 * which might pick another size, so there the p-value of every size that it could pick is returned.
 */
function possiblePValues(
  statistic: number,
  resampled: Float64Array,
  setting: TestSetting,
  isExact: boolean,
): number[] {
  const { plan, rows } = setting
  if (plan.method !== 'subsample' || plan.rule !== 'minVolatility' || isExact || plan.sizes.length < 6)
    return [infer(statistic, resampled, setting).pValue]
  return splitBySize(resampled, plan, rows)
    .map(
      (windows, index) =>
        infer(statistic, windows, { ...setting, plan: { ...plan, sizes: [plan.sizes[index]] } }).pValue,
    )
    .slice(2, -2)
}
