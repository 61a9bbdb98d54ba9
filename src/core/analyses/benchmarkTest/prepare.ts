import type { SampleOptions } from '../../data/options'
import { buildSample, type Sample } from '../../data/sample'
import { areIdentical } from '../../data/sampleChecks'
import type { Source } from '../../data/source'
import { isBehavioural, type Criterion } from '../../dominance/criteria'
import { InputError } from '../../errors'
import { feasibleGroups } from '../../portfolio/feasible/conflicts'
import { groupsOf, type Group } from '../../portfolio/feasible/feasibleSet'
import { risklessHolding } from '../../portfolio/minimumRisk/riskless'
import { WORK_OF_EFFORT } from '../../portfolio/model/effort'
import type { Market } from '../../portfolio/model/market'
import { loadHighs } from '../../portfolio/solvers/highs'
import { inferWithin, type Bounds } from '../../resampling/bounded'
import { distributionOf, type Distribution } from '../../resampling/distribution'
import { rejects } from '../../resampling/inference'
import { volatilityWarnings } from '../../resampling/measured'
import { bootstrapBeside, resolvePlan, type Plan } from '../../resampling/plan'
import { resamplingWarnings, sizeWarnings } from '../../resampling/warnings'
import { defineTask, type RunContext } from '../../task'
import { quote } from '../../text'
import { byAsset } from '../common/holdings'
import { hasLimits, limitsInWords } from '../common/limits'
import { byName } from '../common/riskless'
import { Appraisal } from '../performance/compute'
import { mixOf, recordsOf } from '../performance/records'
import type { BenchmarkTestOptions } from './options'
import { CHALLENGER } from './result'
import { unheldWarnings } from './unheldWarnings'

/** The input shared by the tasks of the efficiency and admissibility tests. */
export interface BenchmarkProblem {
  market: Market
  groups: Group[]
  /** The work allowed, as a multiple of the standard effort. */
  effort: number
  plan: Plan
  seed: number
}

/** A further test, run because the bounds on p leave the verdict open. */
export interface SecondStep {
  pValue: number
  distribution: Distribution
}

const groupsTask = defineTask('benchmarkTest.groups', async (groups: Group[]) =>
  feasibleGroups(await loadHighs(), groups),
)

const risklessTask = defineTask(
  'benchmarkTest.riskless',
  async (mix: { assets: readonly Float64Array[]; groups: Group[]; weights: readonly number[] }) =>
    risklessHolding(await loadHighs(), mix.assets, mix.groups, mix.weights),
)

export const SHARED_TASKS = [groupsTask, risklessTask]

export const benchmarkTestSample = (
  options: SampleOptions & Pick<BenchmarkTestOptions, 'benchmark' | 'assets'>,
  sources: readonly Source[],
): Sample =>
  buildSample(sources, options, {
    required: [options.benchmark],
    list: options.assets,
    fewestListed: 1,
    listName: 'assets',
  })

/**
 * Returns the problem for the tasks, and `conclude`, which turns their output into the fields that both tests report.
 */
export async function prepareBenchmarkTest(
  options: BenchmarkTestOptions & SampleOptions & { criterion: Criterion },
  sources: readonly Source[],
  context: RunContext,
) {
  const { run } = context
  const { alpha, seed, effort } = options
  const sample = benchmarkTestSample(options, sources)
  const [benchmark] = sample.required
  const names = sample.listed.map(({ name }) => name)
  const isLimited = hasLimits(options)
  const asked = groupsOf(options, names, sample.summary.dropped.series)
  const { groups, warnings } = isLimited ? await run(groupsTask, asked) : { groups: asked, warnings: [] }
  const held = [...new Set(groups.flatMap(({ members }) => members))]
  if (held.every((asset) => areIdentical(sample.listed[asset], benchmark))) {
    throw new InputError(
      `The assets hold nothing but the benchmark ${quote(benchmark.name)} itself. Add other assets to mix.`,
    )
  }
  const market = { benchmark: benchmark.returns, assets: sample.listed.map(({ returns }) => returns) }
  const pairs = held.map((asset): [number, number] => [0, asset + 1])
  const contrasts = { columns: [market.benchmark, ...market.assets], pairs }
  const plan = await resolvePlan(options.resampling, contrasts, run)
  const ofVolatility = await volatilityWarnings(plan, contrasts, run)
  const setting = { plan, rows: sample.summary.observations, alpha }

  async function appraise(weights: readonly number[]) {
    const records = recordsOf(sample, [benchmark, mixOf(CHALLENGER, sample.listed, weights)])
    const appraisal = await Appraisal.of(records, options.riskAversion, context)
    // A rolling window (`span`) has no charts, so it needs no certainty equivalents or growth curves.
    if (options.span || !appraisal.figures.performance) return appraisal.figures
    const bootstrap = isBehavioural(options.criterion)
      ? undefined
      : { plan: await bootstrapBeside(plan, contrasts, run), seed, alpha }
    return { ...appraisal.figures, ...(await appraisal.worthAndGrowth([1, 0], bootstrap)) }
  }

  async function conclude(
    statisticBounds: Bounds,
    weights: readonly number[],
    [found, upperBounds]: Float64Array[],
    secondStep?: SecondStep,
  ) {
    context.collect?.(statisticBounds[0], found)
    const inference = inferWithin(statisticBounds, found, upperBounds, setting)
    const distribution = distributionOf(inference.statistic, found, setting)
    const isSecondDecisive = !inference.certified && secondStep && rejects(secondStep.pValue, alpha)
    const decisive = isSecondDecisive ? secondStep : { pValue: inference.pValue, distribution }
    // The second step runs only while the lower bound rejects, so its finding rests on that bound too.
    const decidingPValues = isSecondDecisive
      ? [secondStep.pValue, inference.pValueBounds[0]]
      : [inference.pValue, ...(secondStep && !inference.certified ? [secondStep.pValue] : [])]
    // A rolling window has no verdict of its own to explain.
    const holding = options.span
      ? undefined
      : await run(risklessTask, { assets: market.assets, groups, weights })
    return {
      benchmark: benchmark.name,
      assets: names,
      ...limitsInWords(options, groups, names),
      isLimited,
      ...sample.summary,
      alpha,
      seed,
      effort,
      resampling: plan,
      ...inference,
      weights: byAsset(names, weights),
      riskless: byName(holding, names),
      warnings: [
        ...sample.warnings,
        ...warnings,
        ...unheldWarnings(options, sources),
        ...resamplingWarnings(options.resampling, setting, decidingPValues),
        ...sizeWarnings('the claim', decisive.pValue, decisive.distribution, alpha),
        ...ofVolatility,
      ],
      distribution,
      ...(await appraise(weights)),
    }
  }
  const problem: BenchmarkProblem = { market, groups, effort: WORK_OF_EFFORT[effort], plan, seed }
  return { problem, conclude }
}
