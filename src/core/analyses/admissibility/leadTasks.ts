// Linton, Post and Whang's test.
import type { Highs } from 'highs'
import { toStatistic } from '../../dominance/pass'
import { indexOfMax, range, TIE, weightedSum } from '../../numeric'
import { searchLeastLead } from '../../portfolio/admissibility/leadSearch'
import { LeastLead } from '../../portfolio/admissibility/leastLead'
import { likelyDominators } from '../../portfolio/admissibility/likelyDominators'
import { widestGap } from '../../portfolio/efficiency/widestGap'
import { amongAll, marketOf, withParts, type Part } from '../../portfolio/feasible/parts'
import { onRows, type Market } from '../../portfolio/model/market'
import { criterionRangeOver, intervalsOf } from '../../portfolio/model/thresholdInterval'
import { loadHighs } from '../../portfolio/solvers/highs'
import type { Bounds } from '../../resampling/bounded'
import type { Slice } from '../../resampling/slices'
import { defineTask } from '../../task'
import { challengerOf } from '../benchmarkTest/challenger'
import { mapDraws, mapWindows } from '../benchmarkTest/resamples'
import type { AdmissibilityJob } from './marginalTasks'

interface Search {
  highs: Highs
  parts: readonly Part[]
  effort: number
}

/** The starts come from the `picked` rows, which for a draw are not the market's own. */
function search({ highs, parts, effort }: Search, market: Market, lead: LeastLead, picked = market) {
  const found = parts.map((part) => {
    const starts = likelyDominators(highs, marketOf(picked, part), part.polytope, effort)
    return searchLeastLead(lead, marketOf(market, part).assets, part.polytope, starts, effort)
  })
  const best = indexOfMax(found.map(({ value }) => value))
  const statistic = found[best].value * Math.sqrt(market.benchmark.length)
  return {
    statistic: Math.abs(statistic) < TIE ? 0 : statistic,
    weights: amongAll(found[best].weights, parts[best], market.assets.length),
  }
}

export const leadTask = defineTask(
  'admissibility.lead',
  async ({ market, groups, order, effort }: AdmissibilityJob) => {
    const highs = await loadHighs()
    const criterionRange = criterionRangeOver(market, { criterion: order })
    const [interval] = intervalsOf(criterionRange)
    return withParts(highs, groups, (parts) => {
      const lead = new LeastLead(market, order)
      const { statistic, weights } = search({ highs, parts, effort }, market, lead)
      // No portfolio's least lead can pass the widest one.
      const widest = parts.map(
        (part) =>
          widestGap(highs, { market: marketOf(market, part), polytope: part.polytope, interval, effort })
            .bound,
      )
      const statisticBounds: Bounds = [
        statistic,
        Math.max(statistic, toStatistic(Math.max(...widest), market.benchmark.length)),
      ]
      const narrowestAt = lead.least(lead.leadsOf(weightedSum(market.assets, weights))).threshold
      return { statisticBounds, weights, ...challengerOf(market, weights, criterionRange), narrowestAt }
    })
  },
)

/** A search proves no ceiling for a resample. */
export const leadResamplesTask = defineTask(
  'admissibility.leadResamples',
  async (input: AdmissibilityJob & Slice) => {
    const { market, groups, order, plan, effort } = input
    const rows = market.benchmark.length
    const highs = await loadHighs()
    const found = withParts(highs, groups, (parts) => {
      const setting = { highs, parts, effort }
      if (plan.method === 'subsample')
        return mapWindows({ ...input, plan }, market, (window) =>
          search(setting, window, new LeastLead(window, order)),
        )
      return mapDraws({ ...input, plan }, rows, (weights, centre, widening) => {
        // Normal multipliers pick no rows.
        const timesPicked = (row: number): number =>
          plan.method === 'gaussian' ? 1 : Math.round(weights[row] / widening + centre[row])
        const picks = range(rows).flatMap((row) => new Array<number>(timesPicked(row)).fill(row))
        const picked = onRows(market, (returns) => Float64Array.from(picks, (row) => returns[row]))
        return search(setting, market, new LeastLead(market, order, weights), picked)
      })
    })
    return [
      Float64Array.from(found, ({ statistic }) => statistic),
      new Float64Array(found.length).fill(Infinity),
    ]
  },
)
