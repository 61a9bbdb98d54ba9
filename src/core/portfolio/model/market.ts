import { extent, range, sum } from '../../numeric'

/** The returns of the benchmark τ, which is under test, and of the assets Y from which portfolios λ are formed. */
export interface Market {
  benchmark: Float64Array
  assets: Float64Array[]
}

/** The portfolios that hold a single asset. */
export const vertexWeights = (count: number): number[][] =>
  range(count).map((held) => range(count).map((asset) => Number(asset === held)))

/** The lowest and the highest return of the benchmark and every asset. */
export const extentOf = ({ benchmark, assets }: Market): [low: number, high: number] =>
  extent([benchmark, ...assets].flatMap((returns) => extent(returns)))

export const onRows = (
  { benchmark, assets }: Market,
  pick: (returns: Float64Array) => Float64Array,
): Market => ({ benchmark: pick(benchmark), assets: assets.map(pick) })

/** The portfolio that lies `share` of the way from one to the other. */
export const between = (from: readonly number[], to: readonly number[], share: number): number[] =>
  from.map((weight, asset) => weight + share * (to[asset] - weight))

export const averageOf = (portfolios: readonly (readonly number[])[]): number[] =>
  portfolios[0].map(
    (_, asset) => portfolios.reduce((total, weights) => total + weights[asset], 0) / portfolios.length,
  )

/**
 * Sets weights that are mere rounding error to 0, so that they are not shown as holdings, and rescales to a sum of 1.
 */
export function tidied(weights: readonly number[]): number[] {
  const held = weights.map((weight) => (Math.abs(weight) < 1e-11 ? 0 : weight))
  const total = sum(held)
  return held.map((weight) => weight / total)
}
