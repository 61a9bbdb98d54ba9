import { courseOf, type Gauge } from '../../dominance/course'
import { curvesOf } from '../../dominance/curves'
import { pool, sortSeries } from '../../dominance/pooled'
import { shortfalls, type Shortfall } from '../../dominance/shortfall'
import { weightedSum } from '../../numeric'
import type { Market } from '../../portfolio/market'
import { momentsOf } from '../common/holdings'
import type { Challenger } from './result'

/** How the benchmark falls short of dominating one mix, by the pass that compares any two series. */
export function shortfallAgainst(
  { benchmark, assets }: Market,
  weights: readonly number[],
  gauge: Gauge,
): Shortfall {
  const course = courseOf(pool(sortSeries(benchmark), sortSeries(weightedSum(assets, weights))), gauge)
  return shortfalls(course, new Float64Array(benchmark.length).fill(1), benchmark.length)[0]
}

export function challengerOf(market: Market, weights: readonly number[], gauge: Gauge): Challenger {
  const returns = weightedSum(market.assets, weights)
  return {
    threshold: shortfallAgainst(market, weights, gauge).threshold,
    moments: { benchmark: momentsOf(market.benchmark), challenger: momentsOf(returns) },
    curves: curvesOf(market.benchmark, returns, gauge.criterion, gauge),
  }
}
