import type { Highs } from 'highs'
import { toStatistic } from '../../dominance/pass'
import type { Solution, Target } from '../../portfolio/branchAndBound/gapBranchAndBound'
import { DrawSolver } from '../../portfolio/efficiency/drawSolver'
import { widestGap } from '../../portfolio/efficiency/widestGap'
import { marketOf, withParts, type Part } from '../../portfolio/feasible/parts'
import type { Market } from '../../portfolio/model/market'
import {
  criterionRangeOver,
  isEmpty,
  intervalsOf,
  type ThresholdInterval,
} from '../../portfolio/model/thresholdInterval'
import { loadHighs } from '../../portfolio/solvers/highs'
import type { Bounds } from '../../resampling/bounded'
import { tieFloor } from '../../resampling/inference'
import type { BootstrapPlan, SubsamplePlan } from '../../resampling/plan'
import type { Slice } from '../../resampling/slices'
import { defineTask } from '../../task'
import { mapDraws, mapWindows } from '../benchmarkTest/resamples'
import { solveSample, type EfficiencyJob } from './statistic'

export const statisticTask = defineTask('efficiency.statistic', async (job: EfficiencyJob) => {
  const highs = await loadHighs()
  return withParts(highs, job.groups, (parts) => solveSample(highs, parts, job))
})

interface Resampling extends EfficiencyJob, Slice {
  statisticBounds: Bounds
  mixes: number[][][]
}

/** For each resample: the best statistic found, and one that no portfolio exceeds. */
export const resamplesTask = defineTask('efficiency.resamples', async (input: Resampling) => {
  const { plan } = input
  const highs = await loadHighs()
  const bounds = withParts(highs, input.groups, (parts) =>
    plan.method === 'subsample'
      ? solveWindows(highs, parts, { ...input, plan })
      : solveDraws(parts, { ...input, plan }),
  )
  return [0, 1].map((end) => Float64Array.from(bounds, (pair) => pair[end]))
})

const intervalsOn = (market: Market, { criterionRange }: EfficiencyJob): ThresholdInterval[] =>
  intervalsOf(criterionRangeOver(market, criterionRange)).filter((interval) => !isEmpty(interval))

const targetOf = ({ statisticBounds: [low, high] }: Resampling, rows: number): Target => [
  tieFloor(low) * Math.sqrt(rows),
  tieFloor(high) * Math.sqrt(rows),
]

const boundsOf = (solutions: readonly Solution[], rows: number): Bounds => [
  toStatistic(Math.max(0, ...solutions.map(({ gap }) => gap)), rows),
  toStatistic(Math.max(0, ...solutions.map(({ bound }) => bound)), rows),
]

function solveDraws(parts: readonly Part[], input: Resampling & { plan: BootstrapPlan }): Bounds[] {
  const { market, mixes, effort } = input
  const rows = market.benchmark.length
  const setting = { intervals: intervalsOn(market, input), effort, memoryShare: 1 / parts.length }
  const solvers = parts.map(
    (part, index) =>
      new DrawSolver(marketOf(market, part), mixes[index], { ...setting, polytope: part.polytope }),
  )
  return mapDraws(input, rows, (weights) =>
    boundsOf(
      solvers.map((solver) => solver.solve(weights, targetOf(input, rows))),
      rows,
    ),
  )
}

/** A window is not recentred, so it is solved like the sample. */
function solveWindows(
  highs: Highs,
  parts: readonly Part[],
  input: Resampling & { plan: SubsamplePlan },
): Bounds[] {
  const { mixes, effort } = input
  return mapWindows(input, input.market, (market) => {
    const rows = market.benchmark.length
    const solutions = intervalsOn(market, input).flatMap((interval) =>
      parts.map((part, index) => {
        const window = { mixes: mixes[index], target: targetOf(input, rows) }
        return widestGap(highs, {
          market: marketOf(market, part),
          polytope: part.polytope,
          interval,
          effort,
          window,
        })
      }),
    )
    return boundsOf(solutions, rows)
  })
}
