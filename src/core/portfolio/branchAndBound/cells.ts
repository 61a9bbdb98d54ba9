// The branching rule of the branch and bound: simplicial subdivision of the portfolio weights. A cell is split in two
// along an edge, whose length is the Euclidean distance between the return series at its ends.
import { sortSeries, type SortedSeries } from '../../dominance/pooled'
import { indexOfMax, range, weightedSum } from '../../numeric'
import { between } from '../model/market'
import { FEASIBILITY_TOLERANCE } from '../model/region'
import type { ThresholdInterval } from '../model/thresholdInterval'
import type { SortedPortfolio, SearchSpace } from './sortedPortfolio'
import { envelopeOf, type Envelope } from './stepBound'

/** A simplex of portfolios. It may be partly infeasible, but no single constraint excludes all of it. */
export class SimplexCell {
  halves?: Halves
  private readonly kept: { centre?: SortedSeries; envelope?: Envelope } = {}

  constructor(
    readonly vertices: SortedPortfolio[],
    /** Squared distances between the vertices' return series, as a square matrix in row-major order. */
    readonly distances: number[],
    private readonly tree: CellTree,
  ) {}

  get centre(): SortedSeries {
    if (this.kept.centre) return this.kept.centre
    const series = this.vertices.map(({ returns }) => returns)
    const centre = sortSeries(
      weightedSum(
        series,
        series.map(() => 1 / series.length),
      ),
    )
    if (this.tree.mayKeep(1.5 * centre.rows.length)) this.kept.centre = centre
    return centre
  }

  /** The cache ignores `interval`, since every user of one tree passes the same. */
  envelopeOn(interval: ThresholdInterval): Envelope {
    if (this.kept.envelope) return this.kept.envelope
    const envelope = envelopeOf(this.tree.space, this.vertices, interval)
    if (this.tree.mayKeep(envelope.byteLength / 8)) this.kept.envelope = envelope
    return envelope
  }
}

export interface Halves {
  /** The new vertex on the split edge. It is halfway along unless the edge crosses a constraint. */
  midpoint: SortedPortfolio
  cells: SimplexCell[]
}

/** Splits depend only on the returns and the constraints, so all bootstrap draws can share one tree. */
export class CellTree {
  readonly root: SimplexCell

  /** A tree that is not `isShared` is traversed only once, so it caches nothing. */
  constructor(
    readonly space: SearchSpace,
    vertices: SortedPortfolio[],
    private readonly isShared = true,
  ) {
    const distances = new Array<number>(vertices.length ** 2).fill(0)
    vertices.forEach((from, row) =>
      vertices.slice(0, row).forEach((to, column) => {
        const squared = squaredDistance(from.returns, to.returns)
        distances[row * vertices.length + column] = distances[column * vertices.length + row] = squared
      }),
    )
    this.root = this.cellOf(vertices, distances)
  }

  mayKeep(numbers: number): boolean {
    return this.isShared && this.space.mayKeep(numbers)
  }

  split(cell: SimplexCell): Halves {
    if (cell.halves) return cell.halves
    const { vertices, distances } = cell
    const count = vertices.length
    const { one, other, share } = edgeToSplit(cell)
    const midpoint = this.space.at(between(vertices[one].weights, vertices[other].weights, share))
    const replacing = (replaced: number): SimplexCell => {
      const halfDistances = distances.slice()
      for (let vertex = 0; vertex < count; vertex++) {
        // Stewart's theorem gives the distance to the new vertex without a pass over the rows.
        const squared =
          (1 - share) * distances[one * count + vertex] +
          share * distances[other * count + vertex] -
          share * (1 - share) * distances[one * count + other]
        halfDistances[replaced * count + vertex] = halfDistances[vertex * count + replaced] =
          vertex === replaced ? 0 : squared
      }
      return this.cellOf(
        vertices.map((vertex, index) => (index === replaced ? midpoint : vertex)),
        halfDistances,
      )
    }
    const halves = { midpoint, cells: [one, other].map(replacing).filter((half) => half.vertices.length > 0) }
    if (this.mayKeep(midpoint.returns.length + 2 * distances.length)) cell.halves = halves
    return halves
  }

  /**
   * If no vertex strictly satisfies some constraint, only the face on its boundary is feasible, so the cell shrinks
   * to it.
   */
  private cellOf(vertices: SortedPortfolio[], distances: number[]): SimplexCell {
    const constraint = vertices[0]?.violations.findIndex(
      (_, index) =>
        vertices.every(({ violations }) => violations[index] >= -FEASIBILITY_TOLERANCE) &&
        vertices.some(({ violations }) => violations[index] > FEASIBILITY_TOLERANCE),
    )
    if (!(constraint >= 0)) return new SimplexCell(vertices, distances, this)
    const face = range(vertices.length).filter(
      (vertex) => vertices[vertex].violations[constraint] <= FEASIBILITY_TOLERANCE,
    )
    return this.cellOf(
      face.map((vertex) => vertices[vertex]),
      face.flatMap((row) => face.map((column) => distances[row * vertices.length + column])),
    )
  }
}

/**
 * The longest edge that crosses a constraint is split at the crossing, so that the cells come to fill the feasible
 * set exactly. If no edge crosses one, the longest edge is halved.
 */
function edgeToSplit({ vertices, distances }: SimplexCell): { one: number; other: number; share: number } {
  const count = vertices.length
  const edge = indexOfMax(distances)
  let chosen = { one: Math.floor(edge / count), other: edge % count, share: 1 / 2 }
  let longest = -Infinity
  vertices.forEach(({ violations }, one) => {
    const constraint = indexOfMax(violations)
    if (!(violations[constraint] > FEASIBILITY_TOLERANCE)) return
    for (let other = 0; other < count; other++) {
      const otherViolation = vertices[other].violations[constraint]
      if (otherViolation >= -FEASIBILITY_TOLERANCE || distances[one * count + other] <= longest) continue
      longest = distances[one * count + other]
      chosen = { one, other, share: violations[constraint] / (violations[constraint] - otherViolation) }
    }
  })
  return chosen
}

function squaredDistance(from: Float64Array, to: Float64Array): number {
  let total = 0
  for (let row = 0; row < from.length; row++) total += (from[row] - to[row]) * (from[row] - to[row])
  return total
}
