import type { Source } from '../../data/source'
import { rejects } from '../../resampling/inference'
import { MEASURED_SIZES } from '../../resampling/measured'
import { defaultMethodOf } from '../../resampling/methods'
import { runInSlices } from '../../resampling/slices'
import type { RunContext } from '../../task'
import { prepareBenchmarkTest } from '../benchmarkTest/prepare'
import { workOf } from '../benchmarkTest/resamples'
import { byAsset } from '../common/holdings'
import { lintonPostWhangResamplesTask, lintonPostWhangTask } from './lintonPostWhangTasks'
import { marginalFitTask, marginalResamplesTask } from './marginalTasks'
import type { AdmissibilityOptions } from './options'
import type { AdmissibilityResult } from './result'

/** The rough cost of a resample, for `workOf`. */
const STEPS = { marginalDraw: 1, marginalWindow: 50, lintonPostWhang: 100 }

const { subsampled, drawn } = MEASURED_SIZES.lintonPostWhang
const OVER_REJECTS = `Linton, Post and Whang’s test rejects a portfolio that is in fact best for some investor far more often than its level says: at the 5% level, in ${subsampled}% of simulated samples by subsampling and in ${drawn}% by a bootstrap. Do not rest a decision on its rejection; use the marginal-utility test.`

export async function computeAdmissibility(
  options: AdmissibilityOptions,
  sources: readonly Source[],
  context: RunContext,
): Promise<AdmissibilityResult> {
  const { kind, criterion, test, alpha } = options
  const resampling = { ...options.resampling, method: options.resampling.method ?? defaultMethodOf(test) }
  const { problem: common, conclude } = await prepareBenchmarkTest(
    { ...options, resampling },
    sources,
    context,
  )
  const problem = { ...common, order: criterion }

  if (test === 'lintonPostWhang') {
    const { statisticBounds, weights, ...shown } = await context.run(lintonPostWhangTask, problem)
    const tested = await conclude(
      statisticBounds,
      weights,
      await runInSlices(
        lintonPostWhangResamplesTask,
        problem,
        workOf(problem, STEPS.lintonPostWhang),
        context,
      ),
    )
    const warnings = [OVER_REJECTS, ...tested.warnings]
    return { kind, test, criterion, ...tested, rejected: rejects(tested.pValue, alpha), warnings, ...shown }
  }
  const { statisticBounds, weights, marginals, leads, ...shown } = await context.run(marginalFitTask, problem)
  const steps = problem.plan.method === 'subsample' ? STEPS.marginalWindow : STEPS.marginalDraw
  const resamples = await runInSlices(
    marginalResamplesTask,
    { ...problem, marginals },
    workOf(problem, steps),
    context,
  )
  const tested = await conclude(statisticBounds, weights, resamples)
  return {
    kind,
    test,
    criterion,
    ...tested,
    rejected: rejects(tested.pValue, alpha),
    ...shown,
    leads: byAsset(tested.assets, leads),
  }
}
