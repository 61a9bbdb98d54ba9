import fc from 'fast-check'
import { expect, test } from 'vitest'
import { curvesOf } from '@core/dominance/curves'
import { evaluationPointsOf } from '@core/dominance/evaluationPoints'
import { weightedGaps } from '@core/dominance/pass'
import { pool, sortSeries } from '@core/dominance/pooled'
import { violationsOf } from '@core/dominance/violation'
import { normals } from '../../support/data'
import { gapByDefinition, returnsOf, SEEDED, signedWeights } from '../../support/definitions'

const pooledOf = (a, b) => pool(sortSeries(Float64Array.from(a)), sortSeries(Float64Array.from(b)))
const samples = fc
  .integer({ min: 1, max: 25 })
  .chain((rows) => fc.tuple(returnsOf(rows), returnsOf(rows), signedWeights(rows)))

test.each([1, 2])(
  'order %i equals the definition in both directions, with ties and signed weights',
  (order) => {
    fc.assert(
      fc.property(samples, ([a, b, weights]) => {
        const { forward, backward } = weightedGaps(pooledOf(a, b), order, Float64Array.from(weights))
        expect(forward).toBeCloseTo(gapByDefinition(a, b, order, weights), 9)
        expect(backward).toBeCloseTo(gapByDefinition(b, a, order, weights), 9)
      }),
      SEEDED,
    )
  },
)

test('returns that differ only by rounding are tied', () => {
  expect(weightedGaps(pooledOf([0.3, 1], [0.1 + 0.2, 1]), 1, Float64Array.of(1, 1))).toEqual({
    forward: 0,
    backward: 0,
  })
  expect(weightedGaps(pooledOf([0.3, 1], [0.300001, 1]), 1, Float64Array.of(1, 1)).forward).toBe(1)
})

test('a mean-preserving spread is dominated at order 2 but not at order 1', () => {
  const pooled = pooledOf([-1, 1, -1, 1], [-3, 3, -3, 3])
  const violations = (criterion) =>
    violationsOf(evaluationPointsOf(pooled, { criterion }), new Float64Array(4).fill(1), 4)
  expect(violations(2)).toMatchObject([
    { statistic: 0, threshold: null },
    { statistic: 2, threshold: -1 },
  ])
  expect(violations(1)).toMatchObject([
    { statistic: 1, threshold: 1 },
    { statistic: 1, threshold: -3 },
  ])
})

test.each([1, 2])('the thinned curves of order %i still show both widest gaps', (order) => {
  const [a, b] = [normals(1, 900, 0.5, 6), normals(2, 900, 0, 3)]
  const curves = curvesOf(Float64Array.from(a), Float64Array.from(b), order)
  const differences = curves.a.map((value, index) => value - curves.b[index])
  expect(curves.thresholds.length).toBeLessThan(310)
  expect(Math.max(...differences)).toBeCloseTo(gapByDefinition(a, b, order) / 900, 9)
  expect(-Math.min(...differences)).toBeCloseTo(gapByDefinition(b, a, order) / 900, 9)
})
