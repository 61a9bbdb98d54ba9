// Feasible sets for tests, and searches over them that share no code with the product.
import fc from 'fast-check'
import { gapOfCriterion, mixOf, simplexGrid } from './definitions'

const total = (coefficients, weights) =>
  coefficients.reduce((sum, value, asset) => sum + value * weights[asset], 0)

export const isWithin = ({ limits }, weights, slack = 1e-8) =>
  limits.every(({ coefficients, low, high }) => {
    const value = total(coefficients, weights)
    return value >= low - slack && value <= high + slack
  })

export function regionWith(count, { min = 0, max = Infinity, joint = [] }) {
  const each = (map) => Array.from({ length: count }, (_, asset) => map(asset))
  return {
    lowerBounds: each(() => min),
    limits: [
      { coefficients: each(() => 1), low: 1, high: 1 },
      ...each((held) => ({ coefficients: each((asset) => Number(asset === held)), low: min, high: max })),
      ...joint.map((limit) => ({ ...limit, coefficients: limit.coefficients.slice(0, count) })),
    ],
  }
}

/** Each is feasible for two to four assets. */
export const limitSettings = fc.constantFrom(
  {},
  {},
  { min: -0.25 },
  { max: 0.75 },
  { max: 0.5 },
  { min: -0.25, max: 0.75 },
  { joint: [{ coefficients: [1, -1, 0.5, 0], low: -Infinity, high: 0.25 }] },
  { joint: [{ coefficients: [1, 0, 1, 0], low: 0.5, high: 0.5 }] },
  { max: 0.75, joint: [{ coefficients: [1, -0.5, 0, 1], low: 0, high: 0.5 }] },
)

export const criterionRangesOf = (criterion) =>
  fc.record({
    criterion: fc.constant(criterion),
    referencePoint: fc.constantFrom(0, 0, -2, 1.3),
    low: fc.constantFrom(undefined, undefined, -4, -1.5),
    high: fc.constantFrom(undefined, undefined, 0, 2.5),
  })

/**
 * The gap from its definition. An efficiency test takes the larger side, and the same range of z for every portfolio.
 */
export function gapOfPortfolio(
  { benchmark, assets, weights },
  portfolio,
  { criterion, referencePoint = 0, low = -1000, high = 1000 },
) {
  const all = [benchmark, ...assets].flat()
  return gapOfCriterion(benchmark, mixOf(assets, portfolio), criterion, {
    weightsA: weights,
    referencePoint,
    low: criterion > 2 ? Math.max(low, Math.min(...all)) : low,
    high,
    top: Math.max(...all),
    join: Math.max,
  })
}

/** The portfolios of the region on a grid. */
export function gridWithin(region, steps) {
  const free =
    1 -
    total(
      region.lowerBounds,
      region.lowerBounds.map(() => 1),
    )
  return simplexGrid(region.lowerBounds.length, steps)
    .map((shares) => shares.map((share, asset) => region.lowerBounds[asset] + free * share))
    .filter((weights) => isWithin(region, weights, 1e-12))
}
