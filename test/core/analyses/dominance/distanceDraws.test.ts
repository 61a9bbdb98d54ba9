// Every resample of the integral distances and of the numerical delta method, against its definition.
import { expect, test } from 'vitest'
import { analysisOf } from '@core/analyses/all'
import { analysisSchema } from '@core/analyses/registry'
import { range } from '@core/numeric'
import { BootstrapSampler, PILOT_DRAWS } from '@core/resampling/bootstrapSampler'
import { randomStream } from '@core/resampling/random'
import { inThisThread } from '../../../support/analyse'
import { apart, csvOf, normals, plus, sourceOf } from '../../../support/data'
import {
  average,
  differenceByDefinition,
  gapOfCriterion,
  integralByDefinition,
  residualsByDefinition,
} from '../../../support/definitions'

const ROWS = 30
const rounded = (values) => values.map((value) => Math.round(value * 10) / 10)
const [A, B] = [rounded(normals(1, ROWS, 0.8, 3)), rounded(normals(2, ROWS, 0, 1.5))]
const F = normals(3, ROWS, 0, 2)
const PLAN = { method: 'circular', blockSize: 3, draws: 6 }
const POWERS = { supremum: 1, l1: 1, l2: 2 }
const INTEGRALS = [1, 2, 3].flatMap((order) => ['l1', 'l2'].map((distance) => [distance, order]))
const ALL = [...INTEGRALS, ...[1, 2, 3, 'prospect', 'markowitz'].map((criterion) => ['supremum', criterion])]

/** For "A dominates B" and then its reverse: the statistic, and then every resample's. */
async function resampled(columns, settings) {
  const options = analysisSchema.parse({
    kind: 'dominance',
    series: ['A', 'B'],
    resampling: PLAN,
    ...settings,
  })
  const claims = []
  const collect = (statistic, values) => claims.push([statistic, ...values])
  const source = await sourceOf(csvOf(columns), { values: 'percent' })
  await analysisOf('dominance').compute(options, [source], { ...inThisThread, collect })
  return claims
}

/** A curve is a list of [return, weight], whose weights are shares of the rows. */
const shares = (values, factor = 1) => values.map((value) => [value, factor / values.length])
const scaled = (curve, factor) => curve.map(([value, weight]) => [value, weight * factor])
const limitsOf = (...series) => ({ low: Math.min(...series.flat()), high: Math.max(...series.flat()) })

/** The distance without its power of T. */
function phi(distance, criterion, [a, b], { low, high, ...rest }) {
  const [valuesA, valuesB] = [a, b].map((curve) => curve.map(([value]) => value))
  const [weightsA, weightsB] = [a, b].map((curve) => curve.map(([, weight]) => weight))
  if (distance === 'supremum')
    return gapOfCriterion(valuesA, valuesB, criterion, {
      weightsA,
      weightsB,
      ...(criterion > 2 && { low, top: high }),
    })
  return integralByDefinition(valuesA, valuesB, criterion, POWERS[distance], {
    weightsA,
    weightsB,
    low,
    high,
    ...rest,
  })
}

const picksOf = (rows, draw, timeline = 0) => [
  ...new BootstrapSampler(PLAN, new Float64Array(rows).fill(1)).pickRows(randomStream(1, draw, timeline)),
]

/**
 * What `resampled` should give. `sample` holds the two series, and `drawOf` gives them as drawn. `rows` is T.
 */
function byDefinition(
  { distance, criterion, numericalDelta },
  sample,
  drawOf,
  rows,
  limits = limitsOf(...sample),
) {
  const power = POWERS[distance]
  const step = rows ** (-1 / 32)
  const draws = range(PLAN.draws).map(drawOf)
  return [
    [0, 1],
    [1, 0],
  ].map((sides) => {
    const of = (curveOf) => phi(distance, criterion, sides.map(curveOf), limits)
    const ofSample = of((side) => shares(sample[side]))
    const values = draws.map((drawn) => {
      const noise = (side) => scaled([...shares(drawn[side]), ...shares(sample[side], -1)], Math.sqrt(rows))
      if (!numericalDelta) return of(noise)
      return (
        (of((side) => [...shares(sample[side]), ...scaled(noise(side), step)]) - ofSample) / step ** power
      )
    })
    return [Math.sqrt(rows) ** power * ofSample, ...values]
  })
}

function expectAlike(found, wanted) {
  const largest = Math.max(...wanted.flat().map(Math.abs))
  expect(largest).toBeGreaterThan(0)
  expect(found.map(({ length }) => length)).toEqual(wanted.map(({ length }) => length))
  const errors = found.flat().map((value, at) => Math.abs(value - wanted.flat()[at]))
  expect(Math.max(...errors) / largest).toBeLessThan(1e-4)
}

const withAndWithout = (cases) =>
  cases.flatMap(([distance, criterion]) =>
    (distance === 'supremum' ? [true] : [false, true]).map((numericalDelta) => ({
      distance,
      criterion,
      numericalDelta,
    })),
  )
const NAME = '$distance under criterion $criterion, numerical delta $numericalDelta'

