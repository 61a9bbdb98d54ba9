// Starting values for Linton, Post and Whang's search: the least-shortfall portfolios and the mean-variance frontier,
// which they propose (2005, sections 4.1 and 4.2), and an approximation to the dominating portfolio.
import type { Highs } from 'highs'
import { centred, dot, mean, weightedSum } from '../../numeric'
import type { Polytope } from '../feasible/polytope'
import type { Market } from '../model/market'
import { dominatingPortfolio } from '../programs/dominating'
import { leastShortfallPortfolios } from '../programs/lorenzCurve'
import { newtonStep } from '../programs/newtonStep'

/** Rounds of cutting planes for the dominating portfolio, at standard effort. */
const CUT_ROUNDS = 12
/**
 * Trade-offs between mean and variance along the frontier, in units of the assets' mean variance per range of means.
 */
const RISK_TOLERANCES = [0, 0.01, 0.02, 0.04, 0.08, 0.16, 0.32, 0.64]

function meanVarianceFrontier(
  assets: readonly Float64Array[],
  polytope: Polytope,
  start: number[],
): number[][] {
  const deviations = assets.map(centred)
  const columns: number[][] = []
  const column = (asset: number): number[] =>
    (columns[asset] ??= deviations.map((other) => dot(deviations[asset], other)))
  const means = assets.map(mean)
  const unit = mean(deviations.map((own) => dot(own, own))) / (Math.max(...means) - Math.min(...means) || 1)
  let weights = start
  return RISK_TOLERANCES.map((tolerance) => {
    const portfolioDeviations = weightedSum(deviations, weights)
    const slopes = deviations.map(
      (own, asset) => tolerance * unit * means[asset] - dot(own, portfolioDeviations),
    )
    return (weights = newtonStep(polytope, weights, { slopes, column }))
  })
}

export function startingPortfolios(
  highs: Highs,
  market: Market,
  polytope: Polytope,
  effort: number,
): number[][] {
  const leastShortfall = leastShortfallPortfolios(highs, market.assets, polytope.region)
  return [
    ...leastShortfall,
    ...meanVarianceFrontier(market.assets, polytope, leastShortfall[0]),
    dominatingPortfolio(highs, market, polytope.region, Math.ceil(CUT_ROUNDS * effort)).weights,
  ]
}
