import { isIntegral } from '../../../dominance/distances'
import { extent } from '../../../numeric'
import { drawsForHolm, holmAdjusted } from '../../../resampling/holm'
import { rejects, type TestSetting } from '../../../resampling/inference'
import type { Method } from '../../../resampling/methods'
import type { DominanceResult, Maximality, PairTest } from '../result'
import { positionOfTest } from './problem'
import { inferAtAnyScale } from './smallStatistics'
import type { PairJob, TestedPairs } from './testPairs'

export type Adjustment = Pick<DominanceResult, 'adjustment' | 'isSingleStep' | 'drawsForHolm' | 'warnings'>

/** Which adjustment for multiple testing applies to these pairs. */
export function adjustmentOf({ tests, stepDown }: TestedPairs, { plan, alpha }: TestSetting): Adjustment {
  if (tests.length === 2) return { adjustment: 'none', warnings: [] }
  if (plan.method === 'subsample') {
    const caution =
      'Subsamples overlap, so they cannot measure very small p-values, and the adjustment for many tests is too lenient. Confirm the pairs with a bootstrap.'
    return { adjustment: 'holm', warnings: [caution] }
  }
  const needed = drawsForHolm(tests.length, alpha)
  return {
    adjustment: 'stepDown',
    isSingleStep: stepDown?.isSingleStep || undefined,
    drawsForHolm: plan.draws < needed ? needed : undefined,
    warnings: [],
  }
}

/** A result of the first release lacks `pValueAdjusted`. */
export const decidingPValue = (
  test: Pick<PairTest, 'pValue' | 'pValueHolm'> & { pValueAdjusted?: number },
  adjustment: Adjustment['adjustment'],
): number => test.pValueAdjusted ?? (adjustment === 'holm' ? (test.pValueHolm ?? test.pValue) : test.pValue)

export function judgePairs(
  { tests, stepDown }: TestedPairs,
  names: readonly string[],
  { alpha }: TestSetting,
): PairTest[] {
  const holmOf = (key: 'pValue' | 'shownPValue'): number[] =>
    names.length > 2 ? holmAdjusted(tests.map((test) => test[key])) : []
  const [holm, shownHolm] = [holmOf('pValue'), holmOf('shownPValue')]
  const adjusted = tests.map(({ pValue }, index) =>
    Math.max(pValue, (stepDown?.pValues ?? holm).at(index) ?? 0),
  )
  return tests.map((test, index) => {
    const { a, b, pValue, shownPValue } = test
    const shownPValueAdjusted = shownHolm.at(index) ?? shownPValue
    // The last condition uses the unadjusted p-value: a claim that its own test rejects must not count as shown.
    const shown =
      rejects(shownPValueAdjusted, alpha) &&
      rejects(adjusted[positionOfTest(names.length, b, a)], alpha) &&
      !rejects(pValue, alpha)
    // Spreading would give each test a hidden class of its own, which costs memory and slows every later read.
    return Object.assign({}, test as Omit<typeof test, 'a' | 'b'>, {
      a: names[a],
      b: names[b],
      pValueHolm: holm.at(index),
      pValueAdjusted: adjusted[index],
      rejected: rejects(adjusted[index], alpha),
      shownPValueAdjusted,
      shown,
    })
  })
}

/** Linton, Maasoumi and Whang's recentred minimum is one of widest gaps, in bootstrap draws that are never negative. */
export const hasPublishedMinimum = (
  { method }: { method: Method },
  { distance, numericalDelta }: Pick<DominanceResult, 'distance' | 'numericalDelta'>,
): boolean => method !== 'subsample' && !isIntegral(distance) && !numericalDelta

/**
 * The maximality test of Linton, Maasoumi and Whang (2003), section 2, whose statistic is the smallest pairwise one.
 * Their recentred bootstrap of that minimum rejects a true null far too often, so under a bootstrap the p-value here is
 * the largest pairwise one.
 */
export function maximalityOf({ tests, minima }: TestedPairs, job: PairJob): Maximality {
  const { plan, alpha, problem, numericalDelta } = job
  const [statistic] = extent(tests.map((test) => test.statistic))
  const ofMinimum = inferAtAnyScale(statistic, minima, job).pValue
  const isBootstrap = plan.method !== 'subsample'
  const pValue = isBootstrap ? extent(tests.map((test) => test.pValue))[1] : ofMinimum
  return {
    statistic,
    pValue,
    pValuePublished: hasPublishedMinimum(plan, { distance: problem.distance, numericalDelta })
      ? ofMinimum
      : undefined,
    rejected: rejects(pValue, alpha),
  }
}
