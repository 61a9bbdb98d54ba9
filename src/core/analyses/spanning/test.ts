import type { SampleOptions } from '../../data/options'
import type { Source } from '../../data/source'
import { extent, mean, weightedSum } from '../../numeric'
import { groupsOf } from '../../portfolio/feasible/feasibleSet'
import { distributionOf } from '../../resampling/distribution'
import { infer, rejects } from '../../resampling/inference'
import { runInSlices } from '../../resampling/slices'
import { resampleCount } from '../../resampling/weights'
import type { RunContext } from '../../task'
import { byAsset } from '../common/holdings'
import { hasLimits, limitsInWords } from '../common/limits'
import { withoutFloorOn, type SpanningOptions } from './options'
import { spanningPlan } from './plan'
import type { SpanningTest } from './result'
import { spanningSample } from './sample'
import { sampleTask, subsamplesTask, type SubsamplesInput } from './tasks'
import { spanningWarnings } from './warnings'

/** The rough cost of a subsample for each row and asset, in steps of the weighted pass. It only sizes the slices. */
const STEPS = 500

export async function subsampleStatistics(
  input: SubsamplesInput,
  context: RunContext,
): Promise<Float64Array> {
  const { assets, plan } = input
  const work = {
    total: resampleCount(plan, assets[0].length),
    stepsEach: STEPS * mean(plan.sizes) * assets.length,
  }
  return (await runInSlices(subsamplesTask, input, work, context))[0]
}

/** The test of all the added assets together. What it returns beside `test` lets the caller go on from there. */
export async function testSpanning(
  options: SpanningOptions & SampleOptions,
  sources: readonly Source[],
  context: RunContext,
) {
  const { kind, alpha, seed } = options
  const sample = spanningSample(options, sources)
  const { heldCount, summary } = sample
  const rows = summary.observations
  const plan = spanningPlan(options.resampling, rows)
  const names = sample.listed.map(({ name }) => name)
  const [held, added] = [names.slice(0, heldCount), names.slice(heldCount)]
  const assets = sample.listed.map(({ returns }) => returns)
  const bounds = withoutFloorOn(added, options.bounds)
  const asked = groupsOf({ ...options, bounds }, names, summary.dropped.series)

  const found = await context.run(sampleTask, { assets, heldCount, groups: asked })
  const { groups, sets, gain, kinks, weights, weightsWithout } = found
  const statistic = Math.sqrt(rows) * gain
  const subsampled = await subsampleStatistics({ assets, sets, plan }, context)
  const setting = { plan, rows, alpha }
  const inference = infer(statistic, subsampled, setting)
  const distribution = distributionOf(statistic, subsampled, setting)
  const highest = Math.max(...[weights, weightsWithout].map((mix) => extent(weightedSum(assets, mix))[1]))
  const test: SpanningTest = {
    kind,
    criterion: 2,
    assets: held,
    added,
    means: assets.map(mean),
    ...limitsInWords(options, groups, names),
    isLimited: hasLimits(options),
    ...summary,
    alpha,
    seed,
    resampling: plan,
    statistic,
    ...inference,
    rejected: rejects(inference.pValue, alpha),
    knots: sets.knots,
    investor: kinks ? { kinks, gain, mindsNoRisk: highest <= kinks[0] } : null,
    weights: byAsset(names, weights),
    weightsWithout: byAsset(held, weightsWithout),
    distribution,
    warnings: [
      ...sample.warnings,
      ...found.warnings,
      ...spanningWarnings(options.resampling, setting, inference.pValue, distribution),
    ],
  }
  return { test, sample, problem: { assets, heldCount, groups }, sets, setting, subsampled }
}