test.each(withAndWithout(ALL))(`paired draws: ${NAME}`, async (settings) => {
  const drawOf = (draw) => [A, B].map((series) => picksOf(ROWS, draw).map((row) => series[row]))
  expectAlike(await resampled({ A, B }, settings), byDefinition(settings, [A, B], drawOf, ROWS))
})

const SOME = withAndWithout([
  ['supremum', 1],
  ['supremum', 3],
  ['l1', 2],
  ['l2', 1],
  ['l2', 3],
])

test.each(SOME)(`independent samples count as n₁n₂/(n₁+n₂) rows: ${NAME}`, async (settings) => {
  const sample = [A, B.slice(0, 20)]
  const drawOf = (draw) =>
    sample.map((series, timeline) => picksOf(series.length, draw, timeline).map((row) => series[row]))
  const found = await resampled(apart(...sample), { ...settings, paired: false })
  expectAlike(found, byDefinition(settings, sample, drawOf, (30 * 20) / 50))
})

test.each(SOME.filter(({ distance }) => distance !== 'supremum'))(
  `distress counts its own rows, and ends the range at its threshold: ${NAME}`,
  async (settings) => {
    const inDistress = (rows) =>
      [A, B].map((series) => rows.filter((row) => F[row] <= 1.5).map((row) => series[row]))
    const sample = inDistress(range(ROWS))
    const found = await resampled(
      { A, B, F },
      { ...settings, distress: { threshold: 1.5, assets: ['F'] }, range: [-2.25, null] },
    )
    const drawOf = (draw) => inDistress(picksOf(ROWS, draw))
    expectAlike(found, byDefinition(settings, sample, drawOf, sample[0].length, { low: -2.25, high: 1.5 }))
  },
)

const STYLED = { A: plus(A, 1.5, F), B: plus(B, 0.5, F), F }
const FITTED = [STYLED.A, STYLED.B].map((series) => residualsByDefinition(series, [F]))

test.each(SOME)(`a refitted draw is set against the sample’s residuals: ${NAME}`, async (settings) => {
  const drawOf = (draw) =>
    FITTED.map((residuals) =>
      residualsByDefinition(
        picksOf(ROWS, draw).map((row) => residuals[row]),
        [F],
      ),
    )
  const found = await resampled(STYLED, { ...settings, residuals: { factors: ['F'] } })
  expectAlike(found, byDefinition(settings, FITTED, drawOf, ROWS))
})

test.each(INTEGRALS.flatMap((one) => [false, true].map((refits) => [...one, refits])))(
  'a subsample of %s at order %i is scaled by its own rows, over the sample’s range (refitted: %s)',
  async (distance, criterion, refits) => {
    const windowOf = (start, size) =>
      [STYLED.A, STYLED.B].map((series) => {
        const rows = (values) => values.slice(start, start + size)
        return refits ? residualsByDefinition(rows(series), [rows(F)]) : rows(series)
      })
    const limits = limitsOf(...windowOf(0, ROWS))
    const windows = [
      [0, ROWS],
      ...[12, 20].flatMap((size) => range(ROWS - size + 1).map((start) => [start, size])),
    ]
    const wanted = [false, true].map((isReversed) =>
      windows.map(([start, size]) => {
        const curves = windowOf(start, size).map((series) => shares(series))
        return (
          Math.sqrt(size) ** POWERS[distance] *
          phi(distance, criterion, isReversed ? curves.toReversed() : curves, limits)
        )
      }),
    )
    const resampling = { method: 'subsample', sizes: [12, 20] }
    const residuals = refits ? { factors: ['F'] } : undefined
    expectAlike(await resampled(STYLED, { distance, criterion, resampling, residuals }), wanted)
  },
)

test.each(INTEGRALS)(
  'a draw of %s at order %i integrates over the contact set alone',
  async (distance, criterion) => {
    const noiseOf = (draw) => {
      const picks = picksOf(ROWS, draw)
      return range(ROWS).map((row) => picks.filter((pick) => pick === row).length - 1)
    }
    const pilot = PILOT_DRAWS.map(noiseOf)
    const lower = B.map((value) => value - 0.55)
    const wanted = [
      [A, lower],
      [lower, A],
    ].map(([a, b]) => {
      const isInSet = (z) => {
        const variance = average(
          pilot.map((weights) => differenceByDefinition(a, b, criterion, z, weights) ** 2),
        )
        return (
          differenceByDefinition(a, b, criterion, z) >= -Math.sqrt(2 * Math.log(Math.log(ROWS)) * variance)
        )
      }
      // Above order 1 the set's edge lies within a stretch, which is then kept whole.
      const isKept = (from, to) => isInSet(from) || (criterion > 1 && isInSet(to))
      const of = (weightsA, kept) =>
        integralByDefinition(a, b, criterion, POWERS[distance], { weightsA, isKept: kept }) /
        Math.sqrt(ROWS) ** POWERS[distance]
      return [of(undefined), ...range(PLAN.draws).map((draw) => of(noiseOf(draw), isKept))]
    })
    const [sharp, plain] = await Promise.all(
      [true, false].map((contactSet) => resampled({ A, B: lower }, { distance, criterion, contactSet })),
    )
    expectAlike(sharp, wanted)
    expect(average(sharp.flat())).toBeLessThan(average(plain.flat()))
  },
)
