import { ascendingOrder, dotsWith, indexOfMax, range, standardDeviation, weightedSum } from '../../numeric'
import type { Polytope } from '../feasible/polytope'
import { bestAmount } from '../minimumRisk/transfers'
import { SLACK } from '../model/region'
import { wholeInterval, type Peak, type ThresholdInterval } from '../model/thresholdInterval'
import { hingePeak } from './hingeBound'
import type { Point, PointMaker } from './sortedPortfolio'
import { stepPeak } from './stepBound'

/** How hard a climb tries. */
export interface Pace {
  moves: number
  /** Pairs of assets to try before a move is given up. */
  pairs: number
  /** Shares of the room in a direction to try. Order 1 finds its own. */
  sizes: readonly number[]
}

export const BRISK: Pace = { moves: 8, pairs: 1, sizes: [1, 1 / 2, 1 / 4, 1 / 16] }

/** Of the assets that gain most from more weight, and of those that gain least, so many are paired. */
const SHORTLIST = 8

export interface Scored extends Peak {
  point: Point
  interval: ThresholdInterval
}

export const widest = (scored: readonly Scored[]): Scored => scored[indexOfMax(scored.map(({ gap }) => gap))]

export function score(
  point: Point,
  weights: Float64Array,
  intervals: readonly ThresholdInterval[] = [wholeInterval(2)],
): Scored {
  const vertex = { returns: point.returns, pooled: point.poolInScratch() }
  const scoredOn = (interval: ThresholdInterval): Scored => {
    const { gap, threshold } =
      interval.order === 1 ? stepPeak(vertex.pooled, weights, interval) : hingePeak(vertex, weights, interval)
    return { gap, threshold, point, interval }
  }
  return intervals.length === 1 ? scoredOn(intervals[0]) : widest(intervals.map(scoredOn))
}

/** Moves weight between assets for as long as that widens the gap. */
export function climb(start: Scored, points: PointMaker, weights: Float64Array, pace = BRISK): Scored {
  let best = start
  for (let move = 0; move < pace.moves; move++) {
    const next = firstBetter(best, points, weights, pace)
    if (!next) break
    best = next
  }
  return best
}

function firstBetter(
  from: Scored,
  points: PointMaker,
  weights: Float64Array,
  pace: Pace,
): Scored | undefined {
  const { point, threshold, interval } = from
  const marginals = marginalsAt(from, points, weights)
  const slopes = dotsWith(marginals, points.assets)
  for (const direction of directionsUp(slopes, point.weights, points.polytope, pace.pairs)) {
    const room = points.polytope.room(point.weights, direction)
    const amounts =
      interval.order === 1
        ? [
            bestAmount(point.returns, weightedSum(points.assets, direction), threshold, [0, room], weights)
              .amount,
          ]
        : pace.sizes.map((size) => size * room)
    const moved = amounts
      .map((amount) => point.weights.map((weight, asset) => weight + amount * direction[asset]))
      .map((mix) => score(points.at(mix, false), weights, [interval]))
    const best = widest(moved)
    if (best.gap > from.gap + 1e-12 * Math.abs(from.gap) && best.point.isAllowed) return best
  }
  return undefined
}

/** Transfers between two assets, the steepest first. Walls can block them all, so the way to the best corner leads. */
function* directionsUp(
  slopes: number[],
  held: number[],
  polytope: Polytope,
  pairs: number,
): Generator<number[]> {
  const order = Array.from(ascendingOrder(slopes))
  const givers = order.filter((asset) => held[asset] > polytope.floors[asset] + SLACK).slice(0, SHORTLIST)
  const takers = order.filter((asset) => held[asset] < polytope.ceilings[asset] - SLACK).slice(-SHORTLIST)
  const transfers: { giver: number; taker: number; rise: number }[] = []
  for (const giver of givers)
    for (const taker of takers)
      if (slopes[taker] > slopes[giver]) transfers.push({ giver, taker, rise: slopes[taker] - slopes[giver] })
  transfers.sort((one, other) => other.rise - one.rise)
  const corner = polytope.isSimplex ? held : polytope.corner(slopes)
  const toCorner = corner.map((weight, asset) => weight - held[asset])
  if (toCorner.some((step) => Math.abs(step) > 1e-6)) yield toCorner
  let left = pairs
  for (const { giver, taker } of transfers) {
    const direction = range(held.length).map((asset) => Number(asset === taker) - Number(asset === giver))
    if (polytope.room(held, direction) < SLACK) continue
    yield direction
    if (--left === 0) return
  }
}

/** What the gap gains from a little more return on each row, up to a positive factor. */
function marginalsAt(
  { point: { returns }, threshold, interval }: Scored,
  { market }: PointMaker,
  weights: Float64Array,
): Float64Array {
  const { order, sign, anchor } = interval
  const marginals = new Float64Array(returns.length)
  // A step has no slope, so it is smoothed.
  const width = order === 1 ? standardDeviation(returns) / 2 || 1 : 0
  let slopeInThreshold = 0
  for (let row = 0; row < returns.length; row++) {
    const shortfall = threshold - returns[row]
    const slope =
      order === 1
        ? Math.max(0, 1 - Math.abs(shortfall) / width)
        : (order === 2 ? Number(shortfall > 0) : Math.max(0, shortfall) ** (order - 2)) -
          Number(returns[row] < anchor)
    marginals[row] = sign * weights[row] * slope
    slopeInThreshold +=
      sign * weights[row] * (Number(market.benchmark[row] < threshold) - Number(shortfall > 0))
  }
  // At order 2 the threshold moves along with the return that sets it.
  const setting = order === 2 ? returns.indexOf(threshold) : -1
  if (setting >= 0) marginals[setting] += slopeInThreshold
  return marginals
}
