import { buildSample } from '../../data/sample'
import { areIdentical } from '../../data/sampleChecks'
import type { Source } from '../../data/source'
import { InputError } from '../../errors'
import { sum } from '../../numeric'
import type { Market } from '../../portfolio/market'
import { distributionOf } from '../../resampling/distribution'
import { bootstrapPValue, countReaching, infer, rejects } from '../../resampling/inference'
import { resolvePlan, type Plan } from '../../resampling/plan'
import { runInSlices } from '../../resampling/slices'
import { resamplingWarnings } from '../../resampling/warnings'
import { resampleCount } from '../../resampling/weights'
import type { RunContext } from '../../task'
import { countOf, quote } from '../../text'
import type { EfficiencyOptions } from './options'
import type { Bounds, EfficiencyResult } from './result'
import { drawsTask, statisticTask, windowsTask } from './tasks'

/** Rough costs in steps of the weighted pass, for each row and asset. They only size the slices. */
const STEPS = { draw: 10, window: 1000 }

export async function computeEfficiency(
  options: EfficiencyOptions,
  sources: readonly Source[],
  context: RunContext,
): Promise<EfficiencyResult> {
  const { kind, criterion, alpha, seed } = options
  const sample = buildSample(sources, options, {
    required: [options.benchmark],
    list: options.assets,
    fewestListed: 1,
    listName: 'assets',
  })
  const [benchmark] = sample.required
  if (sample.listed.every((asset) => areIdentical(asset, benchmark))) {
    throw new InputError(
      `The assets hold nothing but the benchmark ${quote(benchmark.name)} itself. Add other assets to mix.`,
    )
  }
  const market = { benchmark: benchmark.returns, assets: sample.listed.map(({ returns }) => returns) }
  const pairs = market.assets.map((_, asset): [number, number] => [0, asset + 1])
  const plan = await resolvePlan(
    options.resampling,
    { columns: [market.benchmark, ...market.assets], pairs },
    context.run,
  )
  const setting = { plan, rows: sample.summary.observations, alpha }

  const { statisticBounds, weights, mixes, ...shown } = await context.run(statisticTask, market)
  const [statistic] = statisticBounds
  const { found, undecidedDraws } = await resample({ ...market, seed, statistic, mixes }, plan, context)
  const inference = infer(statistic, found, setting)
  const highest =
    undecidedDraws > 0
      ? bootstrapPValue(countReaching(statistic, found) + undecidedDraws, found.length)
      : inference.pValue
  const pValueBounds: Bounds = [inference.pValue, highest]
  const certified = rejects(inference.pValue, alpha) === rejects(highest, alpha)
  const undecided = `For ${countOf(undecidedDraws, 'draw')} the search could not prove on which side of the statistic they lie, so the verdict is not settled. Use fewer assets, or subsampling, which is solved exactly.`
  return {
    kind,
    criterion,
    benchmark: benchmark.name,
    assets: sample.listed.map(({ name }) => name),
    ...sample.summary,
    alpha,
    seed,
    resampling: plan,
    statistic,
    statisticBounds,
    ...inference,
    pValueBounds,
    certified,
    rejected: certified ? rejects(inference.pValue, alpha) : null,
    undecidedDraws,
    weights: Object.fromEntries(sample.listed.map(({ name }, asset) => [name, weights[asset]])),
    warnings: [
      ...sample.warnings,
      ...resamplingWarnings(options.resampling, setting, [inference.pValue]),
      ...(certified ? [] : [undecided]),
    ],
    ...shown,
    distribution: distributionOf(statistic, found, setting),
  }
}

async function resample(
  job: Market & { seed: number; statistic: number; mixes: number[][] },
  plan: Plan,
  context: RunContext,
) {
  const total = resampleCount(plan, job.benchmark.length)
  const size = job.benchmark.length * job.assets.length
  if (plan.method === 'subsample') {
    const [found] = await runInSlices(
      windowsTask,
      { ...job, plan },
      { total, stepsEach: STEPS.window * size },
      context,
    )
    return { found, undecidedDraws: 0 }
  }
  const [found, provenBelow] = await runInSlices(
    drawsTask,
    { ...job, plan },
    { total, stepsEach: STEPS.draw * size },
    context,
  )
  return { found, undecidedDraws: total - countReaching(job.statistic, found) - sum(provenBelow) }
}
