import { range } from '../numeric'

/** The portfolio under test and the returns of what may be mixed. */
export interface Market {
  benchmark: Float64Array
  assets: Float64Array[]
}

/** The portfolios that hold a single asset. */
export const vertexWeights = (count: number): number[][] =>
  range(count).map((held) => range(count).map((asset) => Number(asset === held)))
