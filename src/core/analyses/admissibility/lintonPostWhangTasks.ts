// The tasks of Linton, Post and Whang's (2005) test. portfolio/admissibility/infimumGap.ts gives its statistic.
import type { Highs } from 'highs'
import { toStatistic } from '../../dominance/pass'
import { indexOfMax, range, TIE } from '../../numeric'
import {
  InfimumGap,
  infimumGapProblem,
  type InfimumGapProblem,
} from '../../portfolio/admissibility/infimumGap'
import { maximiseInfimumGap } from '../../portfolio/admissibility/infimumGapSearch'
import { startingPortfolios } from '../../portfolio/admissibility/startingPortfolios'
import { widestGap } from '../../portfolio/efficiency/widestGap'
import { toAllAssets, marketOf, withSubsets, type FeasibleSubset } from '../../portfolio/feasible/subsets'
import { onRows, type Market } from '../../portfolio/model/market'
import { criterionRangeOver, intervalsOf } from '../../portfolio/model/thresholdInterval'
import { loadHighs } from '../../portfolio/solvers/highs'
import type { Bounds } from '../../resampling/bounded'
import type { Slice } from '../../resampling/slices'
import { defineStage, defineTask, SOLVING_SAMPLE } from '../../task'
import { challengerOf } from '../benchmarkTest/challenger'
import { mapDraws, mapWindows } from '../benchmarkTest/resamples'
import type { AdmissibilityProblem } from './marginalTasks'

interface Search {
  highs: Highs
  subsets: readonly FeasibleSubset[]
  effort: number
}

/** Starting portfolios are fitted to `picked`: for a bootstrap draw, its resampled rows. */
function search(
  { highs, subsets, effort }: Search,
  market: Market,
  objective: InfimumGapProblem,
  picked = market,
) {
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

export const lintonPostWhangTask = defineStage(
  'admissibility.lintonPostWhang',
  SOLVING_SAMPLE,
  async ({ market, groups, order, effort }: AdmissibilityProblem) => {
    const highs = await loadHighs()
    const criterionRange = criterionRangeOver(market, { criterion: order })
    const [interval] = intervalsOf(criterionRange)
    return withSubsets(highs, groups, (subsets) => {
      const objective = infimumGapProblem(market, order)
      const { statistic, weights } = search({ highs, subsets, effort }, market, objective)
      // A minimum over z cannot exceed the maximum, so the efficiency statistic is an upper bound.
      const widest = subsets.map(
        (subset) =>
          widestGap(highs, { market: marketOf(market, subset), polytope: subset.polytope, interval, effort })
            .bound,
      )
      const statisticBounds: Bounds = [
        statistic,
        Math.max(statistic, toStatistic(Math.max(...widest), market.benchmark.length)),
      ]
      const narrowestAt = new InfimumGap(objective, market.assets).narrowestAt(weights)
      return { statisticBounds, weights, ...challengerOf(market, weights, criterionRange), narrowestAt }
    })
  },
)

/** The search proves no upper bound for a resample, so those are all infinite. */
export const lintonPostWhangResamplesTask = defineTask(
  'admissibility.lintonPostWhangResamples',
  async (input: AdmissibilityProblem & Slice) => {
    const { market, groups, order, plan, effort } = input
    const rows = market.benchmark.length
    const highs = await loadHighs()
    const found = withSubsets(highs, groups, (subsets) => {
      const setting = { highs, subsets, effort }
      if (plan.method === 'subsample')
        return mapWindows({ ...input, plan }, market, (window) =>
          search(setting, window, infimumGapProblem(window, order)),
        )
      return mapDraws({ ...input, plan }, rows, (rowWeights, centre, widening) => {
        // Gaussian multipliers resample no rows, so the starts are fitted to the sample itself.
        const timesPicked = (row: number): number =>
          plan.method === 'gaussian' ? 1 : Math.round(rowWeights[row] / widening + centre[row])
        const picks = range(rows).flatMap((row) => new Array<number>(timesPicked(row)).fill(row))
        const picked = onRows(market, (returns) => Float64Array.from(picks, (row) => returns[row]))
        return search(setting, market, infimumGapProblem(market, order, rowWeights), picked)
      })
    })
    return [
      Float64Array.from(found, ({ statistic }) => statistic),
      new Float64Array(found.length).fill(Infinity),
    ]
  },
)
