import { weightedGaps } from '../dominance/pass'
import { indexOfMax } from '../numeric'
import type { Point, PointMaker } from './point'

const MOST_MOVES = 8
/** Shares of the giving asset's weight to try. */
const MOVE_SIZES = [1, 1 / 2, 1 / 4, 1 / 16]

export interface Scored {
  point: Point
  gap: number
}

export const score = (point: Point, weights: Float64Array): Scored => ({
  point,
  gap: weightedGaps(point.pooled, 2, weights).forward,
})

export const widest = (scored: readonly Scored[]): Scored => scored[indexOfMax(scored.map(({ gap }) => gap))]

/** Moves weight between two assets for as long as that widens the draw's gap. */
export function climb(start: Scored, points: PointMaker, weights: Float64Array): Scored {
  let best = start
  for (let move = 0; move < MOST_MOVES; move++) {
    const held = best.point.weights
    const slopes = slopesAt(best.point, points, weights)
    const taker = indexOfMax(slopes)
    const giver = indexOfMax(slopes.map((slope, asset) => (held[asset] > 0 ? -slope : -Infinity)))
    if (slopes[taker] <= slopes[giver]) break
    const moved = MOVE_SIZES.map((size) => {
      const mix = [...held]
      mix[giver] -= size * held[giver]
      mix[taker] += size * held[giver]
      return score(points.at(mix), weights)
    })
    const next = widest([best, ...moved])
    if (next === best) break
    best = next
  }
  return best
}

/**
 * The gap's derivative in each asset's weight. The threshold moves along with the portfolio's return on the
 * row that sets it, if one does, so the returns are taken relative to that row.
 */
function slopesAt({ pooled, returns }: Point, { assets }: PointMaker, weights: Float64Array): number[] {
  const trace = new Float64Array(pooled.values.length)
  weightedGaps(pooled, 2, weights, trace)
  const peak = indexOfMax(trace)
  const threshold = pooled.values[peak]
  let slopeInThreshold = 0
  for (let step = 0; step < peak; step++) slopeInThreshold += pooled.signs[step] * weights[pooled.rows[step]]
  return assets.map((asset) => {
    let slope = pooled.signs[peak] < 0 ? slopeInThreshold * asset[pooled.rows[peak]] : 0
    for (let row = 0; row < returns.length; row++)
      if (returns[row] < threshold) slope += weights[row] * asset[row]
    return slope
  })
}
