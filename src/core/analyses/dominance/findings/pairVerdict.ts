// What the two tests of a pair may be taken to mean. A finding comes from a rejection, never from the lack of one.
import { range } from '../../../numeric'
import { rejects } from '../../../resampling/inference'
import { pairsAmong, positionOfTest } from '../pairTests/problem'
import type { DominanceResult, PairTest } from '../result'

/**
 * `shown`: A is better for all. `depends`: some prefer A and some B. `unseparated`: neither claim is rejected.
 * Otherwise some prefer A, and in the sample either all did (`aheadInSample`) or the curves cross (`somePrefer`).
 */
export type PairOutcome = 'shown' | 'depends' | 'aheadInSample' | 'somePrefer' | 'unseparated'

/** Both directions of a pair. If one series is ahead, by a test or else in the sample, it is `forward.a`. */
export interface PairVerdict {
  outcome: PairOutcome
  forward: PairTest
  backward: PairTest
}

export const claimOf = ({ a, b }: PairTest): string => `${a} dominates ${b}`

/** The test of "a dominates b", by the series' positions. */
export const testOf = (
  pairs: readonly PairTest[],
  series: readonly string[],
  a: number,
  b: number,
): PairTest => pairs[positionOfTest(series.length, a, b)]

/** Both directions of the charted pair. */
export function testsInFocus(
  pairs: readonly PairTest[],
  { series, focus }: DominanceResult,
): [PairTest, PairTest] {
  const [a, b] = [focus.a, focus.b].map((name) => series.indexOf(name))
  return [testOf(pairs, series, a, b), testOf(pairs, series, b, a)]
}

export const pairVerdictsOf = ({ pairs, series }: Pick<DominanceResult, 'pairs' | 'series'>): PairVerdict[] =>
  pairsAmong(series.length).map(([a, b]) =>
    pairVerdictOf(testOf(pairs, series, a, b), testOf(pairs, series, b, a)),
  )

/** A gap at the very end of the range has no area, so an integral of 0 is not enough. */
const holdsInSample = ({ statistic, threshold, failedEndConditions = [] }: PairTest): boolean =>
  statistic === 0 && threshold === null && failedEndConditions.length === 0

/** Dominance in the sample in one direction only. Identical distributions dominate each other, so neither is ahead. */
export const isAheadInSample = (forward: PairTest, backward: PairTest): boolean =>
  holdsInSample(forward) && !holdsInSample(backward)

export function pairVerdictOf(forward: PairTest, backward: PairTest): PairVerdict {
  if (forward.rejected && backward.rejected) return { outcome: 'depends', forward, backward }
  if (forward.rejected || (!backward.rejected && isAheadInSample(backward, forward)))
    return pairVerdictOf(backward, forward)
  if (!backward.rejected) return { outcome: 'unseparated', forward, backward }
  const outcome = forward.shown ? 'shown' : holdsInSample(forward) ? 'aheadInSample' : 'somePrefer'
  return { outcome, forward, backward }
}

export function undominatedOf(series: readonly string[], pairs: readonly PairTest[]): string[] {
  const beaten = new Set(pairs.filter(({ shown }) => shown).map(({ b }) => b))
  return series.filter((name) => !beaten.has(name))
}

export function tiersOf(series: readonly string[], pairs: readonly PairTest[]): string[][] {
  const isAhead = (a: number, b: number): boolean =>
    a !== b && isAheadInSample(testOf(pairs, series, a, b), testOf(pairs, series, b, a))
  const tiers: string[][] = []
  for (let left = range(series.length); left.length > 0;) {
    const unbeaten = left.filter((one) => !left.some((other) => isAhead(other, one)))
    // Ties within rounding error could make dominance cyclic, and leave no series unbeaten.
    const tier = unbeaten.length > 0 ? unbeaten : left
    tiers.push(tier.map((index) => series[index]))
    left = left.filter((index) => !tier.includes(index))
  }
  return tiers
}

/**
 * The p-values to check for being near the level. Among many series some always are, so only those that decide `shown`
 * count.
 */
export function pValuesBehindHeadline(result: Pick<DominanceResult, 'pairs' | 'series' | 'alpha'>): number[] {
  if (result.series.length === 2) return result.pairs.map(({ pValue }) => pValue)
  const reverseOf = ({ shownPValueAdjusted }: PairTest, reverse: PairTest): number[] =>
    rejects(shownPValueAdjusted, result.alpha) ? [reverse.pValueAdjusted] : []
  return pairVerdictsOf(result).flatMap(({ forward, backward }) => [
    ...reverseOf(forward, backward),
    ...reverseOf(backward, forward),
  ])
}
