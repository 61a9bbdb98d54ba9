import type { ThresholdInterval } from '../model/thresholdInterval'
import type { SimplexCell } from './cells'
import { hingeBoundAt, hingePeak } from './hingeBound'
import { poolInScratch } from './pooledInScratch'
import type { PointMaker } from './sortedPortfolio'
import { envelopeSteps, marginFor, spanInScratch, stepBound, stepPeak } from './stepBound'

/** A gap that no portfolio of the cell exceeds. */
export type CellBound = (cell: SimplexCell) => number

/** A bound that reaches `enough` may stand as infinite, since the cell has to be split in any case. */
export function weightedBound(
  intervals: readonly ThresholdInterval[],
  weights: Float64Array,
  enough = Infinity,
): CellBound {
  if (intervals[0].order === 1) {
    const steps = envelopeSteps(weights)
    return (cell) => stepBound(cell.envelopeOn(intervals[0]), steps)
  }
  // A cell's halves keep its vertices' places, and the place that failed last is the likeliest to fail again.
  const places: number[] = []
  return ({ vertices, centre }) => {
    while (places.length < vertices.length) places.push(places.length)
    let bound = 0
    for (const [rank, place] of places.entries()) {
      if (place >= vertices.length) continue
      const vertex = { pooled: vertices[place].poolInScratch(), returns: vertices[place].returns }
      bound = Math.max(bound, hingeBoundAt(vertex, centre, weights, intervals))
      if (bound < enough) continue
      places.unshift(...places.splice(rank, 1))
      return Infinity
    }
    return bound
  }
}

/**
 * With no negative weight, no portfolio does better than each row's highest return in the cell. That is all that
 * order 1 needs. For prospect it is coarse, but 0 at the reference point, as the gap is and the hinge bound is not.
 */
export function unweightedBound(
  points: PointMaker,
  interval: ThresholdInterval,
  ones: Float64Array,
): CellBound {
  const highestIn = ({ vertices }: SimplexCell, margin: number) => {
    const highest = spanInScratch(vertices, margin).input.slice(ones.length, 2 * ones.length)
    return { returns: highest, pooled: poolInScratch(points.benchmark, highest) }
  }
  if (interval.order === 1)
    return (cell) => stepPeak(highestIn(cell, marginFor(points)).pooled, ones, interval).gap
  const byHinges = weightedBound([interval], ones)
  if (!Number.isFinite(interval.anchor)) return byHinges
  return (cell) => Math.min(byHinges(cell), hingePeak(highestIn(cell, 0), ones, interval).gap)
}
