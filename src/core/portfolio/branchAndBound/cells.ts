// The branching rule of the branch and bound: simplicial subdivision of the portfolio weights. A cell is split in two
// along an edge, whose length is the Euclidean distance between the return series at its ends.
import { sortSeries, type SortedSeries } from '../../dominance/pooled'
import { indexOfMax, range, weightedSum } from '../../numeric'
import { between } from '../model/market'
import { FEASIBILITY_TOLERANCE } from '../model/region'
import type { ThresholdInterval } from '../model/thresholdInterval'
import { EdgeLengths } from './edgeLengths'
import type { SortedPortfolio, SearchSpace } from './sortedPortfolio'
import { envelopeOf, type Envelope } from './stepBound'

/** What a split adds to the cache for each vertex: the midpoint's weight and violation, and the halves' lists. */
const NUMBERS_PER_VERTEX = 12

/** A simplex of portfolios. It may be partly infeasible, but no single constraint excludes all of it. */
export class SimplexCell {
  halves?: Halves
  private readonly kept: { centre?: SortedSeries; envelope?: Envelope } = {}

  constructor(
    readonly vertices: SortedPortfolio[],
    private readonly tree: CellTree,
    private knownLengths?: EdgeLengths,
  ) {}

  /** The root's are measured only if it is split, since they take a pass over the rows for each pair of assets. */
  get lengths(): EdgeLengths {
    return (this.knownLengths ??= EdgeLengths.of(this.vertices.map(({ returns }) => returns)))
  }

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
    this.root = this.cellOf(vertices)
  }

  mayKeep(numbers: number): boolean {
    return this.isShared && this.space.mayKeep(numbers)
  }

  split(cell: SimplexCell): Halves {
    if (cell.halves) return cell.halves
    const { vertices, lengths } = cell
    const { one, other, share } = edgeToSplit(cell)
    const midpoint = this.space.at(between(vertices[one].weights, vertices[other].weights, share))
    const cells = lengths
      .split(one, other, share)
      .map((halfLengths, half) => this.cellOf(vertices.with(half === 0 ? one : other, midpoint), halfLengths))
    const halves = { midpoint, cells: cells.filter((half) => half.vertices.length > 0) }
    if (this.mayKeep(midpoint.returns.length + NUMBERS_PER_VERTEX * vertices.length)) cell.halves = halves
    return halves
  }

  /**
   * If no vertex strictly satisfies some constraint, only the face on its boundary is feasible, so the cell shrinks
   * to it.
   */
  private cellOf(vertices: SortedPortfolio[], lengths?: EdgeLengths): SimplexCell {
    const constraint = vertices[0]?.violations.findIndex(
      (_, index) =>
        vertices.every(({ violations }) => violations[index] >= -FEASIBILITY_TOLERANCE) &&
        vertices.some(({ violations }) => violations[index] > FEASIBILITY_TOLERANCE),
    )
    if (!(constraint >= 0)) return new SimplexCell(vertices, this, lengths)
    const face = range(vertices.length).filter(
      (vertex) => vertices[vertex].violations[constraint] <= FEASIBILITY_TOLERANCE,
    )
    return this.cellOf(
      face.map((vertex) => vertices[vertex]),
      lengths?.among(face),
    )
  }
}

/** An edge, and how far along it the new vertex lies. */
interface Split {
  one: number
  other: number
  share: number
}

/**
 * The longest edge that crosses a constraint is split at the crossing, so that the cells come to fill the feasible
 * set exactly. If no edge crosses one, the longest edge is halved.
 */
function edgeToSplit({ vertices, lengths }: SimplexCell): Split {
  const count = vertices.length
  let crossing: Split | undefined
  let longest = -Infinity
  vertices.forEach(({ violations }, one) => {
    const constraint = indexOfMax(violations)
    if (!(violations[constraint] > FEASIBILITY_TOLERANCE)) return
    for (let other = 0; other < count; other++) {
      const otherViolation = vertices[other].violations[constraint]
      if (otherViolation >= -FEASIBILITY_TOLERANCE || lengths.between(one, other) <= longest) continue
      longest = lengths.between(one, other)
      crossing = { one, other, share: violations[constraint] / (violations[constraint] - otherViolation) }
    }
  })
  if (crossing) return crossing
  const [one, other] = lengths.longest()
  return { one, other, share: 1 / 2 }
}
