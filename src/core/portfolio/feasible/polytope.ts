import type { Highs } from 'highs'
import { ascendingOrder, dot, range, sum } from '../../numeric'
import { vertexWeights } from '../model/market'
import { SLACK, type Limit, type Region } from '../model/region'
import { openProgram, solved, sparse, type WeightProgram } from '../solvers/program'

/** `coefficients · weights ≤ high`. Only those of the `assets` differ from 0. */
interface Wall {
  assets: number[]
  coefficients: number[]
  high: number
}

const excessOver = ({ assets, coefficients, high }: Wall, weights: readonly number[]): number =>
  assets.reduce((excess, asset) => excess + coefficients[asset] * weights[asset], -high)

/** A region as the searches see it. Only limits that tie several weights together need the solver. */
export class Polytope {
  readonly count: number
  readonly floors: number[]
  readonly ceilings: number[]
  /** The limits on several weights, besides that they add up to 1. */
  readonly joint: Limit[] = []
  /** A simplex that holds the region. */
  readonly enclosing: number[][]
  /** The limits that cut that simplex. */
  private readonly walls: Wall[]
  private program?: WeightProgram
  private favoured?: number[][]

  constructor(
    readonly region: Region,
    readonly highs?: Highs,
  ) {
    this.count = region.floors.length
    this.floors = [...region.floors]
    this.ceilings = region.floors.map(() => Infinity)
    for (const limit of region.limits) this.take(limit)
    this.enclosing = this.smallerSimplex()
    this.walls = region.limits
      .flatMap(({ coefficients, low, high }) => [
        { coefficients, high },
        { coefficients: coefficients.map((value) => -value), high: -low },
      ])
      .map((wall) => ({ ...wall, assets: sparse(wall.coefficients).indices }))
      .filter((wall) => this.enclosing.some((vertex) => excessOver(wall, vertex) > SLACK))
  }

  get isSimplex(): boolean {
    return this.walls.length === 0
  }

  /** The portfolio with the highest `slopes · weights`. */
  corner(slopes: readonly number[]): number[] {
    if (this.joint.length > 0) return this.solveFor(slopes)
    const weights = [...this.floors]
    let left = 1 - sum(weights)
    for (const asset of ascendingOrder(slopes.map((slope) => -slope))) {
      if (left <= 0) break
      const added = Math.min(left, this.ceilings[asset] - weights[asset])
      weights[asset] += added
      left -= added
    }
    return weights
  }

  /** For each asset, a corner that holds the most of it. Every window and draw asks for the same ones. */
  favouringEach(): number[][] {
    if (this.isSimplex) return this.enclosing
    // The next asset in turn takes what is left, so that the corners differ in more than one weight.
    return (this.favoured ??= range(this.count).map((favoured) =>
      this.corner(
        range(this.count).map((asset) =>
          asset === favoured ? 1 : -1e-3 * ((asset - favoured + this.count) % this.count),
        ),
      ),
    ))
  }

  /** How many times `direction` may be added to a portfolio. Its entries add up to 0. */
  room(weights: readonly number[], direction: readonly number[]): number {
    let most = Infinity
    const keepWithin = (value: number, slope: number, low: number, high: number): void => {
      if (Math.abs(slope) > SLACK / 100) most = Math.min(most, ((slope > 0 ? high : low) - value) / slope)
    }
    direction.forEach((slope, asset) =>
      keepWithin(weights[asset], slope, this.floors[asset], this.ceilings[asset]),
    )
    for (const { coefficients, low, high } of this.joint)
      keepWithin(dot(coefficients, weights), dot(coefficients, direction), low, high)
    return Number.isFinite(most) ? Math.max(0, most) : 0
  }

  /** How far a point of the enclosing simplex lies beyond each wall. Negative inside. */
  excessesAt(weights: readonly number[]): number[] {
    return this.walls.map((wall) => excessOver(wall, weights))
  }

  dispose(): void {
    this.program?.model.dispose()
  }

  private take(limit: Limit): void {
    const { coefficients, low, high } = limit
    const assets = sparse(coefficients).indices
    if (assets.length === 1) {
      const [asset] = assets
      const ends = [low, high].map((end) => end / coefficients[asset])
      this.floors[asset] = Math.max(this.floors[asset], Math.min(...ends))
      this.ceilings[asset] = Math.min(this.ceilings[asset], Math.max(...ends))
    } else if (coefficients.some((value) => value !== coefficients[0])) this.joint.push(limit)
  }

  /** Spanned by the least weights that the assets can have, or by the most. */
  private smallerSimplex(): number[][] {
    const units = vertexWeights(this.count)
    const [least, most] = [-1, 1].map((side) =>
      units.map((unit, asset) => this.corner(unit.map((value) => side * value))[asset]),
    )
    const base = sum(most) - 1 < 1 - sum(least) - SLACK ? most : least
    const free = 1 - sum(base)
    return units.map((unit) => base.map((weight, asset) => weight + free * unit[asset]))
  }

  private solveFor(slopes: readonly number[]): number[] {
    if (!this.highs) throw new Error('Limits on several weights need the solver')
    const program = (this.program ??= openProgram(this.highs, this.count, this.region.limits))
    // What all slopes share is the same for every portfolio, and would drown their differences.
    const top = Math.max(...slopes)
    const scale = top - Math.min(...slopes) || 1
    slopes.forEach((slope, asset) => program.model.changeColCost(asset, (top - slope) / scale))
    return solved(program.solve())
  }
}
