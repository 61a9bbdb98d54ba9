import type { Source } from '../../data/source'
import { extentOf } from '../../portfolio/model/market'
import { inferWithin, type BoundedInference } from '../../resampling/bounded'
import { rejects } from '../../resampling/inference'
import { runInSlices } from '../../resampling/slices'
import type { RunContext } from '../../task'
import { prepareBenchmarkTest } from '../benchmarkTest/prepare'
import { workOf } from '../benchmarkTest/resamples'
import {
  checkRangeMeets,
  criterionRangeOf,
  referencePointWarnings,
  resolvedCriterionOptions,
} from '../common/criterionOptions'
import { byAsset } from '../common/holdings'
import type { EfficiencyOptions } from './options'
import type { EfficiencyResult } from './result'
import { testFixedMixes } from './secondStep'
import { resamplesTask, statisticTask } from './tasks'
import { resultWarnings } from './warnings'

/** The rough cost of a resample, for `workOf`. */
const STEPS = { draw: 10, window: 100 }
/** Each slice builds its own tree of cells, whose cost grows with the square of the assets, and a draw's in proportion. */
const DRAWS_PER_ASSET = 1 / 4

/** A simulation widens `needsSecondStep`, because it reads one result at many levels. */
export async function computeEfficiency(
  options: EfficiencyOptions,
  sources: readonly Source[],
  context: RunContext,
  needsSecondStep = ({ certified }: BoundedInference): boolean => !certified,
): Promise<EfficiencyResult> {
  const { kind, criterion, alpha } = options
  const criterionRange = criterionRangeOf(options)
  const { problem, conclude } = await prepareBenchmarkTest(options, sources, context)
  const { market, plan } = problem
  checkRangeMeets(extentOf(market), criterionRange)

  const { statisticBounds, weights, mixes, ...shown } = await context.run(statisticTask, {
    ...problem,
    criterionRange,
  })
  const resamples = await runInSlices(
    resamplesTask,
    {
      ...problem,
      criterionRange,
      statisticBounds: context.collect ? [0, Number.MAX_VALUE] : statisticBounds,
      mixes,
    },
    plan.method === 'subsample'
      ? workOf(problem, STEPS.window)
      : { ...workOf(problem, STEPS.draw), fewestEach: DRAWS_PER_ASSET * market.assets.length },
    context,
  )
  const [found, upperBounds] = resamples
  const search = inferWithin(statisticBounds, found, upperBounds, {
    plan,
    rows: market.benchmark.length,
    alpha,
  })
  const second = needsSecondStep(search)
    ? await testFixedMixes({ ...problem, criterionRange }, alpha, context)
    : undefined
  const test = await conclude(statisticBounds, weights, resamples, second)
  const fixedMixes = second && {
    count: second.count,
    statistic: second.statistic,
    pValue: second.pValue,
    weights: byAsset(test.assets, second.weights),
  }
  const rejected = test.certified ? rejects(test.pValue, alpha) : null
  const result = {
    kind,
    criterion,
    ...resolvedCriterionOptions(options),
    ...test,
    rejected,
    ...shown,
    ...(fixedMixes && { fixedMixes }),
  }
  return {
    ...result,
    warnings: [...test.warnings, ...referencePointWarnings(options), ...resultWarnings(result)],
  }
}
