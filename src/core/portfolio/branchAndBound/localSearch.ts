// Local search for a portfolio with a wide gap, which gives the branch and bound its incumbent. It moves weight
// between two assets at a time, trying the pairs whose gradients differ most first. The heuristic is this project's
// own.
import { ascendingOrder, dotsWith, indexOfMax, range, standardDeviation, weightedSum } from '../../numeric'
import type { Polytope } from '../feasible/polytope'
import { bestStep } from '../minimumRisk/transfers'
import { FEASIBILITY_TOLERANCE } from '../model/region'
import type { Peak, ThresholdInterval } from '../model/thresholdInterval'
import { hingePeak } from './hingeBound'
import type { SortedPortfolio, SearchSpace } from './sortedPortfolio'
import { stepPeak } from './stepBound'

export interface LocalSearchSettings {
  /** The most improving moves to make. */
  moves: number
  /** The most pairs of assets to try for one move. */
  pairs: number
  /** Fractions of the longest feasible step to try. Order 1 ignores them and does an exact line search. */
  stepSizes: readonly number[]
}

/** Pairs are formed from this many assets with the highest gradient and this many with the lowest. */
const SHORTLIST = 8

export interface ScoredPortfolio extends Peak {
  portfolio: SortedPortfolio
  interval: ThresholdInterval
}

export const widest = (scored: readonly ScoredPortfolio[]): ScoredPortfolio =>
  scored[indexOfMax(scored.map(({ gap }) => gap))]

export function score(
  portfolio: SortedPortfolio,
  rowWeights: Float64Array,
  intervals: readonly ThresholdInterval[],
): ScoredPortfolio {
  const vertex = { returns: portfolio.returns, pooled: portfolio.poolInScratch() }
  const scoredOn = (interval: ThresholdInterval): ScoredPortfolio => {
    const { gap, threshold } =
      interval.order === 1
        ? stepPeak(vertex.pooled, rowWeights, interval)
        : hingePeak(vertex, rowWeights, interval)
    return { gap, threshold, portfolio, interval }
  }
  return intervals.length === 1 ? scoredOn(intervals[0]) : widest(intervals.map(scoredOn))
}

/** Moves weight between assets for as long as that widens the gap. */
export function localSearch(
  start: ScoredPortfolio,
  space: SearchSpace,
  rowWeights: Float64Array,
  settings: LocalSearchSettings,
): ScoredPortfolio {
  let best = start
  for (let move = 0; move < settings.moves; move++) {
    const next = firstImprovement(best, space, rowWeights, settings)
    if (!next) break
    best = next
  }
  return best
}

function firstImprovement(
  from: ScoredPortfolio,
  space: SearchSpace,
  rowWeights: Float64Array,
  settings: LocalSearchSettings,
): ScoredPortfolio | undefined {
  const { portfolio, threshold, interval } = from
  const marginals = marginalsAt(from, space, rowWeights)
  const slopes = dotsWith(marginals, space.assets)
  for (const direction of ascentDirections(slopes, portfolio.weights, space.polytope, settings.pairs)) {
    const maxStep = space.polytope.maxStep(portfolio.weights, direction)
    const amounts =
      interval.order === 1
        ? [
            bestStep(
              portfolio.returns,
              weightedSum(space.assets, direction),
              threshold,
              [0, maxStep],
              rowWeights,
            ).amount,
          ]
        : settings.stepSizes.map((size) => size * maxStep)
    const moved = amounts
      .map((amount) => portfolio.weights.map((weight, asset) => weight + amount * direction[asset]))
      .map((mix) => score(space.at(mix, false), rowWeights, [interval]))
    const best = widest(moved)
    if (best.gap > from.gap + 1e-12 * Math.abs(from.gap) && best.portfolio.isAllowed) return best
  }
  return undefined
}

/**
 * Transfers between two assets, the steepest first. Constraints can block every transfer, so a constrained search
 * first tries the Frank–Wolfe direction, toward the corner that is best for the gradient.
 */
function* ascentDirections(
  slopes: number[],
  weights: number[],
  polytope: Polytope,
  pairs: number,
): Generator<number[]> {
  const order = Array.from(ascendingOrder(slopes))
  const toSell = order
    .filter((asset) => weights[asset] > polytope.lowerBounds[asset] + FEASIBILITY_TOLERANCE)
    .slice(0, SHORTLIST)
  const toBuy = order
    .filter((asset) => weights[asset] < polytope.upperBounds[asset] - FEASIBILITY_TOLERANCE)
    .slice(-SHORTLIST)
  const transfers: { sold: number; bought: number; rise: number }[] = []
  for (const sold of toSell)
    for (const bought of toBuy)
      if (slopes[bought] > slopes[sold]) transfers.push({ sold, bought, rise: slopes[bought] - slopes[sold] })
  transfers.sort((one, other) => other.rise - one.rise)
  const corner = polytope.isSimplex ? weights : polytope.bestCorner(slopes)
  const toCorner = corner.map((weight, asset) => weight - weights[asset])
  if (toCorner.some((step) => Math.abs(step) > 1e-6)) yield toCorner
  let left = pairs
  for (const { sold, bought } of transfers) {
    const direction = range(weights.length).map((asset) => Number(asset === bought) - Number(asset === sold))
    if (polytope.maxStep(weights, direction) < FEASIBILITY_TOLERANCE) continue
    yield direction
    if (--left === 0) return
  }
}

/** The gradient of the gap with respect to each row's portfolio return, up to a positive factor. */
function marginalsAt(
  { portfolio: { returns }, threshold, interval }: ScoredPortfolio,
  { market }: SearchSpace,
  rowWeights: Float64Array,
): Float64Array {
  const { order, sign, anchor } = interval
  const marginals = new Float64Array(returns.length)
  // The order-1 indicator has no derivative, so it is smoothed with a triangular kernel of this half-width.
  const width = order === 1 ? standardDeviation(returns) / 2 || 1 : 0
  let slopeInThreshold = 0
  for (let row = 0; row < returns.length; row++) {
    const shortfall = threshold - returns[row]
    const slope =
      order === 1
        ? Math.max(0, 1 - Math.abs(shortfall) / width)
        : (order === 2 ? Number(shortfall > 0) : Math.max(0, shortfall) ** (order - 2)) -
          Number(returns[row] < anchor)
    marginals[row] = sign * rowWeights[row] * slope
    slopeInThreshold +=
      sign * rowWeights[row] * (Number(market.benchmark[row] < threshold) - Number(shortfall > 0))
  }
  // At order 2 the maximising z may be one of the portfolio's returns, and then moves with that return.
  const thresholdRow = order === 2 ? returns.indexOf(threshold) : -1
  if (thresholdRow >= 0) marginals[thresholdRow] += slopeInThreshold
  return marginals
}
