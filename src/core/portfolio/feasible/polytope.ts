import type { Highs } from 'highs'
import { ascendingOrder, dot, range, sum } from '../../numeric'
import { FEASIBILITY_TOLERANCE, type Limit, type Region } from '../model/region'
import { openProgram, solved, sparse, type WeightProgram } from '../solvers/program'

/** The half-space `coefficients · weights ≤ high`. `assets` lists the coefficients that are not 0. */
interface Constraint {
  assets: number[]
  coefficients: number[]
  high: number
}

const violationOf = ({ assets, coefficients, high }: Constraint, weights: readonly number[]): number =>
  assets.reduce((violation, asset) => violation + coefficients[asset] * weights[asset], -high)

/** The geometry of a region that the searches need. HiGHS is called only if there are joint limits. */
export class Polytope {
  readonly count: number
  readonly lowerBounds: number[]
  readonly upperBounds: number[]
  /** The limits on several weights at once, other than the budget constraint that they add up to 1. */
  readonly joint: Limit[] = []
  /** The vertices of a simplex that contains the region. */
  readonly enclosing: number[][]
  /** The constraints that cut off part of that simplex. */
  private readonly constraints: Constraint[]
  private program?: WeightProgram
  private corners?: number[][]

  constructor(
    readonly region: Region,
    readonly highs?: Highs,
  ) {
    this.count = region.lowerBounds.length
    this.lowerBounds = [...region.lowerBounds]
    this.upperBounds = region.lowerBounds.map(() => Infinity)
    for (const limit of region.limits) this.addLimit(limit)
    this.enclosing = this.smallerSimplex()
    this.constraints = region.limits
      .flatMap(({ coefficients, low, high }) => [
        ...(high < Infinity ? [{ coefficients, high }] : []),
        ...(low > -Infinity ? [{ coefficients: coefficients.map((value) => -value), high: -low }] : []),
      ])
      .map((constraint) => ({ ...constraint, assets: sparse(constraint.coefficients).indices }))
      .filter((constraint) =>
        this.enclosing.some((vertex) => violationOf(constraint, vertex) > FEASIBILITY_TOLERANCE),
      )
  }

  get isSimplex(): boolean {
    return this.constraints.length === 0
  }

  /** The corner that maximises `slopes · weights`. Without joint limits, filling the best assets first finds it. */
  bestCorner(slopes: readonly number[]): number[] {
    if (this.joint.length > 0) return this.solveFor(slopes)
    const order = ascendingOrder(slopes.map((slope) => -slope))
    return this.filledInTurn((turn) => order[turn])
  }

  /** For each asset, a corner that holds the most of it. Cached, since every subsample and draw needs the same ones. */
  cornerPerAsset(): number[][] {
    if (this.isSimplex) return this.enclosing
    // The small slopes give the remaining weight to the next assets in turn, so the corners differ in several
    // weights.
    return (this.corners ??= range(this.count).map((favoured) =>
      this.bestCorner(
        range(this.count).map((asset) =>
          asset === favoured ? 1 : -1e-3 * ((asset - favoured + this.count) % this.count),
        ),
      ),
    ))
  }

  /** The longest feasible step from `weights` along `direction`, whose entries must add up to 0. */
  maxStep(weights: readonly number[], direction: readonly number[]): number {
    let most = Infinity
    const keepWithin = (value: number, slope: number, low: number, high: number): void => {
      if (Math.abs(slope) > FEASIBILITY_TOLERANCE / 100)
        most = Math.min(most, ((slope > 0 ? high : low) - value) / slope)
    }
    direction.forEach((slope, asset) =>
      keepWithin(weights[asset], slope, this.lowerBounds[asset], this.upperBounds[asset]),
    )
    for (const { coefficients, low, high } of this.joint)
      keepWithin(dot(coefficients, weights), dot(coefficients, direction), low, high)
    return Number.isFinite(most) ? Math.max(0, most) : 0
  }

  /** Whether the weights add up to 1 and meet every limit. */
  allows(weights: readonly number[]): boolean {
    const isWithin = (value: number, low: number, high: number): boolean =>
      value >= low - FEASIBILITY_TOLERANCE && value <= high + FEASIBILITY_TOLERANCE
    return (
      isWithin(sum(weights), 1, 1) &&
      weights.every((weight, asset) => isWithin(weight, this.lowerBounds[asset], this.upperBounds[asset])) &&
      this.joint.every(({ coefficients, low, high }) => isWithin(dot(coefficients, weights), low, high))
    )
  }

  /** By how much a point of the enclosing simplex violates each constraint; negative if it satisfies it. */
  violationsAt(weights: readonly number[]): number[] {
    return this.constraints.map((constraint) => violationOf(constraint, weights))
  }

  dispose(): void {
    this.program?.model.dispose()
  }

  /** From the lower bounds, gives each asset in turn as much of the remaining weight as it may hold. */
  private filledInTurn(assetAt: (turn: number) => number): number[] {
    const weights = [...this.lowerBounds]
    let left = 1 - sum(weights)
    for (let turn = 0; turn < this.count && left > 0; turn++) {
      const asset = assetAt(turn)
      const added = Math.min(left, this.upperBounds[asset] - weights[asset])
      weights[asset] += added
      left -= added
    }
    return weights
  }

  /** The least and the greatest feasible weight of each asset. */
  private weightRanges(): number[][] {
    const assets = range(this.count)
    if (this.joint.length > 0) {
      return [-1, 1].map((side) =>
        assets.map((own) => this.solveFor(assets.map((asset) => side * Number(asset === own)))[own]),
      )
    }
    const last = this.count - 1
    return [
      assets.map(
        (own) => this.filledInTurn((turn) => (turn === last ? own : turn + Number(turn >= own)))[own],
      ),
      assets.map((own) => this.filledInTurn((turn) => (own + turn) % this.count)[own]),
    ]
  }

  private addLimit(limit: Limit): void {
    const { coefficients, low, high } = limit
    const assets = sparse(coefficients).indices
    if (assets.length === 1) {
      const [asset] = assets
      const ends = [low, high].map((end) => end / coefficients[asset])
      this.lowerBounds[asset] = Math.max(this.lowerBounds[asset], Math.min(...ends))
      this.upperBounds[asset] = Math.min(this.upperBounds[asset], Math.max(...ends))
    } else if (coefficients.some((value) => value !== coefficients[0])) this.joint.push(limit)
  }

  /**
   * The smaller of two enclosing simplices: one from each asset's least feasible weight, the other from its greatest.
   */
  private smallerSimplex(): number[][] {
    const [least, most] = this.weightRanges()
    const base = sum(most) - 1 < 1 - sum(least) - FEASIBILITY_TOLERANCE ? most : least
    const free = 1 - sum(base)
    return base.map((_, held) => base.map((weight, asset) => weight + free * Number(asset === held)))
  }

  private solveFor(slopes: readonly number[]): number[] {
    if (!this.highs) throw new Error('Limits on several weights need the solver')
    const program = (this.program ??= openProgram(this.highs, this.count, this.region.limits))
    // The weights add up to 1, so shifting all slopes keeps the optimum, and stops a large common part from hiding
    // their differences.
    const top = Math.max(...slopes)
    const scale = top - Math.min(...slopes) || 1
    slopes.forEach((slope, asset) => program.model.changeColCost(asset, (top - slope) / scale))
    return solved(program.solve())
  }
}
