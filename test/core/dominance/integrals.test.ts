import fc from 'fast-check'
import { expect, test } from 'vitest'
import { evaluationPointsOf } from '@core/dominance/evaluationPoints'
import { integralOver, integralsOn } from '@core/dominance/integrals'
import { pool, sortSeries } from '@core/dominance/pooled'
import { integralByDefinition, returnsOf, SEEDED, signedWeights } from '../../support/definitions'

const ORDERS = [1, 2, 3, 4, 5, 6]
const CASES = ORDERS.flatMap((order) => [1, 2].map((power) => [order, power]))

const pointsOf = (a, b, criterionRange) =>
  evaluationPointsOf(pool(sortSeries(Float64Array.from(a)), sortSeries(Float64Array.from(b))), criterionRange)

const factorial = (count) => (count > 1 ? count * factorial(count - 1) : 1)

const limit = fc.option(
  fc.integer({ min: -16, max: 16 }).map((half) => half / 2),
  { nil: undefined, freq: 2 },
)
const samples = fc
  .integer({ min: 2, max: 7 })
  .chain((rows) =>
    fc.record({
      a: returnsOf(rows),
      b: returnsOf(rows),
      weights: signedWeights(rows),
      low: limit,
      high: limit,
    }),
  )
  .filter(({ low, high }) => !(low > high))

function expectDefinition({ forward, backward }, { a, b, weights }, order, power, limits) {
  const settings = { ...limits, weightsA: weights, parts: order === 1 ? 1 : 1000 }
  const wanted = [
    integralByDefinition(a, b, order, power, settings),
    integralByDefinition(b, a, order, power, settings),
  ]
  const tolerance = 1e-9 + 2e-5 * (wanted[0] + wanted[1])
  expect(Math.abs(forward - wanted[0])).toBeLessThan(tolerance)
  expect(Math.abs(backward - wanted[1])).toBeLessThan(tolerance)
}

test.each(CASES)(
  'at order %i and power %i, any weights and range give the numerical integral',
  (order, power) => {
    const property = fc.property(samples, (sample) => {
      const { a, b, weights, low, high } = sample
      const points = pointsOf(a, b, { criterion: order, low, high })
      const found = integralsOn(points, Float64Array.from(weights), integralOver(points, power))
      expectDefinition(found, sample, order, power, {
        low: Math.max(low ?? -Infinity, Math.min(...a, ...b)),
        high: Math.min(high ?? Infinity, Math.max(...a, ...b)),
      })
    })
    fc.assert(property, { ...SEEDED, numRuns: 60 })
  },
)

test.each(CASES)(
  'at order %i and power %i, the limits may lie between or beyond the returns',
  (order, power) => {
    const property = fc.property(samples, (sample) => {
      const { a, b, weights, low = -8.25, high = 8.25 } = sample
      const points = pointsOf(a, b, { criterion: order })
      const found = integralsOn(points, Float64Array.from(weights), { power, low, high })
      expectDefinition(found, sample, order, power, { low, high })
    })
    fc.assert(property, { ...SEEDED, numRuns: 30 })
  },
)

test.each(CASES)(
  'at order %i and power %i, a sure 0 against a sure 3 gives the closed form',
  (order, power) => {
    // The difference is z^(order − 1) / (order − 1)! from 0 to 3.
    const degree = power * (order - 1) + 1
    const points = pointsOf([0], [3], { criterion: order })
    const { forward, backward } = integralsOn(points, Float64Array.of(1), integralOver(points, power))
    expect(forward).toBeCloseTo(3 ** degree / degree / factorial(order - 1) ** power, 12)
    expect(backward).toBe(0)
  },
)

test('a curve that changes sign between two returns is cut at its root', () => {
  // At order 3, 2·z²/2 − 8·(z − 1)²/2 is z² up to 1, and then (2 − z)(3z − 2), which has its root at 2.
  const points = pointsOf([0, 9], [9, 1], { criterion: 3 })
  const { forward, backward } = integralsOn(points, Float64Array.of(2, 8), { power: 1, low: 0, high: 3 })
  expect(forward).toBeCloseTo(1 / 3 + 1, 12)
  expect(backward).toBeCloseTo(3, 12)
})
