import { toStatistic } from '../../dominance/pass'
import { difference, dot, extent } from '../../numeric'
import { fitMarginalUtility } from '../../portfolio/admissibility/marginalUtility'
import { bestMove, withParts } from '../../portfolio/feasible/parts'
import { criterionRangeOver } from '../../portfolio/model/thresholdInterval'
import { loadHighs } from '../../portfolio/solvers/highs'
import type { Bounds } from '../../resampling/bounded'
import type { Slice } from '../../resampling/slices'
import { defineTask } from '../../task'
import { challengerOf } from '../benchmarkTest/challenger'
import type { Job } from '../benchmarkTest/prepare'
import { mapDraws, mapWindows } from '../benchmarkTest/resamples'

export interface AdmissibilityJob extends Job {
  order: 2 | 3
}

export const marginalFitTask = defineTask(
  'admissibility.marginalFit',
  async ({ market, groups, order }: AdmissibilityJob) => {
    const { benchmark, assets } = market
    const highs = await loadHighs()
    const { gap, marginals, knots, weights } = withParts(highs, groups, (parts) =>
      fitMarginalUtility(highs, market, parts, order),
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

/** A draw holds the sample's marginal utility, and a window fits its own. Both are exact. */
export const marginalResamplesTask = defineTask(
  'admissibility.marginalResamples',
  async (input: AdmissibilityJob & Slice & { marginals: Float64Array }) => {
    const { market, groups, order, plan, marginals } = input
    const rows = market.benchmark.length
    const highs = await loadHighs()
    const statistics = withParts(highs, groups, (parts) => {
      if (plan.method === 'subsample') {
        return mapWindows({ ...input, plan }, market, (window) =>
          toStatistic(fitMarginalUtility(highs, window, parts, order).gap, window.benchmark.length),
        )
      }
      const gains = market.assets.map((asset) =>
        marginals.map((marginal, row) => marginal * (asset[row] - market.benchmark[row])),
      )
      return mapDraws({ ...input, plan }, rows, (weights) => {
        const leads = gains.map((gain) => dot(gain, weights))
        return toStatistic(dot(bestMove(parts, leads), leads), rows)
      })
    })
    return [Float64Array.from(statistics), Float64Array.from(statistics)]
  },
)
