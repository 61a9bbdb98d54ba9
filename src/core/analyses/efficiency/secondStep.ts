// A benchmark that dominates every mix dominates any list of them, so a rejection against a list refutes efficiency.
// The list's statistic and resamples are exact, so this step can reject where the search leaves p between wide bounds.
import { indexOfMax } from '../../numeric'
import { fixedMixesOf } from '../../portfolio/efficiency/fixedMixes'
import { resampleListed, type ListedProblem } from '../../portfolio/efficiency/listedGaps'
import { withSubsets } from '../../portfolio/feasible/subsets'
import { criterionRangeOver } from '../../portfolio/model/thresholdInterval'
import { loadHighs } from '../../portfolio/solvers/highs'
import { distributionOf } from '../../resampling/distribution'
import { infer } from '../../resampling/inference'
import { forEachSlice, type Slice } from '../../resampling/slices'
import { resampleCount } from '../../resampling/weights'
import { defineStage, type RunContext } from '../../task'
import { violationAgainst } from '../benchmarkTest/challenger'
import type { EfficiencyProblem } from './statistic'

/** The mixes are scored in batches of about this many steps, which stay in the processor's cache. */
const STEPS_PER_BATCH = 2 ** 17
/** Forming and sorting a mix costs about as much as this many passes over it. */
const PASSES_TO_START = 100
const STAGE = 'Testing against fixed mixes'

const listTask = defineStage('efficiency.fixedMixes', STAGE, async (problem: EfficiencyProblem) => {
  const { market, groups } = problem
  const mixes = withSubsets(await loadHighs(), groups, (subsets) =>
    fixedMixesOf(subsets, market.assets.length),
  )
  const criterionRange = criterionRangeOver(market, problem.criterionRange)
  const statistics = mixes.map((weights) => {
    const { statistic, sides } = violationAgainst(market, weights, criterionRange)
    return sides ? Math.max(sides.loss.statistic, sides.gain.statistic) : statistic
  })
  const best = indexOfMax(statistics)
  return { mixes, statistic: statistics[best], weights: mixes[best] }
})

const listedResamplesTask = defineStage(
  'efficiency.fixedMixResamples',
  STAGE,
  (input: ListedProblem & Slice) => resampleListed(input),
)

export const SECOND_STEP_TASKS = [listTask, listedResamplesTask]

/** Uses the same resamples as the search. */
export async function testFixedMixes(problem: EfficiencyProblem, alpha: number, context: RunContext) {
  const { market, criterionRange, plan, seed } = problem
  const rows = market.benchmark.length
  const { mixes, statistic, weights } = await context.run(listTask, problem)
  const resampled = new Float64Array(resampleCount(plan, rows))
  const batchSize = Math.ceil(STEPS_PER_BATCH / (2 * rows))
  for (let start = 0; start < mixes.length; start += batchSize) {
    const batch = mixes.slice(start, start + batchSize)
    const stepsEach = 2 * rows * batch.length
    await forEachSlice(
      listedResamplesTask,
      { market, criterionRange, plan, seed, mixes: batch },
      { total: resampled.length, stepsEach, stepsToStart: PASSES_TO_START * stepsEach },
      // The search has filled the progress bar, which must not start again.
      { ...context, progress: () => undefined },
      (statistics, { first }) =>
        statistics.forEach((value, at) => (resampled[first + at] = Math.max(resampled[first + at], value))),
    )
  }
  const setting = { plan, rows, alpha }
  return {
    count: mixes.length,
    statistic,
    weights,
    pValue: infer(statistic, resampled, setting).pValue,
    distribution: distributionOf(statistic, resampled, setting),
  }
}
