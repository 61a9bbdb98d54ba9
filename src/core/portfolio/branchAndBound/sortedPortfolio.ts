import { sortSeries, type Pooled, type SortedSeries } from '../../dominance/pooled'
import { weightedSum } from '../../numeric'
import { Polytope } from '../feasible/polytope'
import type { Market } from '../model/market'
import { longOnly, FEASIBILITY_TOLERANCE } from '../model/region'
import { poolInScratch } from './pooledInScratch'
import { Slab } from './slab'

/** The cache's limit, about 64 MB. What does not fit is recomputed when needed, which changes no result. */
const KEPT_NUMBERS = 8e6

/** A portfolio whose returns are sorted together with the benchmark's once, so that each draw scores it in one pass. */
export class SortedPortfolio {
  readonly returns: Float64Array
  /** By how much it violates each constraint; negative if satisfied. A cell's vertex may be infeasible. */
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

  /** Use the result at once: unless it is cached, the next sort overwrites it. */
  poolInScratch(): Pooled {
    if (this.kept) return this.kept
    const pooled = poolInScratch(this.space.benchmark, this.returns)
    if (this.isReused && this.space.mayKeep(4 * this.returns.length)) this.kept = this.space.keep(pooled)
    return this.kept ?? pooled
  }
}

/** The returns and the feasible set of one problem. It creates the portfolios and limits the memory that they cache. */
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

  /** Charges `numbers` doubles to the cache, and says whether they fit. */
  mayKeep(numbers: number): boolean {
    return (this.keptNumbers += numbers) < KEPT_NUMBERS * this.memoryShare
  }
}
