// Chooses the upper bound on a cell for the branch and bound: stepBound.ts at order 1, and hingeBound.ts above it.
import type { ThresholdInterval } from '../model/thresholdInterval'
import type { SimplexCell } from './cells'
import { hingeBoundAt, hingePeak } from './hingeBound'
import { poolInScratch } from './pooledInScratch'
import type { SearchSpace } from './sortedPortfolio'
import { envelopeSteps, marginFor, rowRangesInScratch, stepBound, stepPeak } from './stepBound'

/** An upper bound on the gap of every portfolio in the cell. */
export type CellBound = (cell: SimplexCell) => number

/**
 * For a bootstrap draw. Once the bound reaches `enough` the cell must be split anyway, so Infinity is returned early.
 */
export function weightedBound(
  intervals: readonly ThresholdInterval[],
  rowWeights: Float64Array,
  enough = Infinity,
): CellBound {
  if (intervals[0].order === 1) {
    const steps = envelopeSteps(rowWeights)
    return (cell) => stepBound(cell.envelopeOn(intervals[0]), steps)
  }
  // Halves inherit their parent's vertex indices, so the index that last reached `enough` is checked first: it is the
  // likeliest to end the loop early again.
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
 * For the sample or a subsample. No row weight is negative there, so the series of each row's highest return in the
 * cell has at least the gap of any portfolio in it. Order 1 uses that bound alone. Prospect dominance takes the
 * smaller of it and the hinge bound: it is coarser, but is exactly 0 at the reference point, as the gap is.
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
