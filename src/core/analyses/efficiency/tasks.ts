import type { Highs } from 'highs'
import { toStatistic } from '../../dominance/pass'
import type { Solution, Target } from '../../portfolio/branchAndBound/gapBranchAndBound'
import { DrawSolver } from '../../portfolio/efficiency/drawSolver'
import { widestGap } from '../../portfolio/efficiency/widestGap'
import { marketOf, withSubsets, type FeasibleSubset } from '../../portfolio/feasible/subsets'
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
import { defineStage, defineTask, SOLVING_SAMPLE } from '../../task'
import { mapDraws, mapWindows } from '../benchmarkTest/resamples'
import { solveSample, type EfficiencyProblem } from './statistic'

export const statisticTask = defineStage(
  'efficiency.statistic',
  SOLVING_SAMPLE,
  async (problem: EfficiencyProblem) => {
    const highs = await loadHighs()
    return withSubsets(highs, problem.groups, (subsets) => solveSample(highs, subsets, problem))
  },
)

interface ResamplesInput extends EfficiencyProblem, Slice {
  statisticBounds: Bounds
  mixes: number[][][]
}

/** For each resample: the largest statistic found, and a proven upper bound on it. */
export const resamplesTask = defineTask('efficiency.resamples', async (input: ResamplesInput) => {
  const { plan } = input
  const highs = await loadHighs()
  const bounds = withSubsets(highs, input.groups, (subsets) =>
    plan.method === 'subsample'
      ? solveWindows(highs, subsets, { ...input, plan })
      : solveDraws(subsets, { ...input, plan }),
  )
  return [0, 1].map((end) => Float64Array.from(bounds, (pair) => pair[end]))
})

const intervalsOn = (market: Market, { criterionRange }: EfficiencyProblem): ThresholdInterval[] =>
  intervalsOf(criterionRangeOver(market, criterionRange)).filter((interval) => !isEmpty(interval))

const targetOf = ({ statisticBounds: [low, high] }: ResamplesInput, rows: number): Target => [
  tieFloor(low) * Math.sqrt(rows),
  tieFloor(high) * Math.sqrt(rows),
]

const boundsOf = (solutions: readonly Solution[], rows: number): Bounds => [
  toStatistic(Math.max(0, ...solutions.map(({ gap }) => gap)), rows),
  toStatistic(Math.max(0, ...solutions.map(({ bound }) => bound)), rows),
]

function solveDraws(
  subsets: readonly FeasibleSubset[],
  input: ResamplesInput & { plan: BootstrapPlan },
): Bounds[] {
  const { market, mixes, effort } = input
  const rows = market.benchmark.length
  const setting = { intervals: intervalsOn(market, input), effort, memoryShare: 1 / subsets.length }
  const solvers = subsets.map(
    (subset, index) =>
      new DrawSolver(marketOf(market, subset), mixes[index], { ...setting, polytope: subset.polytope }),
  )
  return mapDraws(input, rows, (rowWeights) =>
    boundsOf(
      solvers.map((solver) => solver.solve(rowWeights, targetOf(input, rows))),
      rows,
    ),
  )
}

/** A subsample is not recentred, so it is solved like the sample. */
function solveWindows(
  highs: Highs,
  subsets: readonly FeasibleSubset[],
  input: ResamplesInput & { plan: SubsamplePlan },
): Bounds[] {
  const { mixes, effort } = input
  return mapWindows(input, input.market, (market) => {
    const rows = market.benchmark.length
    const solutions = intervalsOn(market, input).flatMap((interval) =>
      subsets.map((subset, index) => {
        const window = { mixes: mixes[index], target: targetOf(input, rows) }
        return widestGap(highs, {
          market: marketOf(market, subset),
          polytope: subset.polytope,
          interval,
          effort,
          window,
        })
      }),
    )
    return boundsOf(solutions, rows)
  })
}
