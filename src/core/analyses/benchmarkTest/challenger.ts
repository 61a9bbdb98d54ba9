import { curvesOf } from '../../dominance/curves'
import { evaluationPointsOf, type CriterionRange } from '../../dominance/evaluationPoints'
import { pool, sortSeries } from '../../dominance/pooled'
import { violationsOf, type DominanceViolation } from '../../dominance/violation'
import { weightedSum } from '../../numeric'
import type { Market } from '../../portfolio/model/market'
import { momentsOf } from '../common/holdings'
import type { Challenger } from './result'

/** How far the benchmark is from dominating one mix, by the same code as the pairwise test. */
export function violationAgainst(
  { benchmark, assets }: Market,
  weights: readonly number[],
  criterionRange: CriterionRange,
): DominanceViolation {
  const evaluationPoints = evaluationPointsOf(
    pool(sortSeries(benchmark), sortSeries(weightedSum(assets, weights))),
    criterionRange,
  )
  return violationsOf(evaluationPoints, new Float64Array(benchmark.length).fill(1), benchmark.length)[0]
}

export function challengerOf(
  market: Market,
  weights: readonly number[],
  criterionRange: CriterionRange,
): Challenger {
  const returns = weightedSum(market.assets, weights)
  return {
    threshold: violationAgainst(market, weights, criterionRange).threshold,
    moments: { benchmark: momentsOf(market.benchmark), challenger: momentsOf(returns) },
    curves: curvesOf(market.benchmark, returns, criterionRange.criterion, criterionRange),
  }
}
