// Local search for the fewest shortfalls, by an exact line search along one pair of assets at a time. The heuristic
// is this project's own.
import { ascendingOrder, dot, range, TIE, weightedSum } from '../../numeric'
import type { Region } from '../model/region'

/** A portfolio, and the number of rows on which it is at or below the target. */
export interface CountedPortfolio {
  weights: number[]
  count: number
}

export const countShortfalls = (
  assets: readonly Float64Array[],
  weights: number[],
  target: number,
): CountedPortfolio => ({
  weights,
  count: weightedSum(assets, weights).reduce((count, value) => count + Number(value < target + TIE), 0),
})

/** Stops when no pair improves the count, or after `tries` pairs. */
export function improveByTransfers(
  start: CountedPortfolio,
  { assets, region, target }: { assets: readonly Float64Array[]; region: Region; target: number },
  tries: number,
): CountedPortfolio {
  const pairs = range(assets.length).flatMap((bought) => range(bought).map((sold) => [bought, sold]))
  let best = start
  let returns = weightedSum(assets, best.weights)
  for (let tried = 0, idle = 0; tried < tries && idle < pairs.length; tried++, idle++) {
    const [bought, sold] = pairs[tried % pairs.length]
    const [least, most] = stepRange(region, best.weights, bought, sold)
    if (most - least < TIE) continue
    const slopes = assets[bought].map((value, row) => value - assets[sold][row])
    const { amount, count } = bestStep(returns, slopes, target, [least, most])
    if (count >= best.count) continue
    const weights = best.weights.map(
      (weight, asset) => weight + amount * (Number(asset === bought) - Number(asset === sold)),
    )
    const moved = countShortfalls(assets, weights, target)
    if (moved.count >= best.count) continue
    best = moved
    returns = weightedSum(assets, weights)
    idle = 0
  }
  return best
}

/** The least and the most weight that can be moved from `sold` to `bought` within the limits. */
function stepRange(
  { limits }: Region,
  weights: readonly number[],
  bought: number,
  sold: number,
): [number, number] {
  let [least, most] = [-Infinity, Infinity]
  for (const { coefficients, low, high } of limits) {
    const slope = coefficients[bought] - coefficients[sold]
    if (slope === 0) continue
    const ends = [low, high].map((end) => (end - dot(coefficients, weights)) / slope)
    least = Math.max(least, Math.min(...ends))
    most = Math.min(most, Math.max(...ends))
  }
  return [least, most]
}

/**
 * The step along `slopes` that minimises the weighted count of rows at or below the target. The count changes only
 * where a row crosses the target, so the midpoint between each two crossings is tried.
 */
export function bestStep(
  returns: Float64Array,
  slopes: Float64Array,
  target: number,
  [least, most]: [number, number],
  rowWeights?: Float64Array,
): { amount: number; count: number } {
  const [crossings, changes] = [[most], [0]]
  let count = 0
  for (let row = 0; row < returns.length; row++) {
    const weight = rowWeights ? rowWeights[row] : 1
    const at = (target + TIE - returns[row]) / slopes[row]
    if (at > least && at < most && weight !== 0) {
      crossings.push(at)
      changes.push(slopes[row] > 0 ? -weight : weight)
    }
    if (returns[row] + least * slopes[row] < target + TIE) count += weight
  }
  let best = { amount: 0, count: Infinity }
  let from = least
  for (const index of ascendingOrder(crossings)) {
    const at = crossings[index]
    if (count < best.count && at - from > 1e-7) best = { amount: (from + at) / 2, count }
    count += changes[index]
    from = at
  }
  return best
}
