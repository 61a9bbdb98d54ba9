import type { ThresholdInterval } from '../model/thresholdInterval'
import type { SimplexCell } from './cells'
import { hingeBoundAt, hingePeak } from './hingeBound'
import { poolInScratch } from './pooledInScratch'
import type { SearchSpace } from './sortedPortfolio'
import { envelopeSteps, marginFor, rowRangesInScratch, stepBound, stepPeak } from './stepBound'

/** A gap that no portfolio of the cell exceeds. */
export type CellBound = (cell: SimplexCell) => number

/** A bound that reaches `enough` may stand as infinite, since the cell has to be split in any case. */
export function weightedBound(
  intervals: readonly ThresholdInterval[],
  rowWeights: Float64Array,
  enough = Infinity,
): CellBound {
  if (intervals[0].order === 1) {
    const steps = envelopeSteps(rowWeights)
    return (cell) => stepBound(cell.envelopeOn(intervals[0]), steps)
  }
  // A cell's halves keep its vertices' places, and the place that failed last is the likeliest to fail again.
  const checkOrder: number[] = []
  return ({ vertices, centre }) => {
    while (checkOrder.length < vertices.length) checkOrder.push(checkOrder.length)
    let bound = 0
    for (const [rank, index] of checkOrder.entries()) {
      if (index >= vertices.length) continue
      const vertex = { pooled: vertices[index].poolInScratch(), returns: vertices[index].returns }
      bound = Math.max(bound, hingeBoundAt(vertex, centre, rowWeights, intervals))
      if (bound < enough) continue
      checkOrder.unshift(...checkOrder.splice(rank, 1))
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
  space: SearchSpace,
  interval: ThresholdInterval,
  ones: Float64Array,
): CellBound {
  const highestIn = ({ vertices }: SimplexCell, margin: number) => {
    const highest = rowRangesInScratch(vertices, margin).input.slice(ones.length, 2 * ones.length)
    return { returns: highest, pooled: poolInScratch(space.benchmark, highest) }
  }
  if (interval.order === 1)
    return (cell) => stepPeak(highestIn(cell, marginFor(space)).pooled, ones, interval).gap
  const byHinges = weightedBound([interval], ones)
  if (!Number.isFinite(interval.anchor)) return byHinges
  return (cell) => Math.min(byHinges(cell), hingePeak(highestIn(cell, 0), ones, interval).gap)
}
