// The efficiency statistic of Scaillet and Topaloglou (2008, section 2), which is of Kolmogorov–Smirnov type:
//
//   S = max over feasible λ and z of Σ_t [φ_z(τ_t) − φ_z(λ'Y_t)] / √T
//
// τ_t is the benchmark's return and Y_t the assets'. φ_z(x) is 1{x ≤ z} at order 1, and (z − x)₊^(j−1) / (j−1)! at
// order j. The sum is called the gap. For prospect and Markowitz dominance, S is the larger of a loss side and a gain
// side (Arvanitis and Topaloglou 2015, section 2).
import type { Highs } from 'highs'
import { orderOf } from '../../dominance/criteria'
import { failedEndConditions } from '../../dominance/endConditions'
import type { CriterionRange } from '../../dominance/evaluationPoints'
import { toStatistic } from '../../dominance/pass'
import { indexOfMax, sum, TIE } from '../../numeric'
import { sharedMixes, widestGap } from '../../portfolio/efficiency/widestGap'
import { toAllAssets, bestPortfolio, marketOf, type FeasibleSubset } from '../../portfolio/feasible/subsets'
import {
  criterionRangeOver,
  isEmpty,
  intervalsOf,
  wholeInterval,
  type ThresholdInterval,
} from '../../portfolio/model/thresholdInterval'
import type { Bounds } from '../../resampling/bounded'
import { challengerOf, violationAgainst } from '../benchmarkTest/challenger'
import type { BenchmarkProblem } from '../benchmarkTest/prepare'

const SOLVED_MIXES_KEPT = 6

export interface EfficiencyProblem extends BenchmarkProblem {
  criterionRange: CriterionRange
}

export function solveSample(highs: Highs, subsets: readonly FeasibleSubset[], problem: EfficiencyProblem) {
  const { market, effort } = problem
  const criterionRange = criterionRangeOver(market, problem.criterionRange)
  const intervals = intervalsOf(criterionRange)
  const solveEach = (interval: ThresholdInterval) =>
    subsets.map((subset) =>
      widestGap(highs, { market: marketOf(market, subset), polytope: subset.polytope, interval, effort }),
    )
  const solutions = intervals.map((interval) => (isEmpty(interval) ? [] : solveEach(interval)))

  const sides = solutions.map((bySubset, side): { bounds: Bounds; weights: number[] } => {
    if (bySubset.length === 0) return { bounds: [0, 0], weights: [] }
    const best = indexOfMax(bySubset.map(({ gap }) => gap))
    const weights = toAllAssets(bySubset[best].weights, subsets[best], market.assets.length)
    // The statistic is recomputed from the portfolio, so that it does not depend on a solver's tolerance.
    const violation = violationAgainst(market, weights, criterionRange)
    const { statistic } = violation.sides?.[side === 0 ? 'loss' : 'gain'] ?? violation
    const upperBound = toStatistic(Math.max(...bySubset.map(({ bound }) => bound)), market.benchmark.length)
    return {
      bounds: [statistic, upperBound > statistic + TIE * Math.max(1, statistic) ? upperBound : statistic],
      weights,
    }
  })
  const widest = sides[indexOfMax(sides.map(({ bounds }) => bounds[0]))]
  const statisticBounds: Bounds = [widest.bounds[0], Math.max(...sides.map(({ bounds }) => bounds[1]))]
  // When the statistic is 0 every mix attains it, so the one with the highest mean is shown.
  const weights = statisticBounds[0] > 0 ? widest.weights : bestPortfolio(subsets, market.assets.map(sum))
  const [loss, gain] = sides.map(({ bounds }) => bounds)

  return {
    statisticBounds,
    weights,
    ...challengerOf(market, weights, criterionRange),
    ...(sides.length > 1 && { sides: { loss: loss[0], gain: gain[0] }, sideBounds: { loss, gain } }),
    ...(orderOf(criterionRange.criterion) > 2 && {
      failedEndConditions: endConditionsFailedBy(intervals[0], solveEach, problem),
    }),
    /** For each group: where the search of every resample starts, besides the corners. */
    mixes: subsets.map(({ polytope }, index) => {
      const own = solutions.flatMap((bySubset) => bySubset.at(index) ?? [])
      return [
        ...own.map((solution) => solution.weights),
        ...sharedMixes(polytope, criterionRange.criterion === 1 ? undefined : 0),
        ...own.flatMap(({ visited }) => visited.slice(0, SOLVED_MIXES_KEPT)),
      ]
    }),
  }
}

function endConditionsFailedBy(
  { order, low, high }: ThresholdInterval,
  solveEach: (interval: ThresholdInterval) => { gap: number }[],
  { market }: BenchmarkProblem,
): number[] {
  return failedEndConditions(order, high - low, (lower) => {
    const gaps = solveEach({ ...wholeInterval(lower), low: high, high }).map(({ gap }) => gap)
    return Math.max(...gaps) / market.benchmark.length
  })
}
