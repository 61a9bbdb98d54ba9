import type { Highs } from 'highs'
import { range } from '../numeric'
import { PRECISE, runsToOptimum, scaleOf, solved } from './program'
import type { Region } from './region'

/**
 * The least mean shortfall below the target, from the dual, which has a row for each asset and not for each period:
 * max Σ target·π_t + Σ (low·p − high·q) with Y'π + A'(p − q) = 0, 0 ≤ π ≤ 1 and p, q ≥ 0, where A holds the limits.
 * The duals of its rows are the portfolio.
 */
export function leastMeanShortfall(
  highs: Highs,
  assets: readonly Float64Array[],
  { limits }: Region,
  target: number,
): number[] {
  const scale = scaleOf(assets)
  const columns = [
    ...range(assets[0].length).map((row) => ({
      gain: target / scale,
      most: 1,
      entries: assets.map((returns) => returns[row] / scale),
    })),
    ...limits
      .flatMap(({ coefficients, low, high }) => [
        { gain: low, most: Infinity, entries: coefficients },
        { gain: -high, most: Infinity, entries: coefficients.map((value) => -value) },
      ])
      .filter(({ gain }) => Number.isFinite(gain)),
  ]
  const shape = { numCols: columns.length, numRows: assets.length }
  const values = columns.flatMap(({ entries }) => entries)
  const model = highs.createModel({
    ...shape,
    colCost: columns.map(({ gain }) => -gain),
    colLower: new Float64Array(shape.numCols),
    colUpper: columns.map(({ most }) => most),
    rowLower: new Float64Array(shape.numRows),
    rowUpper: new Float64Array(shape.numRows),
    matrix: {
      ...shape,
      format: 'csc',
      starts: range(shape.numCols + 1).map((column) => column * shape.numRows),
      indices: values.map((_, entry) => entry % shape.numRows),
      values,
    },
  })
  try {
    model.options.set(PRECISE)
    return solved(
      runsToOptimum(highs, model) ? Array.from(model.getSolution().rowDual, (dual) => -dual) : null,
    )
  } finally {
    model.dispose()
  }
}
