import { sortSeries, type SortedSeries } from '../dominance/pooled'
import { difference, indexOfMax, sum, weightedSum } from '../numeric'
import type { Point, PointMaker } from './point'

/** A sub-simplex of the portfolios. */
export interface Cell {
  vertices: Point[]
  centre: SortedSeries
  /** Squared distances between the vertices' return series, row by row. */
  distances: Float64Array
  halves?: Halves
}

export interface Halves {
  midpoint: Point
  cells: [Cell, Cell]
}

/** About 64 MB. Cells past this are made again when needed, which changes no result. */
const KEPT_NUMBERS = 8e6

/** How a cell splits depends on the returns alone, so all draws share one tree. */
export class CellTree {
  readonly root: Cell
  private keptNumbers = 0

  constructor(
    private readonly points: PointMaker,
    vertices: Point[],
  ) {
    const distances = new Float64Array(vertices.length ** 2)
    vertices.forEach((from, row) =>
      vertices.slice(0, row).forEach((to, column) => {
        const squared = sum(difference(from.returns, to.returns).map((step) => step * step))
        distances[row * vertices.length + column] = distances[column * vertices.length + row] = squared
      }),
    )
    this.root = cellOf(vertices, distances)
  }

  /** Halves the edge whose two return series differ most. */
  split(cell: Cell): Halves {
    if (cell.halves) return cell.halves
    const { vertices, distances } = cell
    const count = vertices.length
    const edge = indexOfMax(distances)
    const [one, other] = [Math.floor(edge / count), edge % count]
    const midpoint = this.points.at(
      vertices[one].weights.map((weight, asset) => (weight + vertices[other].weights[asset]) / 2),
    )
    const replacing = (replaced: number): Cell => {
      const halved = distances.slice()
      for (let vertex = 0; vertex < count; vertex++) {
        // The length of a triangle's median.
        const squared =
          (distances[one * count + vertex] + distances[other * count + vertex]) / 2 - distances[edge] / 4
        halved[replaced * count + vertex] = halved[vertex * count + replaced] =
          vertex === replaced ? 0 : squared
      }
      return cellOf(
        vertices.map((vertex, index) => (index === replaced ? midpoint : vertex)),
        halved,
      )
    }
    const halves: Halves = { midpoint, cells: [replacing(one), replacing(other)] }
    this.keptNumbers += 8 * midpoint.returns.length + 2 * distances.length
    if (this.keptNumbers < KEPT_NUMBERS) cell.halves = halves
    return halves
  }
}

function cellOf(vertices: Point[], distances: Float64Array): Cell {
  const centre = weightedSum(
    vertices.map(({ returns }) => returns),
    vertices.map(() => 1 / vertices.length),
  )
  return { vertices, centre: sortSeries(centre), distances }
}
