import type { Highs, Model } from 'highs'
import { range, sorted, sum } from '../numeric'
import { PRECISE, runsToOptimum, scaleOf } from './program'

/** L_k, the sum of the k worst returns, for k = 0 to T. */
export function worstSums(returns: Float64Array): Float64Array {
  const sums = new Float64Array(returns.length + 1)
  sorted(returns).forEach((value, rank) => (sums[rank + 1] = sums[rank] + value))
  return sums
}

export interface BestWorstSum {
  value: number
  weights: number[]
}

/**
 * h(k), the highest L_k of any long-only, fully invested portfolio: min μ with Y'π ≤ μ, 0 ≤ π ≤ 1 and Σπ = k.
 * The duals of the asset rows are the portfolio. Only one bound depends on k, so each solve starts from the last.
 */
export class WorstSumProgram {
  private readonly model: Model

  private readonly scale: number

  constructor(
    private readonly highs: Highs,
    private readonly assets: readonly Float64Array[],
  ) {
    const periods = assets[0].length
    this.scale = scaleOf(assets)
    const values = new Float64Array(assets.length * (periods + 1) + periods).fill(1)
    assets.forEach((returns, asset) => {
      values.set(
        returns.map((value) => value / this.scale),
        asset * (periods + 1),
      )
      values[asset * (periods + 1) + periods] = -1
    })
    const columns = (forPeriods: number, forMu: number): Float64Array =>
      new Float64Array(periods + 1).fill(forPeriods).fill(forMu, periods)
    const shape = { numCols: periods + 1, numRows: assets.length + 1 }
    this.model = highs.createModel({
      ...shape,
      colCost: columns(0, 1),
      colLower: columns(0, -highs.infinity),
      colUpper: columns(1, highs.infinity),
      rowLower: new Float64Array(shape.numRows).fill(-highs.infinity),
      rowUpper: new Float64Array(shape.numRows),
      matrix: {
        ...shape,
        format: 'csr',
        starts: [...range(shape.numRows).map((row) => row * shape.numCols), values.length],
        indices: new Int32Array(values.length).map((_, entry) => entry % shape.numCols),
        values,
      },
    })
    this.model.options.set(PRECISE)
  }

  solve(k: number): BestWorstSum {
    this.model.changeRowBounds(this.assets.length, k, k)
    if (!runsToOptimum(this.highs, this.model))
      throw new Error('HiGHS found the worst-sum program infeasible')
    const duals = Array.from(this.model.getSolution().rowDual.subarray(0, this.assets.length), (dual) =>
      -dual > 1e-12 ? -dual : 0,
    )
    const total = sum(duals)
    return { value: this.model.getObjectiveValue() * this.scale, weights: duals.map((dual) => dual / total) }
  }

  dispose(): void {
    this.model.dispose()
  }
}
