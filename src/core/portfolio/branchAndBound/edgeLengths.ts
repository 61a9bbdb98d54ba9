import { indexOfMax } from '../../numeric'

/** A vertex's squared distances to the vertices that were in its cell when it was made. */
interface Vertex {
  /** Its position in the root cell, or that of the vertex that it replaced. */
  slot: number
  /** The number of splits that led to it. */
  depth: number
  bySlot: number[]
}

/**
 * The squared Euclidean distances between the return series at a cell's vertices. A half shares all but one vertex
 * with its cell, so it shares their distances too, and a split costs n steps where a copy of the matrix would cost n².
 */
export class EdgeLengths {
  private constructor(
    private readonly vertices: readonly Vertex[],
    /** For each vertex, at least the length of its longest edge. */
    private readonly ceilings: number[],
  ) {}

  static of(series: readonly Float64Array[]): EdgeLengths {
    const vertices = series.map((_, slot) => ({ slot, depth: 0, bySlot: series.map(() => 0) }))
    for (const { slot, bySlot } of vertices)
      for (let other = 0; other < slot; other++)
        bySlot[other] = vertices[other].bySlot[slot] = squaredDistance(series[slot], series[other])
    return new EdgeLengths(
      vertices,
      vertices.map(({ bySlot }) => Math.max(...bySlot)),
    )
  }

  between(one: number, other: number): number {
    if (one === other) return 0
    const from = this.vertices[one]
    const to = this.vertices[other]
    return from.depth > to.depth ? from.bySlot[to.slot] : to.bySlot[from.slot]
  }

  /** The ends of the longest edge. A tie goes to the first vertices. */
  longest(): [one: number, other: number] {
    const { ceilings } = this
    for (;;) {
      const one = indexOfMax(ceilings)
      let other = 0
      let most = -Infinity
      for (let vertex = 0; vertex < ceilings.length; vertex++) {
        const length = this.between(one, vertex)
        if (length <= most) continue
        most = length
        other = vertex
      }
      if (!(most < ceilings[one])) return [one, other]
      ceilings[one] = most
    }
  }

  /** The two halves, in which the point `share` of the way along an edge replaces `one`, and then `other`. */
  split(one: number, other: number, share: number): EdgeLengths[] {
    const { vertices } = this
    const shortening = share * (1 - share) * this.between(one, other)
    const bySlot = vertices[0].bySlot.slice()
    const ceilings = this.ceilings.slice()
    let depth = 0
    for (let vertex = 0; vertex < vertices.length; vertex++) {
      // Stewart's theorem gives the distance to the new vertex without a pass over the rows.
      const length =
        (1 - share) * this.between(one, vertex) + share * this.between(other, vertex) - shortening
      bySlot[vertices[vertex].slot] = length
      ceilings[vertex] = Math.max(ceilings[vertex], length)
      depth = Math.max(depth, vertices[vertex].depth + 1)
    }
    return [one, other].map((replaced) => {
      const [halfVertices, halfCeilings] = [vertices.slice(), ceilings.slice()]
      halfVertices[replaced] = { slot: vertices[replaced].slot, depth, bySlot }
      halfCeilings[replaced] = Infinity
      return new EdgeLengths(halfVertices, halfCeilings)
    })
  }

  /** The face that has only these vertices. */
  among(kept: readonly number[]): EdgeLengths {
    return new EdgeLengths(
      kept.map((vertex) => this.vertices[vertex]),
      kept.map((vertex) => this.ceilings[vertex]),
    )
  }
}

function squaredDistance(from: Float64Array, to: Float64Array): number {
  let total = 0
  for (let row = 0; row < from.length; row++) total += (from[row] - to[row]) * (from[row] - to[row])
  return total
}
