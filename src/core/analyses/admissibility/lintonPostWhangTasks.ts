// Linton, Post and Whang's test.
import type { Highs } from 'highs'
import { toStatistic } from '../../dominance/pass'
import { indexOfMax, range, TIE, weightedSum } from '../../numeric'
import { maximiseInfimumGap } from '../../portfolio/admissibility/infimumGapSearch'
import { InfimumGap } from '../../portfolio/admissibility/infimumGap'
import { startingPortfolios } from '../../portfolio/admissibility/startingPortfolios'
import { widestGap } from '../../portfolio/efficiency/widestGap'
import { toAllAssets, marketOf, withSubsets, type FeasibleSubset } from '../../portfolio/feasible/subsets'
import { onRows, type Market } from '../../portfolio/model/market'
import { criterionRangeOver, intervalsOf } from '../../portfolio/model/thresholdInterval'
import { loadHighs } from '../../portfolio/solvers/highs'
import type { Bounds } from '../../resampling/bounded'
import type { Slice } from '../../resampling/slices'
import { defineTask } from '../../task'
import { challengerOf } from '../benchmarkTest/challenger'
import { mapDraws, mapWindows } from '../benchmarkTest/resamples'
import type { AdmissibilityProblem } from './marginalTasks'

interface Search {
  highs: Highs
  subsets: readonly FeasibleSubset[]
  effort: number
}

/** The starts come from the `picked` rows, which for a draw are not the market's own. */
function search({ highs, subsets, effort }: Search, market: Market, objective: InfimumGap, picked = market) {
  const found = subsets.map((subset) => {
    const starts = startingPortfolios(highs, marketOf(picked, subset), subset.polytope, effort)
    return maximiseInfimumGap(objective, marketOf(market, subset).assets, subset.polytope, starts, effort)
  })
  const best = indexOfMax(found.map(({ value }) => value))
  const statistic = found[best].value * Math.sqrt(market.benchmark.length)
  return {
    statistic: Math.abs(statistic) < TIE ? 0 : statistic,
    weights: toAllAssets(found[best].weights, subsets[best], market.assets.length),
  }
}

export const lintonPostWhangTask = defineTask(
  'admissibility.lead',
  async ({ market, groups, order, effort }: AdmissibilityProblem) => {
    const highs = await loadHighs()
    const criterionRange = criterionRangeOver(market, { criterion: order })
    const [interval] = intervalsOf(criterionRange)
    return withSubsets(highs, groups, (subsets) => {
      const objective = new InfimumGap(market, order)
      const { statistic, weights } = search({ highs, subsets, effort }, market, objective)
      // No portfolio's least lead can pass the widest one.
      const widest = subsets.map(
        (subset) =>
          widestGap(highs, { market: marketOf(market, subset), polytope: subset.polytope, interval, effort })
            .bound,
      )
      const statisticBounds: Bounds = [
        statistic,
        Math.max(statistic, toStatistic(Math.max(...widest), market.benchmark.length)),
      ]
      const narrowestAt = objective.infimum(
        objective.differencesOf(weightedSum(market.assets, weights)),
      ).threshold
      return { statisticBounds, weights, ...challengerOf(market, weights, criterionRange), narrowestAt }
    })
  },
)

/** A search proves no ceiling for a resample. */
export const lintonPostWhangResamplesTask = defineTask(
  'admissibility.leadResamples',
  async (input: AdmissibilityProblem & Slice) => {
    const { market, groups, order, plan, effort } = input
    const rows = market.benchmark.length
    const highs = await loadHighs()
    const found = withSubsets(highs, groups, (subsets) => {
      const setting = { highs, subsets, effort }
      if (plan.method === 'subsample')
        return mapWindows({ ...input, plan }, market, (window) =>
          search(setting, window, new InfimumGap(window, order)),
        )
      return mapDraws({ ...input, plan }, rows, (rowWeights, centre, widening) => {
        // Normal multipliers pick no rows.
        const timesPicked = (row: number): number =>
          plan.method === 'gaussian' ? 1 : Math.round(rowWeights[row] / widening + centre[row])
        const picks = range(rows).flatMap((row) => new Array<number>(timesPicked(row)).fill(row))
        const picked = onRows(market, (returns) => Float64Array.from(picks, (row) => returns[row]))
        return search(setting, market, new InfimumGap(market, order, rowWeights), picked)
      })
    })
    return [
      Float64Array.from(found, ({ statistic }) => statistic),
      new Float64Array(found.length).fill(Infinity),
    ]
  },
)
