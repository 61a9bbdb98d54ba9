import { isBehavioural } from '../../../dominance/criteria'
import { range } from '../../../numeric'
import type { RankingTest } from '../../../performance/ruledOut'
import type { RunContext } from '../../../task'
import { Appraisal } from '../../performance/compute'
import type { Records } from '../../performance/records'
import type { PairwiseProblem } from '../pairTests/problem'
import type { PairJob } from '../pairTests/testPairs'
import type { Findings, Preliminary, Ranked } from '../result'
import type { Rows } from '../rows'

/**
 * The compared series, as input to the performance figures. Regression residuals are treated as returns, and
 * standardised GARCH shocks as plain numbers.
 */
export function recordsCompared(
  { inputSeries, calendars }: Rows,
  problem: PairwiseProblem,
  { residuals, distress }: Pick<Preliminary, 'residuals' | 'distress'>,
): Records {
  const series = inputSeries.map(({ name, returns, totalReturns, bases, timeline }, index) => {
    if (!residuals) return { name, returns, totalReturns, bases, timeline }
    const { values, model } = problem.comparedSeries[index]
    const basis = residuals.garch || bases.includes('plain') ? ('plain' as const) : ('asGiven' as const)
    return { name, returns: values, totalReturns: values, bases: [basis], timeline, model }
  })
  return { series, calendars, distressMasks: distress && problem.masks }
}

/** Positions from the highest tier down, and within a tier by mean. */
function orderBySample(
  series: readonly string[],
  tiers: readonly string[][],
  means: readonly number[],
): number[] {
  const tierOf = series.map((name) => tiers.findIndex((tier) => tier.includes(name)))
  return range(series.length).sort((one, other) => tierOf[one] - tierOf[other] || means[other] - means[one])
}

export interface Appraised {
  appraisal: Appraisal
  /** By the series' position. Absent where the series are not ranked by worth. */
  rankingTests?: Map<number, RankingTest>
}

/** All that the ranking needs besides the tests of the pairs. */
export async function appraise(
  records: Records,
  { problem, bootstrap, seed, alpha }: PairJob,
  riskAversion: number | undefined,
  context: RunContext,
): Promise<Appraised> {
  const appraisal = await Appraisal.of(records, riskAversion, context)
  // Power utility belongs to neither the prospect nor the Markowitz class, so those are not ranked by it.
  if (records.series.length <= 2 || isBehavioural(problem.criterionRange.criterion)) return { appraisal }
  return { appraisal, rankingTests: await appraisal.rankingTests({ plan: bootstrap, seed, alpha }) }
}

export function rankingOf(
  series: readonly string[],
  { tiers, means }: Findings,
  { appraisal, rankingTests }: Appraised,
): Ranked[] {
  const { certaintyEquivalents } = appraisal
  const order = orderBySample(series, tiers, means)
  const rankedAt = (index: number): Ranked => ({
    name: series[index],
    certaintyEquivalent: certaintyEquivalents[index],
  })
  if (!rankingTests) return order.map(rankedAt)
  const worthAt = (index: number): number =>
    (rankingTests.has(index) ? certaintyEquivalents[index] : null) ?? -Number.MAX_VALUE
  return order
    .sort((one, other) => worthAt(other) - worthAt(one))
    .map((index) => ({ ...rankedAt(index), ...rankingTests.get(index) }))
}

/**
 * Whether the headline may name series that are ruled out as best. Among many equal series some are often ruled out by
 * chance, so it takes a rejection after adjustment, or that all but the first are ruled out.
 */
export const findsDifferences = (ranking: readonly Ranked[]): boolean =>
  ranking.some(({ ruledOutAdjusted }) => ruledOutAdjusted) ||
  ranking.slice(1).every(({ ruledOut }) => ruledOut)
