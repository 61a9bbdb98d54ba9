// The portfolio with the highest mean under a second-order dominance constraint, in its Lorenz form (lorenzCurve.ts):
//
//   max_λ mean(λ'Y) subject to L_k(λ) ≥ L_k(τ) for k = 1…T
//
// It is solved by cutting planes, in two phases. The first maximises the margin min_k [L_k(λ) − L_k(τ)] / k, which is
// negative if no portfolio dominates. Otherwise the second maximises the mean.
import type { Highs } from 'highs'
import { ascendingOrder, indexOfMax, mean, range, sum, weightedSum } from '../../numeric'
import type { Market } from '../model/market'
import type { Region } from '../model/region'
import { scaleOf, solved, withProgram, type WeightProgram } from '../solvers/program'
import { lorenzCurve } from './lorenzCurve'

/** Relative to the largest return, and a little looser than the solver's own tolerance. */
const TOLERANCE = 1e-8
const CUTS_PER_ROUND = 8
const MOST_ROUNDS = 5000

export interface DominatingPortfolio {
  weights: number[]
  dominates: boolean
  /** The minimum over k of the mean of its k worst returns less that of the benchmark's. */
  margin: number
}

const marginsOf = (returns: Float64Array, benchmarkLorenz: Float64Array): Float64Array =>
  lorenzCurve(returns)
    .subarray(1)
    .map((total, rank) => (total - benchmarkLorenz[rank + 1]) / (rank + 1))

/**
 * If no portfolio dominates, returns the one with the largest margin. With `roundLimit`, each phase stops after that
 * many rounds of cuts and the answer is approximate.
 */
export function dominatingPortfolio(
  highs: Highs,
  market: Market,
  { limits }: Region,
  roundLimit?: number,
): DominatingPortfolio {
  const count = market.assets.length
  const scale = scaleOf([market.benchmark, ...market.assets])
  const [benchmark, ...assets] = [market.benchmark, ...market.assets].map((returns) =>
    returns.map((value) => value / scale),
  )
  const benchmarkLorenz = lorenzCurve(benchmark)
  return withProgram(highs, count, limits, (program) => {
    const { model } = program
    const cutUntilMet = (): { weights: number[]; margin: number } =>
      solveByCuts(program, assets, benchmarkLorenz, roundLimit)
    // Adds the margin as a variable. The first cut, for k = T, keeps it bounded.
    model.addCol(-1, -Infinity, Infinity, { indices: [], values: [] })
    program.addRow([...assets.map(mean), -1], mean(benchmark))
    const widest = cutUntilMet()
    if (widest.margin < -2 * TOLERANCE)
      return { weights: widest.weights, dominates: false, margin: widest.margin * scale }
    const requiredMargin = Math.min(0, widest.margin)
    model.changeColBounds(count, requiredMargin, requiredMargin)
    assets.forEach((returns, asset) => model.changeColCost(asset, -mean(returns)))
    const { weights, margin } = cutUntilMet()
    return { weights, dominates: true, margin: margin > TOLERANCE ? margin * scale : 0 }
  })
}

/**
 * L_k is the least sum over any k rows, so the k worst rows of a portfolio that violates constraint k give a linear
 * cut. Each round adds the most violated k from each of several bands of k.
 */
function solveByCuts(
  program: WeightProgram,
  assets: readonly Float64Array[],
  benchmarkLorenz: Float64Array,
  roundLimit?: number,
) {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const values = solved(program.solve())
    const weights = values.slice(0, assets.length)
    const returns = weightedSum(assets, weights)
    const margins = marginsOf(returns, benchmarkLorenz)
    const violations = margins.map((margin) => values[assets.length] - margin)
    const bandSize = Math.ceil(violations.length / CUTS_PER_ROUND)
    const ranks = range(Math.ceil(violations.length / bandSize))
      .map(
        (band) => band * bandSize + indexOfMax(violations.subarray(band * bandSize, (band + 1) * bandSize)),
      )
      .filter((rank) => violations[rank] > TOLERANCE)
    if (ranks.length === 0 || round === roundLimit)
      return { weights, margin: margins[indexOfMax(violations)] }
    const order = ascendingOrder(returns)
    for (const rank of ranks) {
      const worst = Array.from(order.subarray(0, rank + 1))
      const means = assets.map((asset) => sum(worst.map((row) => asset[row])) / worst.length)
      program.addRow([...means, -1], benchmarkLorenz[rank + 1] / worst.length)
    }
  }
  throw new Error('The cutting planes did not close')
}
