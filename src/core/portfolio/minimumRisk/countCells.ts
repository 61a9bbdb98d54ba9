import type { Highs } from 'highs'
import { dot, range, sum } from '../../numeric'
import type { Region } from '../model/region'
import { fewestShortfalls, MARGIN } from '../programs/fewestShortfalls'

interface Vertex {
  weights: number[]
  /** The assets' cross-products times the weights, from which distances between return series follow. */
  image: number[]
}

/** A sub-simplex of the portfolios. */
export interface CountCell {
  vertices: Vertex[]
  /** The rows on which none of its portfolios escapes. */
  lost: number
  /** For each row that is still open: the row, then at how many vertices it escapes. */
  open: Int32Array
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
    const { floors } = region
    const free = 1 - sum(floors)
    const vertices = floors.map((_, held) => {
      const weights = floors.map((floor, asset) => floor + (asset === held ? free : 0))
      return { weights, image: products.map((row) => dot(row, weights)) }
    })
    const counts = this.rows.flatMap((_, row) => [
      row,
      sum(vertices.map((vertex) => this.escapes(vertex, row))),
    ])
    this.root = cellOf(vertices, Int32Array.from(counts), { lost: 0, open: new Int32Array(), stalled: 0 })
  }

  /** Halves the edge whose two return series differ most. */
  split(cell: CountCell): { halves: CountCell[]; midpoint: number[]; countAtMidpoint: number } {
    const { vertices, open } = cell
    const ends = longestEdge(vertices)
    const halfway = (key: keyof Vertex): number[] =>
      ends[0][key].map((value, index) => (value + ends[1][key][index]) / 2)
    const midpoint = { weights: halfway('weights'), image: halfway('image') }
    const [first, second] = [open.slice(), open.slice()]
    let countAtMidpoint = cell.lost
    for (let entry = 0; entry < open.length; entry += 2) {
      const escapes = this.escapes(midpoint, open[entry])
      countAtMidpoint += 1 - escapes
      first[entry + 1] += escapes - this.escapes(ends[0], open[entry])
      second[entry + 1] += escapes - this.escapes(ends[1], open[entry])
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

  /** A count that no portfolio of the cell goes below, and the best one found. Null if it has no portfolio. */
  finish(highs: Highs, { vertices, open, lost }: CountCell): { weights: number[]; count: number } | null {
    const corners = vertices.map(({ weights }) => weights)
    const leads = range(open.length / 2).map((index) =>
      corners.map((weights) => dot(weights, this.rows[open[2 * index]]) - this.target - MARGIN),
    )
    const fewest = fewestShortfalls(highs, corners, leads, this.region.limits)
    return fewest && { ...fewest, count: lost + fewest.count }
  }

  private escapes({ weights }: Vertex, row: number): number {
    const returns = this.rows[row]
    let value = 0
    for (let asset = 0; asset < weights.length; asset++) value += weights[asset] * returns[asset]
    return value >= this.target + MARGIN ? 1 : 0
  }
}

/** Uses up `counts`. */
function cellOf(vertices: Vertex[], counts: Int32Array, parent: Omit<CountCell, 'vertices'>): CountCell {
  let { lost } = parent
  let kept = 0
  for (let entry = 0; entry < counts.length; entry += 2) {
    if (counts[entry + 1] === 0) lost++
    else if (counts[entry + 1] < vertices.length) {
      counts[kept++] = counts[entry]
      counts[kept++] = counts[entry + 1]
    }
  }
  return {
    vertices,
    lost,
    open: counts.slice(0, kept),
    stalled: kept === parent.open.length ? parent.stalled + 1 : 0,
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
