import { pool, sortSeries, type Pooled, type SortedSeries } from '../../dominance/pooled'
import { weightedSum } from '../../numeric'
import { Polytope } from '../feasible/polytope'
import type { Market } from '../model/market'
import { longOnly, FEASIBILITY_TOLERANCE } from '../model/region'
import { poolInScratch } from './pooledInScratch'
import { Slab } from './slab'

/** About 64 MB. What is sorted past this is sorted again when needed, which changes no result. */
const KEPT_NUMBERS = 8e6

/** A portfolio, sorted against the benchmark once so that it can be scored for any draw. */
export class SortedPortfolio {
  readonly returns: Float64Array
  /** Beyond each wall of the polytope. A vertex of a cell may lie outside. */
  readonly violations: number[]
  private kept?: Pooled

  constructor(
    readonly weights: number[],
    private readonly space: SearchSpace,
    private readonly isReused: boolean,
  ) {
    this.returns = weightedSum(space.assets, weights)
    this.violations = space.polytope.violationsAt(weights)
  }

  get isAllowed(): boolean {
    return this.violations.every((excess) => excess <= FEASIBILITY_TOLERANCE)
  }

  get pooled(): Pooled {
    return this.kept ?? pool(this.space.benchmark, sortSeries(this.returns))
  }

  /** To be used at once: unless it is kept, the next sort overwrites it. */
  poolInScratch(): Pooled {
    if (this.kept) return this.kept
    const pooled = poolInScratch(this.space.benchmark, this.returns)
    if (this.isReused && this.space.mayKeep(4 * this.returns.length)) this.kept = this.space.keep(pooled)
    return this.kept ?? pooled
  }
}

export class SearchSpace {
  readonly assets: Float64Array[]
  readonly benchmark: SortedSeries
  readonly slab = new Slab()
  private keptNumbers = 0

  constructor(
    readonly market: Market,
    readonly polytope = new Polytope(longOnly(market.assets.length)),
    private readonly memoryShare = 1,
  ) {
    this.assets = market.assets
    this.benchmark = sortSeries(market.benchmark)
  }

  at(weights: number[], isReused = true): SortedPortfolio {
    return new SortedPortfolio(weights, this, isReused)
  }

  keep({ values, rows, signs }: Pooled): Pooled {
    const { slab } = this
    return {
      values: slab.copy(Float64Array, values),
      rows: slab.copy(Int32Array, rows),
      signs: slab.copy(Int8Array, signs),
    }
  }

  mayKeep(numbers: number): boolean {
    return (this.keptNumbers += numbers) < KEPT_NUMBERS * this.memoryShare
  }
}
