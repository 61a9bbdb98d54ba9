import type { Highs } from 'highs'
import { orderOf } from '../../dominance/criteria'
import { failedEndConditions } from '../../dominance/endConditions'
import type { CriterionRange } from '../../dominance/evaluationPoints'
import { toStatistic } from '../../dominance/pass'
import { indexOfMax, sum, TIE } from '../../numeric'
import { sharedMixes, widestGap } from '../../portfolio/efficiency/widestGap'
import { amongAll, bestMove, marketOf, type Part } from '../../portfolio/feasible/parts'
import {
  criterionRangeOver,
  isEmpty,
  intervalsOf,
  wholeInterval,
  type ThresholdInterval,
} from '../../portfolio/model/thresholdInterval'
import type { Bounds } from '../../resampling/bounded'
import { challengerOf, violationAgainst } from '../benchmarkTest/challenger'
import type { Job } from '../benchmarkTest/prepare'

const SOLVED_MIXES_KEPT = 6

export interface EfficiencyJob extends Job {
  criterionRange: CriterionRange
}

export function solveSample(highs: Highs, parts: readonly Part[], job: EfficiencyJob) {
  const { market, effort } = job
  const criterionRange = criterionRangeOver(market, job.criterionRange)
  const intervals = intervalsOf(criterionRange)
  const solveEach = (interval: ThresholdInterval) =>
    parts.map((part) =>
      widestGap(highs, { market: marketOf(market, part), polytope: part.polytope, interval, effort }),
    )
  const solutions = intervals.map((interval) => (isEmpty(interval) ? [] : solveEach(interval)))

  const sides = solutions.map((byPart, side): { bounds: Bounds; weights: number[] } => {
    if (byPart.length === 0) return { bounds: [0, 0], weights: [] }
    const best = indexOfMax(byPart.map(({ gap }) => gap))
    const weights = amongAll(byPart[best].weights, parts[best], market.assets.length)
    // Whatever a solver made of it, the statistic is recomputed from the portfolio.
    const shortfall = violationAgainst(market, weights, criterionRange)
    const { statistic } = shortfall.sides?.[side === 0 ? 'loss' : 'gain'] ?? shortfall
    const ceiling = toStatistic(Math.max(...byPart.map(({ bound }) => bound)), market.benchmark.length)
    return {
      bounds: [statistic, ceiling > statistic + TIE * Math.max(1, statistic) ? ceiling : statistic],
      weights,
    }
  })
  const widest = sides[indexOfMax(sides.map(({ bounds }) => bounds[0]))]
  const statisticBounds: Bounds = [widest.bounds[0], Math.max(...sides.map(({ bounds }) => bounds[1]))]
  // Every mix attains a statistic of 0, so the one with the highest mean is shown.
  const weights = statisticBounds[0] > 0 ? widest.weights : bestMove(parts, market.assets.map(sum))
  const [loss, gain] = sides.map(({ bounds }) => bounds)

  return {
    statisticBounds,
    weights,
    ...challengerOf(market, weights, criterionRange),
    ...(sides.length > 1 && { sides: { loss: loss[0], gain: gain[0] }, sideBounds: { loss, gain } }),
    ...(orderOf(criterionRange.criterion) > 2 && {
      failedEndConditions: endConditionsFailedBy(intervals[0], solveEach, job),
    }),
    /** For each group: where the search of every resample starts, besides the corners. */
    mixes: parts.map(({ polytope }, index) => {
      const own = solutions.flatMap((byPart) => byPart.at(index) ?? [])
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
  { market }: Job,
): number[] {
  return failedEndConditions(order, high - low, (lower) => {
    const gaps = solveEach({ ...wholeInterval(lower), low: high, high }).map(({ gap }) => gap)
    return Math.max(...gaps) / market.benchmark.length
  })
}
