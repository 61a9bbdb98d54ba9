// The statistics straight from their definitions. Nothing here shares code with the product.
import fc from 'fast-check'

export const SEEDED = { seed: 20_240_131, numRuns: 300 }

const summand = (order, z, x) => (order === 1 ? Number(x <= z + 1e-9) : Math.max(0, z - x))

/** Tries every return, every midpoint between two, and a point beyond each end. */
export function gapByDefinition(a, b, order, weights = a.map(() => 1)) {
  const returns = [...a, ...b].sort((x, y) => x - y)
  const between = returns.slice(1).map((value, index) => (value + returns[index]) / 2)
  const at = (z) =>
    weights.reduce(
      (total, weight, row) => total + weight * (summand(order, z, a[row]) - summand(order, z, b[row])),
      0,
    )
  return Math.max(0, ...[returns[0] - 1, ...returns, ...between, returns.at(-1) + 1].map(at))
}

export const mixOf = (assets, weights) =>
  assets[0].map((_, row) => assets.reduce((total, asset, index) => total + weights[index] * asset[row], 0))

/** Every portfolio whose weights are multiples of 1/steps. */
export function simplexGrid(assets, steps, left = steps) {
  if (assets === 1) return [[left / steps]]
  return Array.from({ length: left + 1 }, (_, used) =>
    simplexGrid(assets - 1, steps, left - used).map((rest) => [used / steps, ...rest]),
  ).flat()
}

export function widestOnGrid({ benchmark, assets }, steps, weights = undefined) {
  return Math.max(
    ...simplexGrid(assets.length, steps).map((mix) =>
      gapByDefinition(benchmark, mixOf(assets, mix), 2, weights),
    ),
  )
}

/** Coarse returns tie often; fine ones seldom. */
export const returnsOf = (rows) =>
  fc.constantFrom(3, 500).chain((steps) =>
    fc.array(
      fc.integer({ min: -steps, max: steps }).map((step) => (6 * step) / steps),
      { minLength: rows, maxLength: rows },
    ),
  )

export const signedWeights = (rows) =>
  fc.array(
    fc.integer({ min: -10, max: 25 }).map((tenths) => tenths / 10),
    { minLength: rows, maxLength: rows },
  )

export const markets = (fewestAssets, mostAssets) =>
  fc
    .tuple(fc.integer({ min: 3, max: 12 }), fc.integer({ min: fewestAssets, max: mostAssets }))
    .chain(([rows, count]) =>
      fc.record({
        benchmark: returnsOf(rows),
        assets: fc.array(returnsOf(rows), { minLength: count, maxLength: count }),
        weights: signedWeights(rows),
      }),
    )

export const typed = ({ benchmark, assets }) => ({
  benchmark: Float64Array.from(benchmark),
  assets: assets.map((asset) => Float64Array.from(asset)),
})
