/**
 * The simplex method's basis, for n weights that add up to 1. It holds n − 1 quantities fixed, each a weight or a
 * linear function of the weights, and has an edge for each: the move that raises it by 1 and keeps the others.
 *
 * Quantities 0 to n − 1 are the weights. A good portfolio holds few assets, so sums run only over the free weights.
 */
export class Edges {
  readonly fixed: Int32Array
  readonly directions: Float64Array[]
  /** The assets whose weight is not fixed. An edge is 0 at any other, except for a 1 at the weight that it raises. */
  readonly free: number[] = []

  constructor(private readonly assets: number) {
    this.fixed = new Int32Array(assets - 1)
    this.directions = Array.from(this.fixed, () => new Float64Array(assets))
  }

  fixAllWeightsBut(balancing: number): void {
    this.free.splice(0, Infinity, balancing)
    this.directions.forEach((direction, edge) => {
      this.fixed[edge] = edge < balancing ? edge : edge + 1
      direction.fill(0)
      direction[this.fixed[edge]] = 1
      direction[balancing] = -1
    })
  }

  /** The rate at which `coefficients · weights` changes along an edge. */
  rateAlong(edge: number, coefficients: ArrayLike<number>): number {
    const { free } = this
    const direction = this.directions[edge]
    const quantity = this.fixed[edge]
    let rate = quantity >= 0 && quantity < this.assets ? coefficients[quantity] : 0
    for (let at = 0; at < free.length; at++) rate += coefficients[free[at]] * direction[free[at]]
    return rate
  }

  lengthOf(edge: number): number {
    return Math.sqrt(this.rateAlong(edge, this.directions[edge]))
  }

  /** Lets go of an edge's quantity. `fix` must follow. */
  release(edge: number): void {
    if (this.fixed[edge] < this.assets) this.free.push(this.fixed[edge])
    this.fixed[edge] = -1
  }

  /** Gives the released edge to a new quantity, which is `coefficients · weights`. */
  fix(edge: number, quantity: number, coefficients: ArrayLike<number>): void {
    const { free, directions } = this
    const own = directions[edge]
    const pivot = this.rateAlong(edge, coefficients)
    for (let at = 0; at < free.length; at++) own[free[at]] /= pivot
    for (let other = 0; other < directions.length; other++) {
      const rate = other === edge ? 0 : this.rateAlong(other, coefficients)
      if (rate === 0) continue
      const direction = directions[other]
      for (let at = 0; at < free.length; at++) direction[free[at]] -= rate * own[free[at]]
    }
    this.fixed[edge] = quantity
    if (quantity < this.assets) free.splice(free.indexOf(quantity), 1)
  }
}
