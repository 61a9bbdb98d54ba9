// The tasks of the marginal-utility test. Its statistic is the gap of portfolio/admissibility/marginalUtility.ts over
// √T.
import { toStatistic } from '../../dominance/pass'
import { difference, dot, extent } from '../../numeric'
import { fitMarginalUtility } from '../../portfolio/admissibility/marginalUtility'
import { bestPortfolio, withSubsets } from '../../portfolio/feasible/subsets'
import { criterionRangeOver } from '../../portfolio/model/thresholdInterval'
import { loadHighs } from '../../portfolio/solvers/highs'
import type { Bounds } from '../../resampling/bounded'
import type { Slice } from '../../resampling/slices'
import { defineStage, defineTask, SOLVING_SAMPLE } from '../../task'
import { challengerOf } from '../benchmarkTest/challenger'
import type { BenchmarkProblem } from '../benchmarkTest/prepare'
import { mapDraws, mapWindows } from '../benchmarkTest/resamples'

export interface AdmissibilityProblem extends BenchmarkProblem {
  order: 2 | 3
}

export const marginalFitTask = defineStage(
  'admissibility.marginalFit',
  SOLVING_SAMPLE,
  async ({ market, groups, order }: AdmissibilityProblem) => {
    const { benchmark, assets } = market
    const highs = await loadHighs()
    const { gap, marginals, knots, weights } = withSubsets(highs, groups, (subsets) =>
      fitMarginalUtility(highs, market, subsets, order),
    )
    const statistic = toStatistic(gap, benchmark.length)
    const returns = [...new Set([extent(benchmark)[0], ...knots])]
    return {
      statisticBounds: [statistic, statistic] as Bounds,
      weights,
      ...challengerOf(market, weights, criterionRangeOver(market, { criterion: order })),
      marginalUtility: { returns, values: returns.map((value) => marginals[benchmark.indexOf(value)]) },
      leads: assets.map((asset) => dot(difference(asset, benchmark), marginals) / benchmark.length),
      marginals,
    }
  },
)

/** A bootstrap draw keeps the sample's marginal utility, and a subsample fits its own. Both are solved exactly. */
export const marginalResamplesTask = defineTask(
  'admissibility.marginalResamples',
  async (input: AdmissibilityProblem & Slice & { marginals: Float64Array }) => {
    const { market, groups, order, plan, marginals } = input
    const rows = market.benchmark.length
    const highs = await loadHighs()
    const statistics = withSubsets(highs, groups, (subsets) => {
      if (plan.method === 'subsample') {
        return mapWindows({ ...input, plan }, market, (window) =>
          toStatistic(fitMarginalUtility(highs, window, subsets, order).gap, window.benchmark.length),
        )
      }
      const gains = market.assets.map((asset) =>
        marginals.map((marginal, row) => marginal * (asset[row] - market.benchmark[row])),
      )
      return mapDraws({ ...input, plan }, rows, (rowWeights) => {
        const alphas = gains.map((gain) => dot(gain, rowWeights))
        return toStatistic(dot(bestPortfolio(subsets, alphas), alphas), rows)
      })
    })
    return [Float64Array.from(statistics), Float64Array.from(statistics)]
  },
)
