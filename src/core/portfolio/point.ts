import { pool, sortSeries, type Pooled, type SortedSeries } from '../dominance/pooled'
import { weightedSum } from '../numeric'
import type { Market } from './market'

/** A portfolio, sorted against the benchmark once so that it can be scored for any draw. */
export interface Point {
  weights: number[]
  returns: Float64Array
  pooled: Pooled
}

export class PointMaker {
  readonly assets: Float64Array[]
  private readonly benchmark: SortedSeries

  constructor({ benchmark, assets }: Market) {
    this.assets = assets
    this.benchmark = sortSeries(benchmark)
  }

  at(weights: number[]): Point {
    const returns = weightedSum(this.assets, weights)
    return { weights, returns, pooled: pool(this.benchmark, sortSeries(returns)) }
  }
}
