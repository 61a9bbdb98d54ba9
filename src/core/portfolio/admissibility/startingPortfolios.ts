// Starting values for Linton, Post and Whang's search: the least-shortfall portfolios and the mean-variance frontier,
// which they propose (2005, sections 4.1 and 4.2), and an approximation to the dominating portfolio.
import type { Highs } from 'highs'
import { centred, dot, dotsWith, mean } from '../../numeric'
import type { Polytope } from '../feasible/polytope'
import { tidied, type Market } from '../model/market'
import { dominatingBy, dominatingPortfolio, mostCuts, type MarginProgram } from '../programs/dominating'
import { leastShortfallPortfolios, shortfallDepths } from '../programs/lorenzCurve'
import { newtonStep } from '../programs/newtonStep'
import { scaleOf } from '../solvers/program'
import { PenaltySimplex } from './penaltySimplex'

/** Rounds of cutting planes for the dominating portfolio, at standard effort. */
const CUT_ROUNDS = 12
const SHORTFALLS = { penalty: 1, shift: 1e-12 }
/**
 * A penalty above a cut's dual value acts as a constraint, and those values add up to 1 while the margin is maximised.
 * The shift is smaller, so that a start that should only just dominate scores 0 to within a tie.
 */
const CUTS = { penalty: 1e4, shift: 1e-14 }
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
  const column = (asset: number): number[] => (columns[asset] ??= dotsWith(deviations[asset], deviations))
  const means = assets.map(mean)
  const unit = mean(deviations.map((own) => dot(own, own))) / (Math.max(...means) - Math.min(...means) || 1)
  let weights = start
  return RISK_TOLERANCES.map((tolerance) => {
    const slopes = means.map((own) => tolerance * unit * own)
    weights.forEach((weight, held) => {
      if (weight !== 0) column(held).forEach((covariance, asset) => (slopes[asset] -= weight * covariance))
    })
    return (weights = newtonStep(polytope, weights, { slopes, column }))
  })
}

/** For each depth k, maximises k·z − Σ (z − λ'Y_t)₊ as in lorenzCurve.ts. The level is the threshold z. */
export function leastShortfallStarts(assets: readonly Float64Array[], polytope: Polytope): number[][] | null {
  const rows = assets[0].length
  const scale = scaleOf(assets)
  const simplex = new PenaltySimplex(polytope, { ...SHORTFALLS, mostRows: rows })
  const coefficients = [...assets.map(() => 0), -1]
  for (let row = 0; row < rows; row++) {
    for (let asset = 0; asset < assets.length; asset++) coefficients[asset] = assets[asset][row] / scale
    simplex.addRow(coefficients, 0)
  }
  const starts = shortfallDepths(rows).map((depth) => {
    simplex.gains[assets.length] = depth
    return tidied(simplex.solve().slice(0, -1))
  })
  return simplex.hasFailed ? null : starts
}

/** The level is the margin. */
export function dominatingStart(market: Market, polytope: Polytope, rounds: number): number[] | null {
  const simplex = new PenaltySimplex(polytope, { ...CUTS, mostRows: mostCuts(rounds) })
  simplex.gains[polytope.count] = 1
  const program: MarginProgram = {
    addRow: (coefficients, low) => simplex.addRow(coefficients, low),
    seekHighestMean(means, margin) {
      simplex.gains.set([...means, 0])
      simplex.keepLevelAbove(margin)
    },
    solve: () => simplex.solve(),
  }
  const { weights } = dominatingBy(program, market, rounds)
  return simplex.hasFailed ? null : weights
}

/**
 * Among assets of very different sizes the simplex method can fail, and HiGHS then takes over. Either may overstep a
 * limit there, so each start is checked.
 */
export function startingPortfolios(
  highs: Highs,
  market: Market,
  polytope: Polytope,
  effort: number,
): number[][] {
  const { region } = polytope
  const rounds = Math.ceil(CUT_ROUNDS * effort)
  const leastShortfall =
    leastShortfallStarts(market.assets, polytope) ?? leastShortfallPortfolios(highs, market.assets, region)
  return [
    ...leastShortfall,
    ...meanVarianceFrontier(market.assets, polytope, leastShortfall[0]),
    dominatingStart(market, polytope, rounds) ?? dominatingPortfolio(highs, market, region, rounds).weights,
  ].filter((weights) => polytope.allows(weights))
}
