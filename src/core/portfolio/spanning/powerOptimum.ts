// The portfolio with the highest expected power utility, by Newton's method with a line search. The utility is concave,
// so the slope toward the best corner bounds what is left to gain, and tells when to stop.
import { dot, dotsWith, extent, sum, weightedSum } from '../../numeric'
import type { Polytope } from '../feasible/polytope'
import { between } from '../model/market'
import { newtonStep } from '../programs/newtonStep'

const MOST_ROUNDS = 100
const HALVINGS = 30
/** In percent for one period. */
const LEFT_TO_GAIN = 1e-8

/** (1 + R)^(−γ), scaled to add up to 1. Nothing if a return is −100% or less. */
function marginalsOf(returns: Float64Array, riskAversion: number): Float64Array | undefined {
  const [lowest] = extent(returns)
  if (lowest <= -100) return undefined
  const powers = returns.map((value) => ((100 + lowest) / (100 + value)) ** riskAversion)
  const total = sum(powers)
  return powers.map((power) => power / total)
}

/** The returns are in percent. Gives back `start` if that loses everything in some period. */
export function powerOptimum(
  assets: readonly Float64Array[],
  polytope: Polytope,
  riskAversion: number,
  start: number[],
): number[] {
  for (let round = 0, weights = start; ; round++) {
    const returns = weightedSum(assets, weights)
    const marginals = marginalsOf(returns, riskAversion)
    if (!marginals || round === MOST_ROUNDS) return weights
    const slopes = dotsWith(marginals, assets)
    if (dot(slopes, polytope.bestCorner(slopes)) - dot(slopes, weights) < LEFT_TO_GAIN) return weights

    const curvatures = marginals.map((marginal, row) => (riskAversion * marginal) / (100 + returns[row]))
    const column = (asset: number): number[] =>
      dotsWith(
        curvatures.map((curvature, row) => curvature * assets[asset][row]),
        assets,
      )
    const proposed = newtonStep(polytope, weights, { slopes, column })
    const share = lineSearch(returns, weightedSum(assets, proposed), riskAversion)
    if (share === 0) return weights
    weights = between(weights, proposed, share)
  }
}

/** The share of the way from `from` to `to` up to which the utility rises, by bisection on its slope. */
function lineSearch(from: Float64Array, to: Float64Array, riskAversion: number): number {
  const step = to.map((value, row) => value - from[row])
  const risesAt = (share: number): boolean => {
    const marginals = marginalsOf(weightedSum([from, step], [1, share]), riskAversion)
    return marginals !== undefined && dot(marginals, step) >= 0
  }
  if (risesAt(1)) return 1
  let [low, high] = [0, 1]
  for (let halving = 0; halving < HALVINGS && high - low > low / 100; halving++) {
    if (risesAt((low + high) / 2)) low = (low + high) / 2
    else high = (low + high) / 2
  }
  return low
}
