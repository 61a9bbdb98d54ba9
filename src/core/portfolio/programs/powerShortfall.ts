// Minimises G(z; λ) = Σ_t (z − λ'Y_t)₊^p / p! over λ, for a power p of 2 or more, by Newton's method with a line
// search. G is jointly convex in z and λ, so its tangent plane, minimised over the feasible λ (the Frank–Wolfe
// bound), is a lower bound at every z however early the method stops.
import { dot, sum, weightedSum } from '../../numeric'
import type { Polytope } from '../feasible/polytope'
import { between } from '../model/market'
import { newtonStep } from './newtonStep'

const MOST_ROUNDS = 30
const SECANT_STEPS = 8

/** (z − x)₊ to the power, over its factorial, for each return x. */
export function shortfallPowers(returns: Float64Array, z: number, power: number): Float64Array {
  let factorial = 1
  for (let factor = 2; factor <= power; factor++) factorial *= factor
  const powers = new Float64Array(returns.length)
  for (let row = 0; row < returns.length; row++) {
    const shortfall = z - returns[row]
    if (shortfall <= 0) continue
    let value = 1 / factorial
    for (let factor = 0; factor < power; factor++) value *= shortfall
    powers[row] = value
  }
  return powers
}

/** A line in z that lies below G(z; λ) for every feasible λ. */
export interface Tangent {
  z: number
  /** The line's value at `z`. */
  height: number
  slope: number
  weights: number[]
}

/** Stops once the lower bound at z is within `tolerance` of the value found. */
export function leastPowerShortfall(
  assets: readonly Float64Array[],
  polytope: Polytope,
  { z, power, start, tolerance }: { z: number; power: number; start: number[]; tolerance: number },
): Tangent {
  for (let round = 0, weights = start; ; round++) {
    const returns = weightedSum(assets, weights)
    const marginals = shortfallPowers(returns, z, power - 1)
    const [slope, weightedReturn] = [sum(marginals), dot(marginals, returns)]
    const total = (z * slope - weightedReturn) / power
    const slopes = assets.map((asset) => dot(marginals, asset) - weightedReturn)
    const dualityGap = Math.max(0, dot(slopes, polytope.bestCorner(slopes)))
    const tangent = { z, height: total - dualityGap, slope, weights }
    if (dualityGap <= Math.max(tolerance, 1e-13 * total) || round === MOST_ROUNDS) return tangent

    const curvatures = shortfallPowers(returns, z, power - 2)
    const column = (asset: number): number[] => {
      const weighted = curvatures.map((curvature, row) => curvature * (assets[asset][row] - returns[row]))
      const own = dot(weighted, returns)
      return assets.map((other) => dot(weighted, other) - own)
    }
    const proposed = newtonStep(polytope, weights, { slopes, column })
    const share = lineSearch(returns, weightedSum(assets, proposed), z, power)
    if (share === 0) return tangent
    weights = share === 1 ? proposed : between(weights, proposed, share)
  }
}

/** The share of the way from `from` to `to` that roughly minimises G, by secant steps on its derivative. */
function lineSearch(from: Float64Array, to: Float64Array, z: number, power: number): number {
  const step = to.map((value, row) => value - from[row])
  const descentAt = (share: number): number =>
    dot(shortfallPowers(weightedSum([from, step], [1, share]), z, power - 1), step)
  const first = descentAt(0)
  if (!(first > 0)) return 0
  let share = 1
  for (let tried = 0; tried < SECANT_STEPS; tried++) {
    const descent = descentAt(share)
    if (descent > -first / 10) break
    share *= Math.max(0.1, first / (first - descent))
  }
  return share
}
