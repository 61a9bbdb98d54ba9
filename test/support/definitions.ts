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

/** Of the shortfalls to the power order − 1, over its factorial. Dense searches spend their time here, hence the loops. */
function totalAt(values, weights, order, z) {
  let total = 0
  for (let row = 0; row < values.length; row++) {
    let term = summand(order, z, values[row])
    for (let power = 2; power < order; power++) term *= (z - values[row]) / power
    total += weights[row] * term
  }
  return total
}

/** The highest value from `low` to `high`, at the given places and, for a curve that bends, by zooming in between. */
function highestOf(curve, places, low, high, bends) {
  const points = [...new Set([low, high, ...places])]
    .filter((z) => z >= low && z <= high)
    .sort((x, y) => x - y)
  const zoom = (from, to, depth) => {
    const grid = Array.from({ length: 21 }, (_, step) => from + ((to - from) * step) / 20)
    const values = grid.map(curve)
    const best = values.indexOf(Math.max(...values))
    return depth === 0
      ? values[best]
      : zoom(grid[Math.max(0, best - 1)], grid[Math.min(20, best + 1)], depth - 1)
  }
  const between = bends ? points.slice(1).map((z, index) => zoom(points[index], z, 4)) : []
  return Math.max(0, ...points.map(curve), ...between)
}

/** Any criterion. Each series has its own weights, so they may differ in length. `top` ends the range from order 3. */
export function gapOfCriterion(a, b, criterion, settings = {}) {
  const {
    weightsA = a.map(() => 1),
    weightsB = weightsA,
    referencePoint = 0,
    low = -1000,
    high = 1000,
    join = (loss, gain) => loss + gain,
  } = settings
  const returns = [...a, ...b]
  const order = typeof criterion === 'string' ? 2 : criterion
  const d = (z) => totalAt(a, weightsA, order, z) - totalAt(b, weightsB, order, z)
  const losses = (curve) => highestOf(curve, returns, low, Math.min(high, referencePoint))
  const gains = (curve) => highestOf(curve, returns, Math.max(low, referencePoint), high)
  if (criterion === 'prospect')
    return join(
      losses((y) => d(referencePoint) - d(y)),
      gains((x) => d(x) - d(referencePoint)),
    )
  if (criterion === 'markowitz')
    return join(
      losses(d),
      gains((x) => d(1000) - d(x)),
    )
  if (order < 3) return highestOf(d, returns, low, high)
  return highestOf(
    d,
    returns,
    Math.max(low, Math.min(...returns)),
    Math.min(high, settings.top ?? Math.max(...returns)),
    true,
  )
}

/**
 * The integral of the positive part of the curves' difference, to the power, by the midpoint rule between neighbouring
 * returns. `isKept` takes the two ends of such a stretch.
 */
export function integralByDefinition(a, b, order, power, settings = {}) {
  const returns = [...a, ...b]
  const {
    weightsA = a.map(() => 1),
    weightsB = weightsA,
    low = Math.min(...returns),
    high = Math.max(...returns),
    isKept = () => true,
    parts = order === 1 ? 1 : 60,
  } = settings
  const ends = [...new Set([low, high, ...returns])]
    .filter((z) => z >= low && z <= high)
    .sort((x, y) => x - y)
  let total = 0
  for (let end = 1; end < ends.length; end++) {
    if (!isKept(ends[end - 1], ends[end])) continue
    const width = (ends[end] - ends[end - 1]) / parts
    for (let part = 0; part < parts; part++) {
      const z = ends[end - 1] + (part + 0.5) * width
      total += width * Math.max(0, totalAt(a, weightsA, order, z) - totalAt(b, weightsB, order, z)) ** power
    }
  }
  return total
}

export const differenceByDefinition = (a, b, order, z, weights = a.map(() => 1)) =>
  totalAt(a, weights, order, z) - totalAt(b, weights, order, z)

export const ALL_CRITERIA = [1, 2, 3, 4, 5, 6, 'prospect', 'markowitz']

export const average = (values) => values.reduce((total, value) => total + value, 0) / values.length

export const partialMoment = (returns, degree, target) =>
  average(
    returns.map((value) => (degree === 0 ? summand(1, target, value) : summand(2, target, value) ** degree)),
  )

/** The intercept and the slopes, by Gauss–Jordan elimination on the normal equations. */
export function leastSquares(series, regressors) {
  const columns = [series.map(() => 1), ...regressors]
  const product = (x, y) => x.reduce((total, value, row) => total + value * y[row], 0)
  let rows = columns.map((column) => [...columns, series].map((other) => product(column, other)))
  for (let pivot = 0; pivot < rows.length; pivot++) {
    const unit = rows[pivot].map((value) => value / rows[pivot][pivot])
    rows = rows.map((row, index) =>
      index === pivot ? unit : row.map((value, at) => value - row[pivot] * unit[at]),
    )
  }
  return rows.map((row) => row.at(-1))
}

export function residualsByDefinition(series, regressors) {
  const slopes = leastSquares(series, regressors).slice(1)
  return series.map((value, row) =>
    slopes.reduce((rest, slope, index) => rest - slope * regressors[index][row], value),
  )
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

export const markets = (fewestAssets, mostAssets, mostRows = 12, fewestRows = 3) =>
  fc
    .tuple(fc.integer({ min: fewestRows, max: mostRows }), fc.integer({ min: fewestAssets, max: mostAssets }))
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
