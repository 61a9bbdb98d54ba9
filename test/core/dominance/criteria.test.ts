import fc from 'fast-check'
import { expect, test } from 'vitest'
import { curvesOf } from '@core/dominance/curves'
import { evaluationPointsOf } from '@core/dominance/evaluationPoints'
import { gapsOn } from '@core/dominance/gaps'
import { pool, sortSeries } from '@core/dominance/pooled'
import { violationsOf } from '@core/dominance/violation'
import { normals } from '../../support/data'
import { ALL_CRITERIA, gapOfCriterion, returnsOf, SEEDED, signedWeights } from '../../support/definitions'

const pointsFor = (a, b, criterionRange) =>
  evaluationPointsOf(pool(sortSeries(Float64Array.from(a)), sortSeries(Float64Array.from(b))), criterionRange)
const inSample = (a, b, criterionRange) =>
  violationsOf(pointsFor(a, b, criterionRange), new Float64Array(a.length).fill(1), a.length)
const expectNear = (got, wanted) => expect(Math.abs(got - wanted)).toBeLessThan(1e-7 * Math.max(1, wanted))

const samples = fc
  .integer({ min: 1, max: 12 })
  .chain((rows) => fc.tuple(returnsOf(rows), returnsOf(rows), signedWeights(rows)))
/** Often on a return, and sometimes outside them all. */
const limit = fc.option(fc.integer({ min: -8, max: 8 }), { nil: undefined, freq: 2 })
const limits = fc
  .record({ low: limit, high: limit, referencePoint: limit })
  .filter(({ low = -Infinity, high = Infinity }) => low <= high)

test.each(ALL_CRITERIA)(
  'criterion %s equals the definition, with ties, signed weights and limits',
  (criterion) => {
    fc.assert(
      fc.property(samples, limits, ([a, b, weightsA], given) => {
        const { forward, backward } = gapsOn(
          pointsFor(a, b, { criterion, ...given }),
          Float64Array.from(weightsA),
        )
        expectNear(forward, gapOfCriterion(a, b, criterion, { weightsA, ...given }))
        expectNear(backward, gapOfCriterion(b, a, criterion, { weightsA, ...given }))
      }),
      { ...SEEDED, numRuns: 200 },
    )
  },
)

test('at order 3 the widest gap can lie between two returns', () => {
  // From z = 1 on, twice the difference is z² − 2(z − 1)², which peaks at z = 2.
  const [{ statistic, threshold }] = inSample([0, 10], [1, 1], { criterion: 3 })
  expect(threshold).toBeCloseTo(2, 9)
  expect(statistic).toBeCloseTo(1 / Math.sqrt(2), 9)
})

test.each([1, 2, 3, 4, 5])(
  'dominance at order %i implies it at the next, with its end conditions',
  (order) => {
    let dominating = 0
    fc.assert(
      fc.property(samples, ([a, b]) => {
        const [here, next] = [order, order + 1].map((criterion) => inSample(a, b, { criterion })[0])
        if (here.statistic > 0 || here.failedEndConditions?.length) return
        dominating++
        expect(next.statistic).toBe(0)
        expect(next.failedEndConditions ?? []).toEqual([])
      }),
      SEEDED,
    )
    expect(dominating).toBeGreaterThan(30)
  },
)

test('first-order dominance implies prospect and Markowitz dominance', () => {
  const b = normals(1, 50)
  for (const criterion of ['prospect', 'markowitz']) {
    const [better, worse] = inSample(
      b.map((value) => value + 0.5),
      b,
      { criterion },
    )
    expect(better.statistic).toBe(0)
    expect(worse.statistic).toBeCloseTo(0.5 * Math.sqrt(50), 9)
  }
})

test('a spread of gains suits Markowitz’s investors, and a spread of losses suits those of prospect theory', () => {
  const [sure, riskyGains, riskyLosses] = [
    [-2, -2, 2, 2],
    [-2, -2, 1, 3],
    [-3, -1, 2, 2],
  ]
  const sides = (a, criterion) =>
    Object.values(inSample(a, sure, { criterion })[0].sides).map(({ statistic }) => statistic)
  expect(sides(riskyGains, 'markowitz')).toEqual([0, 0])
  expect(sides(riskyGains, 'prospect')).toEqual([0, 0.5])
  expect(sides(riskyLosses, 'prospect')).toEqual([0, 0])
  expect(sides(riskyLosses, 'markowitz')).toEqual([0.5, 0])
})

test('a lower mean fails the end condition although the curve is nowhere worse', () => {
  expect(inSample([-0.2, 0], [-5, 5], { criterion: 3 })[0]).toEqual({
    statistic: 0,
    threshold: null,
    failedEndConditions: [2],
  })
})

test.each([1, 2])('the almost-dominance ratio of order %i equals a fine sum of areas', (criterion) => {
  const [a, b] = [normals(1, 30, 0.8, 3), normals(2, 30, 0, 1)]
  const [low, high] = [Math.min(...a, ...b), Math.max(...a, ...b)]
  const area = (x, y) =>
    Array.from({ length: 4000 }, (_, step) => low + ((step + 0.5) * (high - low)) / 4000).reduce(
      (total, z) => total + gapOfCriterion(x, y, criterion, { low: z, high: z }),
      0,
    )
  const [forward, backward] = inSample(a, b, { criterion })
  expect(forward.almostDominanceRatio).toBeCloseTo(area(a, b) / (area(a, b) + area(b, a)), 3)
  expect(forward.almostDominanceRatio + backward.almostDominanceRatio).toBeCloseTo(1, 12)
})

test.each(ALL_CRITERIA)(
  'the drawn curves of criterion %s differ by the gap, also for unequal lengths',
  (criterion) => {
    const [a, b] = [normals(1, 60, 0.5, 6), normals(2, 40, 0, 3)]
    const given = { referencePoint: 1, high: 9 }
    const curves = curvesOf(Float64Array.from(a), Float64Array.from(b), criterion, given)
    const differences = curves.a.map((value, index) => value - curves.b[index])
    const [lossEnd, gainStart] = [curves.thresholds.indexOf(1) + 1, curves.thresholds.lastIndexOf(1)]
    const sides =
      typeof criterion === 'string'
        ? [differences.slice(0, lossEnd), differences.slice(gainStart)]
        : [differences]
    const weights = { weightsA: a.map(() => 1 / 60), weightsB: b.map(() => 1 / 40) }
    expectNear(
      sides.reduce((total, side) => total + Math.max(0, ...side), 0),
      gapOfCriterion(a, b, criterion, { ...weights, ...given }),
    )
  },
)
