import { rejects } from '../../resampling/inference'
import { pairsAmong } from './contest'
import type { DominanceResult, PairTest } from './result'

/** `withinRange`: the test favours one side, whose sample fails an end condition. */
export const OUTCOMES = ['favours', 'withinRange', 'crosses', 'mayCross', 'unseparated'] as const

/** Both directions of a pair. Where only one claim is rejected, it is `backward`. */
export interface Reading {
  outcome: (typeof OUTCOMES)[number]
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
): PairTest => pairs[a * (series.length - 1) + (b > a ? b - 1 : b)]

/** Both directions of the charted pair. */
export function testsInFocus(pairs: readonly PairTest[], { series, focus }: DominanceResult): PairTest[] {
  const [a, b] = [focus.a, focus.b].map((name) => series.indexOf(name))
  return [testOf(pairs, series, a, b), testOf(pairs, series, b, a)]
}

export function readingsOf({
  pairs,
  series,
  alpha,
}: Pick<DominanceResult, 'pairs' | 'series' | 'alpha'>): Reading[] {
  return pairsAmong(series.length).map(([a, b]) =>
    readPair(testOf(pairs, series, a, b), testOf(pairs, series, b, a), alpha),
  )
}

export function readPair(forward: PairTest, backward: PairTest, alpha: number): Reading {
  if (forward.rejected === backward.rejected)
    return { outcome: forward.rejected ? 'crosses' : 'unseparated', forward, backward }
  if (forward.rejected) return readPair(backward, forward, alpha)
  // Adjusting makes rejections rarer. A claim that only the adjustment saves must not count as favoured.
  if (rejects(forward.pValue, alpha)) return { outcome: 'mayCross', forward, backward }
  return { outcome: forward.failedEndConditions?.length ? 'withinRange' : 'favours', forward, backward }
}

/** The claims that the data favour. */
export const favouredOf = (readings: readonly Reading[]): PairTest[] =>
  readings.filter(({ outcome }) => outcome === 'favours').map(({ forward }) => forward)

export function undominatedOf(series: readonly string[], readings: readonly Reading[]): string[] {
  const beaten = new Set(favouredOf(readings).map(({ b }) => b))
  return series.filter((name) => !beaten.has(name))
}
