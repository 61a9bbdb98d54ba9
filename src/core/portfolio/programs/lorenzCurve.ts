// The generalised Lorenz curve, kept as sums: L_k is the sum of the k worst of T returns, so the usual curve at k/T
// is L_k/T. The mean of that tail, L_k/k, is minus the CVaR (expected shortfall) at tail probability k/T. One series
// dominates another at order 2 exactly when its L_k is at least as high for every k.
//
// As in Rockafellar and Uryasev's formula for CVaR, L_k(λ) = max_z [k·z − Σ_t (z − λ'Y_t)₊]. So the portfolio with
// the highest L_k, which is the one with the least CVaR, solves a linear program.
import type { Highs, Model } from 'highs'
import { InputError } from '../../errors'
import { sortInScratch } from '../../kernels/scratch'
import { tidied } from '../model/market'
import type { Region } from '../model/region'
import { PRECISE, runsToOptimum, scaleOf, sparse } from '../solvers/program'

/** In multiples of the largest return. A threshold becomes a cost, and HiGHS fails on huge ones. */
const FARTHEST_THRESHOLD = 1e12

/** L_k for k = 0 to T. */
export function lorenzCurve(returns: Float64Array): Float64Array {
  const sums = new Float64Array(returns.length + 1)
  const { values } = sortInScratch(returns).sorted
  for (let rank = 0; rank < returns.length; rank++) sums[rank + 1] = sums[rank] + values[rank]
  return sums
}

export interface LorenzOptimum {
  value: number
  weights: number[]
}

/** The variables that the constraint low ≤ a·x ≤ high has in the dual program: one per finite end, or one free one. */
function dualColumnsOf(entries: readonly number[], low: number, high: number) {
  if (low === high) return [{ cost: high, least: -Infinity, entries }]
  return [
    { cost: high, least: 0, entries },
    { cost: -low, least: 0, entries: entries.map((value) => -value) },
  ].filter(({ cost }) => Number.isFinite(cost))
}

/**
 * h(k), the maximum of k·z − Σ (z − λ'Y_t)₊ over portfolios λ and thresholds z. With z unrestricted, that is max_λ
 * L_k.
 * It is solved in the dual, which has a row for each asset and not for each period: minimise max_λ λ'Y'π over 0 ≤ π ≤
 * 1 with Σπ = k. The duals of the asset rows are the portfolio. Only one bound depends on k, so each solve is
 * warm-started from the last.
 */
export class LorenzProgram {
  private readonly model: Model
  private readonly scale: number

  constructor(
    private readonly highs: Highs,
    private readonly assets: readonly Float64Array[],
    { limits }: Region,
    thresholds = { low: -Infinity, high: Infinity },
  ) {
    const scale = (this.scale = scaleOf(assets))
    if (Math.max(thresholds.low, -thresholds.high) > FARTHEST_THRESHOLD * scale) {
      throw new InputError(
        'The target, the reference point or the range of returns (range) lies far beyond every return. Give it in percent, such as -2 or 0.5.',
      )
    }
    const periods = assets[0].length
    const dualColumns = [
      ...limits.flatMap(({ coefficients, low, high }) =>
        dualColumnsOf(
          coefficients.map((value) => -value),
          low,
          high,
        ),
      ),
      ...dualColumnsOf([...assets.map(() => 0), 1], thresholds.low / scale, thresholds.high / scale),
    ]
    const shape = { numCols: periods + dualColumns.length, numRows: assets.length + 1 }
    const [starts, indices, values]: number[][] = [[0], [], []]
    for (let row = 0; row < periods; row++) {
      for (let asset = 0; asset <= assets.length; asset++) {
        indices.push(asset)
        values.push(asset < assets.length ? assets[asset][row] / scale : 1)
      }
      starts.push(values.length)
    }
    for (const column of dualColumns.map(({ entries }) => sparse(entries))) {
      indices.push(...column.indices)
      starts.push(values.push(...column.values))
    }
    const columns = (forPeriods: number, forDuals: number[]): Float64Array => {
      const all = new Float64Array(shape.numCols).fill(forPeriods)
      all.set(forDuals, periods)
      return all
    }
    this.model = highs.createModel({
      ...shape,
      colCost: columns(
        0,
        dualColumns.map(({ cost }) => cost),
      ),
      colLower: columns(
        0,
        dualColumns.map(({ least }) => least),
      ),
      colUpper: columns(
        1,
        dualColumns.map(() => Infinity),
      ),
      rowLower: new Float64Array(shape.numRows),
      rowUpper: new Float64Array(shape.numRows),
      matrix: { ...shape, format: 'csc', starts, indices, values },
    })
    this.model.options.set(PRECISE)
  }

  solve(k: number): LorenzOptimum {
    this.model.changeRowBounds(this.assets.length, k, k)
    if (!runsToOptimum(this.highs, this.model))
      throw new Error('HiGHS found the Lorenz-curve program infeasible')
    const duals = this.model.getSolution().rowDual.subarray(0, this.assets.length)
    return {
      value: this.model.getObjectiveValue() * this.scale,
      weights: tidied(Array.from(duals, (dual) => -dual)),
    }
  }

  dispose(): void {
    this.model.dispose()
  }
}

/** For each k, the portfolio with the highest L_k. */
function bestAtDepths(
  highs: Highs,
  assets: readonly Float64Array[],
  region: Region,
  depths: Iterable<number>,
): number[][] {
  const program = new LorenzProgram(highs, assets, region)
  try {
    return [...depths].map((k) => program.solve(k).weights)
  } finally {
    program.dispose()
  }
}

/** The portfolio with the best mean of the worst `tail` share of the rows. Less than one row is the worst row. */
export const leastExpectedShortfall = (
  highs: Highs,
  assets: readonly Float64Array[],
  region: Region,
  tail: number,
): number[] => bestAtDepths(highs, assets, region, [Math.max(1, tail * assets[0].length)])[0]

const THRESHOLD_SHARES = [0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]

/** The k for tail probabilities from 2% to 100%. */
export const shortfallDepths = (rows: number): number[] => [
  ...new Set(THRESHOLD_SHARES.map((share) => Math.ceil(share * rows))),
]

/** Minimum-CVaR portfolios at those depths. Each has the least mean shortfall at some threshold. */
export function leastShortfallPortfolios(
  highs: Highs,
  assets: readonly Float64Array[],
  region: Region,
): number[][] {
  return bestAtDepths(highs, assets, region, shortfallDepths(assets[0].length))
}
