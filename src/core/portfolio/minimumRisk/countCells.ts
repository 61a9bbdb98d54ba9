// The cells for the branch and bound of shortfallCount.ts. A row's return is linear in the weights, so a row that
// falls short of the target at every vertex of a cell does so throughout it. The count of such rows is the cell's
// lower bound.
import type { Highs } from 'highs'
import { dot, range, sum } from '../../numeric'
import type { Region } from '../model/region'
import { fewestShortfalls, MARGIN } from '../programs/fewestShortfalls'

interface Vertex {
  weights: number[]
  /**
   * The assets' Gram matrix Y'Y times the weights, which gives distances between return series without a pass over
   * rows.
   */
  image: number[]
}

/** A simplex of portfolios. */
export interface CountCell {
  vertices: Vertex[]
  /** The number of rows on which no portfolio of the cell exceeds the target. */
  certainShortfalls: number
  /**
   * Two entries for each row on which the vertices disagree: the row, and the number of vertices that exceed the
   * target.
   */
  undecided: Int32Array
  /** Splits since a row was last decided. */
  stalled: number
}

/** Bounds the count of rows at or below a target, over cells of the simplex that encloses a region. */
export class CountCells {
  readonly root: CountCell
  private readonly rows: number[][]

  constructor(
    assets: readonly Float64Array[],
    private readonly region: Region,
    private readonly target: number,
  ) {
    this.rows = range(assets[0].length).map((row) => assets.map((returns) => returns[row]))
    const products = assets.map((one) => assets.map((other) => dot(one, other)))
    const { lowerBounds } = region
    const free = 1 - sum(lowerBounds)
    const vertices = lowerBounds.map((_, held) => {
      const weights = lowerBounds.map((lowerBound, asset) => lowerBound + (asset === held ? free : 0))
      return { weights, image: products.map((row) => dot(row, weights)) }
    })
    const counts = this.rows.flatMap((_, row) => [
      row,
      sum(vertices.map((vertex) => this.exceedsTarget(vertex, row))),
    ])
    this.root = cellOf(vertices, Int32Array.from(counts), {
      certainShortfalls: 0,
      undecided: new Int32Array(),
      stalled: 0,
    })
  }

  /** Halves the edge whose two return series differ most. */
  split(cell: CountCell): { halves: CountCell[]; midpoint: number[]; countAtMidpoint: number } {
    const { vertices, undecided } = cell
    const ends = longestEdge(vertices)
    const halfway = (key: keyof Vertex): number[] =>
      ends[0][key].map((value, index) => (value + ends[1][key][index]) / 2)
    const midpoint = { weights: halfway('weights'), image: halfway('image') }
    const [first, second] = [undecided.slice(), undecided.slice()]
    let countAtMidpoint = cell.certainShortfalls
    for (let entry = 0; entry < undecided.length; entry += 2) {
      const exceeds = this.exceedsTarget(midpoint, undecided[entry])
      countAtMidpoint += 1 - exceeds
      first[entry + 1] += exceeds - this.exceedsTarget(ends[0], undecided[entry])
      second[entry + 1] += exceeds - this.exceedsTarget(ends[1], undecided[entry])
    }
    const halves = [first, second].map((counts, end) =>
      cellOf(
        vertices.map((vertex) => (vertex === ends[end] ? midpoint : vertex)),
        counts,
        cell,
      ),
    )
    return { halves, midpoint: midpoint.weights, countAtMidpoint }
  }

  /**
   * A lower bound on the cell's count by an integer program, and the best portfolio found. Null if none is feasible.
   */
  finish(
    highs: Highs,
    { vertices, undecided, certainShortfalls }: CountCell,
  ): { weights: number[]; count: number } | null {
    const corners = vertices.map(({ weights }) => weights)
    const surpluses = range(undecided.length / 2).map((index) =>
      corners.map((weights) => dot(weights, this.rows[undecided[2 * index]]) - this.target - MARGIN),
    )
    const fewest = fewestShortfalls(highs, corners, surpluses, this.region.limits)
    return fewest && { ...fewest, count: certainShortfalls + fewest.count }
  }

  private exceedsTarget({ weights }: Vertex, row: number): number {
    const returns = this.rows[row]
    let value = 0
    for (let asset = 0; asset < weights.length; asset++) value += weights[asset] * returns[asset]
    return value >= this.target + MARGIN ? 1 : 0
  }
}

/** Overwrites `counts`. */
function cellOf(vertices: Vertex[], counts: Int32Array, parent: Omit<CountCell, 'vertices'>): CountCell {
  let { certainShortfalls } = parent
  let kept = 0
  for (let entry = 0; entry < counts.length; entry += 2) {
    if (counts[entry + 1] === 0) certainShortfalls++
    else if (counts[entry + 1] < vertices.length) {
      counts[kept++] = counts[entry]
      counts[kept++] = counts[entry + 1]
    }
  }
  return {
    vertices,
    certainShortfalls,
    undecided: counts.slice(0, kept),
    stalled: kept === parent.undecided.length ? parent.stalled + 1 : 0,
  }
}

function longestEdge(vertices: readonly Vertex[]): [Vertex, Vertex] {
  let longest: [Vertex, Vertex] = [vertices[0], vertices[1]]
  let longestSquared = 0
  for (let index = 1; index < vertices.length; index++) {
    const one = vertices[index]
    for (let earlier = 0; earlier < index; earlier++) {
      const other = vertices[earlier]
      let squared = 0
      for (let asset = 0; asset < one.weights.length; asset++)
        squared += (one.weights[asset] - other.weights[asset]) * (one.image[asset] - other.image[asset])
      if (squared <= longestSquared) continue
      longestSquared = squared
      longest = [one, other]
    }
  }
  return longest
}
