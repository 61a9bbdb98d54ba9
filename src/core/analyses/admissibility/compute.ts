import type { Source } from '../../data/source'
import { rejects } from '../../resampling/inference'
import { defaultMethodOf } from '../../resampling/methods'
import { runInSlices } from '../../resampling/slices'
import { resampleCount } from '../../resampling/weights'
import type { RunContext } from '../../task'
import { prepareChallenge } from '../challenge/prepare'
import { leadResamplesTask, leadTask } from './leadTasks'
import { marginalFitTask, marginalResamplesTask } from './marginalTasks'
import type { AdmissibilityOptions } from './options'
import type { AdmissibilityResult } from './result'

/** Rough costs in steps of the weighted pass, for each row and asset. They only size the slices. */
const STEPS = { marginalDraw: 1, marginalWindow: 50, lead: 500 }

const OVER_REJECTS =
  'Linton, Post and Whang’s test rejects a portfolio that is in fact best for some investor far more often than its level says: in a simulation, every time. Do not rest a decision on its rejection; use the marginal-utility test.'

export async function computeAdmissibility(
  options: AdmissibilityOptions,
  sources: readonly Source[],
  context: RunContext,
): Promise<AdmissibilityResult> {
  const { kind, criterion, test, alpha } = options
  const resampling = { ...options.resampling, method: options.resampling.method ?? defaultMethodOf(test) }
  const { job: common, conclude } = await prepareChallenge({ ...options, resampling }, sources, context)
  const job = { ...common, order: criterion }
  const { market, plan } = job
  const rows = market.benchmark.length
  const work = (steps: number) => ({
    total: resampleCount(plan, rows),
    stepsEach: steps * rows * market.assets.length,
  })

  if (test === 'lintonPostWhang') {
    const { statisticBounds, weights, ...shown } = await context.run(leadTask, job)
    const tested = conclude(
      statisticBounds,
      weights,
      await runInSlices(leadResamplesTask, job, work(STEPS.lead), context),
    )
    const warnings = [OVER_REJECTS, ...tested.warnings]
    return { kind, test, criterion, ...tested, rejected: rejects(tested.pValue, alpha), warnings, ...shown }
  }
  const { statisticBounds, weights, marginals, leads, ...shown } = await context.run(marginalFitTask, job)
  const steps = plan.method === 'subsample' ? STEPS.marginalWindow : STEPS.marginalDraw
  const resamples = await runInSlices(marginalResamplesTask, { ...job, marginals }, work(steps), context)
  const tested = conclude(statisticBounds, weights, resamples)
  return {
    kind,
    test,
    criterion,
    ...tested,
    rejected: rejects(tested.pValue, alpha),
    ...shown,
    leads: Object.fromEntries(tested.assets.map((name, asset) => [name, leads[asset]])),
  }
}
