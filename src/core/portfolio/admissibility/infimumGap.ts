// The inner part of the statistic of Linton, Post and Whang (2005, section 3, equations 9 to 13):
//
//   W = √T · max_λ min_{z ∈ B(λ)} D(z), where D is the benchmark's integrated distribution function less λ's
//
// The contact set is where |D| ≤ k = c₀·√(ln T / T). B(λ) leaves out every z within 2k of it, so that a dominating
// portfolio can score above 0 even though the curves meet. If that leaves nothing, B(λ) is the whole range.
import { Workspace, type Kernels } from '../../kernels/kernels'
import { clamp } from '../../numeric'
import { extentOf, type Market } from '../model/market'

export const GRID_POINTS = 200
const C0 = 0.3
const CURVE_BYTES = GRID_POINTS * Float64Array.BYTES_PER_ELEMENT

/** What the score of a portfolio depends on, besides its returns. */
export interface InfimumGapProblem {
  benchmark: Float64Array
  order: 2 | 3
  /** An even grid over the returns of the benchmark and of every asset. */
  low: number
  step: number
  /** For a bootstrap draw, which takes the minimum over the whole grid. */
  drawWeights?: Float64Array
}

export function infimumGapProblem(
  market: Market,
  order: 2 | 3,
  drawWeights?: Float64Array,
): InfimumGapProblem {
  const [low, high] = extentOf(market)
  return { benchmark: market.benchmark, order, low, step: (high - low) / (GRID_POINTS - 1) || 1, drawWeights }
}

let workspace: Workspace | undefined

/**
 * Scores mixes of some assets. The loops are in `kernels/assembly/infimumGap.ts`, and all instances on a thread share
 * their memory, so a new instance ends the use of the last.
 */
export class InfimumGap {
  private readonly kernels: Kernels
  private readonly memory: Record<
    'assets' | 'weights' | 'returns' | 'rowWeights' | 'bins' | 'benchmarkCurve' | 'curves',
    Float64Array
  >
  /** The k above. */
  private readonly contactBand: number
  /** The grid points that are left out on each side of a contact. */
  private readonly reach: number

  /** It holds D for `slots` portfolios at a time. */
  constructor(
    private readonly problem: InfimumGapProblem,
    assets: readonly Float64Array[],
    slots = 1,
  ) {
    const { benchmark, step, drawWeights } = problem
    const rows = benchmark.length
    const stride = rows + (rows % 2)
    this.contactBand = drawWeights ? 0 : C0 * Math.sqrt(Math.log(rows) / rows)
    this.reach = clamp(Math.ceil((2 * this.contactBand) / step) - 1, 0, GRID_POINTS)
    this.kernels = (workspace ??= new Workspace()).kernels
    const memory = (this.memory = workspace.layOut({
      assets: assets.length * stride,
      weights: assets.length,
      returns: stride,
      rowWeights: rows,
      bins: 4 * GRID_POINTS,
      benchmarkCurve: GRID_POINTS,
      curves: slots * GRID_POINTS,
    }))
    memory.assets.fill(0)
    assets.forEach((returns, asset) => memory.assets.set(returns, asset * stride))
    if (drawWeights) memory.rowWeights.set(drawWeights)
    else memory.rowWeights.fill(1)
    memory.bins.fill(0)
    memory.benchmarkCurve.fill(0)
    memory.returns.set(benchmark)
    this.subtractCurve(0)
    for (let point = 0; point < GRID_POINTS; point++) memory.benchmarkCurve[point] = 0 - memory.curves[point]
  }

  /** The minimum of D over B(λ). D stays in the slot until that is used again. */
  infimum(weights: readonly number[], slot = 0): number {
    const { kernels, memory } = this
    const { assets, returns } = memory
    for (let asset = 0; asset < weights.length; asset++) memory.weights[asset] = weights[asset]
    kernels.mixColumns(
      assets.byteOffset,
      memory.weights.byteOffset,
      weights.length,
      returns.length,
      returns.byteOffset,
    )
    this.subtractCurve(slot)
    const curve = this.addressOf(slot)
    const least = this.leastOutsideContact(curve, curve)
    return least < Infinity ? least : kernels.leastOfHigher(curve, curve, 0, GRID_POINTS)
  }

  /** The z at which D equals its infimum. */
  narrowestAt(weights: readonly number[]): number {
    const infimum = this.infimum(weights)
    const { contactBand, reach, problem } = this
    const curve = this.memory.curves.subarray(0, GRID_POINTS)
    const isKept = (point: number): boolean =>
      curve
        .subarray(Math.max(0, point - reach), point + reach + 1)
        .every((near) => Math.abs(near) > contactBand)
    const kept = curve.findIndex((difference, point) => difference === infimum && isKept(point))
    return problem.low + (kept >= 0 ? kept : curve.indexOf(infimum)) * problem.step
  }

  /** An upper bound on the infimum between the portfolios of two slots, if D is monotone between them at each z. */
  upperBoundBetween(fromSlot: number, toSlot: number): number {
    const { kernels } = this
    const from = this.addressOf(fromSlot)
    const to = this.addressOf(toSlot)
    const least = this.leastOutsideContact(from, to)
    if (least < Infinity) return least
    return kernels.keepsSides(from, to, GRID_POINTS, this.contactBand)
      ? kernels.leastOfHigher(from, to, 0, GRID_POINTS)
      : kernels.greatestOfHigher(from, to, GRID_POINTS)
  }

  /** Over the grid points that stay in B(λ) between two portfolios. Infinity if there are none. */
  private leastOutsideContact(from: number, to: number): number {
    const { kernels, contactBand } = this
    return contactBand > 0
      ? kernels.leastOutsideContact(from, to, GRID_POINTS, contactBand, this.reach)
      : kernels.leastOfHigher(from, to, 0, GRID_POINTS)
  }

  private addressOf(slot: number): number {
    return this.memory.curves.byteOffset + slot * CURVE_BYTES
  }

  /** Puts D in a slot: the benchmark's curve less that of `memory.returns`, both as means over rows. */
  private subtractCurve(slot: number): void {
    const { returns, rowWeights, bins, benchmarkCurve, curves } = this.memory
    const { order, low, step } = this.problem
    if ((slot + 1) * GRID_POINTS > curves.length) throw new Error(`There is no room for curve ${slot}`)
    this.kernels.subtractCurve(
      returns.byteOffset,
      rowWeights.byteOffset,
      rowWeights.length,
      order,
      low,
      step,
      GRID_POINTS,
      bins.byteOffset,
      benchmarkCurve.byteOffset,
      this.addressOf(slot),
    )
  }
}
