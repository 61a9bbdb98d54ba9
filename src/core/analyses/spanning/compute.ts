import type { SampleOptions } from '../../data/options'
import type { Source } from '../../data/source'
import { range } from '../../numeric'
import { RISK_AVERSION } from '../../performance/riskAversion'
import type { RunContext } from '../../task'
import { byAsset } from '../common/holdings'
import { Appraisal } from '../performance/compute'
import { mixOf, recordsOf } from '../performance/records'
import { testCandidates } from './candidates'
import { frontiersTask, worthTask } from './hindsightTasks'
import type { SpanningOptions } from './options'
import { MIX_NAMES, type ChoiceWorth, type SpanningResult } from './result'
import type { SpanningSample } from './sample'
import type { SpanningProblem } from './tasks'
import { testSpanning } from './test'

export async function computeSpanning(
  options: SpanningOptions & SampleOptions,
  sources: readonly Source[],
  context: RunContext,
): Promise<SpanningResult> {
  const tested = await testSpanning(options, sources, context)
  const { test, sample, problem } = tested
  if (options.span) return test

  const { riskAversion = RISK_AVERSION.typical } = options
  const mixes = [test.weightsWithout, test.weights].map((weights, side) =>
    mixOf(
      side === 0 ? MIX_NAMES.without : MIX_NAMES.with,
      sample.listed,
      sample.listed.map(({ name }) => (Object.hasOwn(weights, name) ? weights[name] : 0)),
    ),
  )
  const [appraisal, frontiers, worth, candidates] = await Promise.all([
    Appraisal.of(recordsOf(sample, mixes), riskAversion, context),
    context.run(frontiersTask, problem),
    worthOfChoice(sample, problem, riskAversion, context),
    test.added.length > 1 ? testCandidates(tested, context) : undefined,
  ])
  return {
    ...test,
    ...appraisal.figures,
    growth: (await appraisal.worthAndGrowth([0, 1])).growth,
    frontiers,
    choiceWorth: worth?.together,
    candidates: candidates
      ?.map((candidate, index) => ({ ...candidate, gain: worth?.alone[index] }))
      .sort((one, other) => other.statistic - one.statistic),
  }
}

/** The worth of all the added assets at each risk aversion, and of each alone at the chosen one. */
async function worthOfChoice(
  { listed, heldCount, periodsPerYear }: SpanningSample,
  problem: SpanningProblem,
  chosen: number,
  { run }: RunContext,
): Promise<{ together: ChoiceWorth[]; alone: number[] } | undefined> {
  const bases = new Set(listed.flatMap((series) => series.bases))
  if (bases.has('plain')) return undefined
  // As in the performance figures: if only some are excess returns already, all are compared as such.
  const assets = listed.map((series) => (bases.size > 1 ? series.returns : series.totalReturns))
  const names = listed.map(({ name }) => name)
  const added = range(listed.length).slice(heldCount)
  const { low, typical, high } = RISK_AVERSION
  const aversions = [...new Set([low, typical, high, chosen])].sort((one, other) => one - other)
  const [without, withAll, alone] = await Promise.all(
    [
      aversions.map((riskAversion) => ({ riskAversion, added: [] })),
      aversions.map((riskAversion) => ({ riskAversion, added })),
      added.length > 1 ? added.map((asset) => ({ riskAversion: chosen, added: [asset] })) : [],
    ].map(async (cases) => {
      const found = await run(worthTask, { ...problem, assets, periodsPerYear, cases })
      return found.every((best) => best !== null) ? found : undefined
    }),
  )
  if (!without || !withAll || !alone) return undefined
  const base = without[aversions.indexOf(chosen)].worth
  return {
    together: aversions.map((riskAversion, index) => ({
      riskAversion,
      without: without[index].worth,
      // The two searches stop within a tolerance, which must not show as a loss.
      with: Math.max(without[index].worth, withAll[index].worth),
      weights: byAsset(names, withAll[index].weights),
      weightsWithout: byAsset(names.slice(0, heldCount), without[index].weights),
    })),
    alone: alone.map(({ worth }) => Math.max(0, worth - base)),
  }
}
