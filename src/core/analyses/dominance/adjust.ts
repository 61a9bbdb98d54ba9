import { extent } from '../../numeric'
import { drawsForHolm, holmAdjusted } from '../../resampling/holm'
import { infer, rejects, type TestSetting } from '../../resampling/inference'
import { formatCount } from '../../text'
import type { DominanceResult, Maximality, PairTest } from './result'
import type { TestedPairs } from './testPairs'

export type Adjustment = Pick<DominanceResult, 'adjustment' | 'drawsForHolm' | 'warnings'>

/** Whether verdicts on this many series can follow Holm-adjusted p-values. */
export function adjustmentFor(series: number, { plan, alpha }: TestSetting): Adjustment {
  if (series === 2) return { adjustment: 'none', warnings: [] }
  if (plan.method === 'subsample') {
    const caution =
      'Subsamples overlap, so they cannot measure very small p-values, and the adjustment for many tests is too lenient. Confirm the pairs with a bootstrap.'
    return { adjustment: 'holm', warnings: [caution] }
  }
  const tests = series * (series - 1)
  const needed = drawsForHolm(tests, alpha)
  if (plan.draws >= needed) return { adjustment: 'holm', warnings: [] }
  const warning = `The verdicts are not adjusted for making ${formatCount(tests)} tests at once, so some rejections may be chance. Use at least ${formatCount(needed)} draws to adjust them.`
  return { adjustment: 'none', drawsForHolm: needed, warnings: [warning] }
}

export const decidingPValue = (
  test: Pick<PairTest, 'pValue' | 'pValueHolm'>,
  adjustment: Adjustment['adjustment'],
): number => (adjustment === 'holm' ? (test.pValueHolm ?? test.pValue) : test.pValue)

export function judgePairs(
  { tests }: TestedPairs,
  names: readonly string[],
  setting: TestSetting,
): PairTest[] {
  const { adjustment } = adjustmentFor(names.length, setting)
  const holm = names.length > 2 ? holmAdjusted(tests.map(({ pValue }) => pValue)) : []
  return tests.map((test, index) => {
    const pValues = { pValue: test.pValue, pValueHolm: holm.at(index) }
    const rejected = rejects(decidingPValue(pValues, adjustment), setting.alpha)
    return { ...test, a: names[test.a], b: names[test.b], ...pValues, rejected }
  })
}

/** The recentred minimum rejects a true null far too often, so a bootstrap takes the largest pairwise p-value. */
export function maximalityOf({ tests, minima }: TestedPairs, setting: TestSetting): Maximality {
  const [statistic] = extent(tests.map((test) => test.statistic))
  const ofMinimum = infer(statistic, minima, setting).pValue
  const isBootstrap = setting.plan.method !== 'subsample'
  const pValue = isBootstrap ? extent(tests.map((test) => test.pValue))[1] : ofMinimum
  return {
    statistic,
    pValue,
    pValuePublished: isBootstrap ? ofMinimum : undefined,
    rejected: rejects(pValue, setting.alpha),
  }
}
