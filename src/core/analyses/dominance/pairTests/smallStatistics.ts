// Inference counts a resample within `TIE` of a statistic as reaching it. An integral can be far smaller than that and
// still be no rounding error: at order 6, `l2` is in returns to the power 11. So a small one is magnified first, by a
// power of 2, which changes no digit.
import { isIntegral } from '../../../dominance/distances'
import { distributionOf, type Distribution } from '../../../resampling/distribution'
import { infer, type Inference, type TestSetting } from '../../../resampling/inference'
import type { PairwiseProblem } from './problem'

export type PairSetting = TestSetting & { problem: Pick<PairwiseProblem, 'distance'> }

function magnified(statistic: number, resampled: Float64Array, { problem }: PairSetting) {
  if (!isIntegral(problem.distance) || statistic === 0 || statistic >= 1)
    return { factor: 1, values: resampled }
  const factor = 2 ** -Math.floor(Math.log2(statistic))
  return { factor, values: resampled.map((value) => value * factor) }
}

export function inferAtAnyScale(statistic: number, resampled: Float64Array, setting: PairSetting): Inference {
  const { factor, values } = magnified(statistic, resampled, setting)
  const inference = infer(statistic * factor, values, setting)
  const criticalValues = inference.criticalValues.map(({ level, value }) => ({
    level,
    value: value === null ? null : value / factor,
  }))
  return { ...inference, criticalValues }
}

export function distributionAtAnyScale(
  statistic: number,
  resampled: Float64Array,
  setting: PairSetting,
): Distribution {
  const distribution = distributionOf(statistic, resampled, setting)
  const { factor, values } = magnified(statistic, resampled, setting)
  if (factor === 1 || !distribution.pValueBySize) return distribution
  return { ...distribution, pValueBySize: distributionOf(statistic * factor, values, setting).pValueBySize }
}
