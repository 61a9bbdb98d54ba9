import { sortSeries, type SortedSeries } from '../../dominance/pooled'
import { indexOfMax, range, weightedSum } from '../../numeric'
import { between } from '../model/market'
import { SLACK } from '../model/region'
import type { ThresholdInterval } from '../model/thresholdInterval'
import type { Point, PointMaker } from './sortedPortfolio'
import { envelopeOf, type Envelope } from './stepBound'

/** A sub-simplex of the portfolios. It may reach outside the polytope, but never lies wholly beyond one wall. */
export class SimplexCell {
  halves?: Halves
  private readonly kept: { centre?: SortedSeries; envelope?: Envelope } = {}

  constructor(
    readonly vertices: Point[],
    /** Squared distances between the vertices' return series, row by row. */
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

  /** All who share a tree ask for the same stretch. */
  envelopeOn(interval: ThresholdInterval): Envelope {
    if (this.kept.envelope) return this.kept.envelope
    const envelope = envelopeOf(this.tree.points, this.vertices, interval)
    if (this.tree.mayKeep(envelope.byteLength / 8)) this.kept.envelope = envelope
    return envelope
  }
}

export interface Halves {
  /** Where the edge was parted. */
  midpoint: Point
  cells: SimplexCell[]
}

/** How a cell splits depends on the returns alone, so all draws share one tree. */
export class CellTree {
  readonly root: SimplexCell

  /** A tree that is not `isShared` is walked once, and keeps nothing. */
  constructor(
    readonly points: PointMaker,
    vertices: Point[],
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
    return this.isShared && this.points.mayKeep(numbers)
  }

  split(cell: SimplexCell): Halves {
    if (cell.halves) return cell.halves
    const { vertices, distances } = cell
    const count = vertices.length
    const { one, other, share } = partingOf(cell)
    const midpoint = this.points.at(between(vertices[one].weights, vertices[other].weights, share))
    const replacing = (replaced: number): SimplexCell => {
      const parted = distances.slice()
      for (let vertex = 0; vertex < count; vertex++) {
        // Stewart's theorem.
        const squared =
          (1 - share) * distances[one * count + vertex] +
          share * distances[other * count + vertex] -
          share * (1 - share) * distances[one * count + other]
        parted[replaced * count + vertex] = parted[vertex * count + replaced] =
          vertex === replaced ? 0 : squared
      }
      return this.cellOf(
        vertices.map((vertex, index) => (index === replaced ? midpoint : vertex)),
        parted,
      )
    }
    const halves = { midpoint, cells: [one, other].map(replacing).filter((half) => half.vertices.length > 0) }
    if (this.mayKeep(midpoint.returns.length + 2 * distances.length)) cell.halves = halves
    return halves
  }

  /** A simplex with no vertex on the inner side of a wall holds allowed portfolios only in its face on that wall. */
  private cellOf(vertices: Point[], distances: number[]): SimplexCell {
    const wall = vertices[0]?.excesses.findIndex(
      (_, index) =>
        vertices.every(({ excesses }) => excesses[index] >= -SLACK) &&
        vertices.some(({ excesses }) => excesses[index] > SLACK),
    )
    if (!(wall >= 0)) return new SimplexCell(vertices, distances, this)
    const face = range(vertices.length).filter((vertex) => vertices[vertex].excesses[wall] <= SLACK)
    return this.cellOf(
      face.map((vertex) => vertices[vertex]),
      face.flatMap((row) => face.map((column) => distances[row * vertices.length + column])),
    )
  }
}

/**
 * The longest edge that crosses a wall is parted there, so that in the end the cells fill the polytope exactly.
 * Failing one, the edge whose two return series differ most is halved.
 */
function partingOf({ vertices, distances }: SimplexCell): { one: number; other: number; share: number } {
  const count = vertices.length
  const edge = indexOfMax(distances)
  let parting = { one: Math.floor(edge / count), other: edge % count, share: 1 / 2 }
  let longest = -Infinity
  vertices.forEach(({ excesses }, one) => {
    const wall = indexOfMax(excesses)
    if (!(excesses[wall] > SLACK)) return
    for (let other = 0; other < count; other++) {
      const inner = vertices[other].excesses[wall]
      if (inner >= -SLACK || distances[one * count + other] <= longest) continue
      longest = distances[one * count + other]
      parting = { one, other, share: excesses[wall] / (excesses[wall] - inner) }
    }
  })
  return parting
}

function squaredDistance(from: Float64Array, to: Float64Array): number {
  let total = 0
  for (let row = 0; row < from.length; row++) total += (from[row] - to[row]) * (from[row] - to[row])
  return total
}
