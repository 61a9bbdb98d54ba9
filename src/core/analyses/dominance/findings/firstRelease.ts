import type { DominanceResult } from '../result'
import { tiersOf } from './pairVerdict'

/**
 * True for a result that the first release stored. It lacks the test that can show dominance, `pValueAdjusted`, tiers,
 * means, a ranking and performance figures, so it is presented without them.
 */
export const isOfFirstRelease = (result: DominanceResult): boolean => !Object.hasOwn(result, 'tiers')

export const tiersIn = (result: DominanceResult): string[][] =>
  isOfFirstRelease(result) ? tiersOf(result.series, result.pairs) : result.tiers
