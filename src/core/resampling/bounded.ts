import { infer, rejects, splitBySize, tieFloor, type Inference, type TestSetting } from './inference'

export type Bounds = [low: number, high: number]

/** Windows whose bounds lie this near, relative to their value, choose the same subsample size. */
const AS_GOOD_AS_EXACT = 1e-5

/** `pValue` and the critical values come from the best values found. */
export interface BoundedInference extends Inference {
  statistic: number
  /** Proven. `statistic` is the lower one, which a portfolio attains. */
  statisticBounds: Bounds
  /** Proven. */
  pValueBounds: Bounds
  /** Both bounds give the same verdict. */
  certified: boolean
  /** The resamples that may lie on either side of the statistic. */
  undecidedDraws: number
}

/** Each resample lies between its `found` value and its `ceiling`. */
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

/** A p-value rises with each resample, except that `minVolatility` may then choose another size. So each is tried. */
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
