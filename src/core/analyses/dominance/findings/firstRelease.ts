import type { DominanceResult } from '../result'
import { tiersOf } from './pairVerdict'

/**
 * Such a stored result lacks the test that can show dominance, `pValueAdjusted`, tiers, means, a ranking and figures.
 * It is worded from the tests that it has.
 */
export const isOfFirstRelease = (result: DominanceResult): boolean => !Object.hasOwn(result, 'tiers')

export const tiersIn = (result: DominanceResult): string[][] =>
  isOfFirstRelease(result) ? tiersOf(result.series, result.pairs) : result.tiers
