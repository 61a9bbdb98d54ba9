import type { Cell } from './cells'
import { hingeBoundAt, hingePeak } from './hingeBound'
import { lendPooled } from './lentPooled'
import type { PointMaker } from './point'
import { envelopeSteps, marginFor, spanInScratch, stepBound, stepPeak } from './stepBound'
import type { Stretch } from './stretch'

/** A gap that no portfolio of the cell exceeds. */
export type CellBound = (cell: Cell) => number

/** A bound that reaches `enough` may stand as infinite, since the cell has to be split in any case. */
export function weightedBound(
  stretches: readonly Stretch[],
  weights: Float64Array,
  enough = Infinity,
): CellBound {
  if (stretches[0].order === 1) {
    const steps = envelopeSteps(weights)
    return (cell) => stepBound(cell.envelopeOn(stretches[0]), steps)
  }
  // A cell's halves keep its vertices' places, and the place that failed last is the likeliest to fail again.
  const places: number[] = []
  return ({ vertices, centre }) => {
    while (places.length < vertices.length) places.push(places.length)
    let bound = 0
    for (const [rank, place] of places.entries()) {
      if (place >= vertices.length) continue
      const vertex = { pooled: vertices[place].lendPooled(), returns: vertices[place].returns }
      bound = Math.max(bound, hingeBoundAt(vertex, centre, weights, stretches))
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
export function unweightedBound(points: PointMaker, stretch: Stretch, ones: Float64Array): CellBound {
  const highestIn = ({ vertices }: Cell, margin: number) => {
    const highest = spanInScratch(vertices, margin).input.slice(ones.length, 2 * ones.length)
    return { returns: highest, pooled: lendPooled(points.benchmark, highest) }
  }
  if (stretch.order === 1)
    return (cell) => stepPeak(highestIn(cell, marginFor(points)).pooled, ones, stretch).gap
  const byHinges = weightedBound([stretch], ones)
  if (!Number.isFinite(stretch.anchor)) return byHinges
  return (cell) => Math.min(byHinges(cell), hingePeak(highestIn(cell, 0), ones, stretch).gap)
}
