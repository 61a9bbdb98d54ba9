// The test that can show dominance, held to its definition: every lead is summed row by row for every draw.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { judgePairs } from '@core/analyses/dominance/pairTests/adjust'
import { analysisOf } from '@core/analyses/all'
import { analysisSchema } from '@core/analyses/registry'
import { range, standardDeviation } from '@core/numeric'
import { BootstrapSampler } from '@core/resampling/bootstrapSampler'
import { randomStream } from '@core/resampling/random'
import { compare, inThisThread } from '../../../../support/analyse'
import { csvOf, normals, sourceOf } from '../../../../support/data'
import { ALL_CRITERIA, SEEDED } from '../../../../support/definitions'

const factorial = (count) => (count < 2 ? 1 : count * factorial(count - 1))
const summand = (order, z) => (x) =>
  order === 1 ? Number(x <= z + 1e-9) : Math.max(0, z - x) ** (order - 1) / factorial(order - 1)
const between = (lower, upper) => (x) => summand(2, upper)(x) - summand(2, lower)(x)

/** For each point, what one return adds to its series' curve. */
function summandsOf(pooled, { criterion, referencePoint: reference = 0, low = -99, high = 99 }) {
  const ascending = pooled.toSorted((x, y) => x - y)
  const percentiles = range(91)
    .map((step) => ascending[Math.ceil((pooled.length * (step + 5)) / 100) - 1])
    .filter((z) => z >= low && z <= high)
  if (percentiles.length === 0) return []
  const side = (isThere, isOn, end) => (isThere ? [...percentiles.filter(isOn), end] : [])
  const losses = (end) => side(low <= reference, (z) => z <= reference, end)
  const gains = (end) => side(high >= reference, (z) => z >= reference, end)
  const top = Math.min(high, ascending.at(-1))
  const all = {
    prospect: () => [
      ...losses(low).map((z) => between(z, reference)),
      ...gains(high).map((z) => between(reference, z)),
    ],
    markowitz: () => [
      ...losses(Math.min(high, reference)).map((z) => summand(2, z)),
      ...gains(Math.max(low, reference)).map((z) => between(z, 99)),
    ],
  }[criterion]?.() ?? [
    ...percentiles.map((z) => summand(criterion, z)),
    ...range(criterion - 1).map((order) => summand(order + 2, top)),
  ]
  return all.filter((of) => pooled.some((x) => Math.abs(of(x) - of(pooled[0])) > 1e-11))
}

/** 1 − Φ(t), by Simpson's rule. */
function normalTail(t) {
  const end = Math.min(9, Math.abs(t))
  const area = range(401).reduce(
    (total, step) =>
      total + (step % 400 === 0 ? 1 : 2 + 2 * (step % 2)) * Math.exp(-(((end * step) / 400) ** 2) / 2),
    0,
  )
  return 0.5 - (Math.sign(t) * area * end) / 1200 / Math.sqrt(2 * Math.PI)
}

function shownByDefinition([a, b], masks, criterionRange, { resampling: plan, seed }) {
  const [ofA, ofB = ofA] = masks
  const kept = (values, mask) => values.filter((_, row) => mask[row])
  const summands = summandsOf([...kept(a, ofA), ...kept(b, ofB)], criterionRange)
  const meanOf = (of, values, weights, mask) =>
    values.reduce((total, x, row) => total + weights[row] * of(x), 0) / kept(values, mask).length
  const leadOf = (of, [forA, forB = forA]) => meanOf(of, b, forB, ofB) - meanOf(of, a, forA, ofA)
  const draws = range(plan.draws).map((draw) =>
    masks.map((mask, timeline) => {
      const weights = new Float64Array(mask.length)
      new BootstrapSampler(plan, Float64Array.from(mask)).fillWeights(
        randomStream(seed, draw, timeline),
        weights,
      )
      return weights
    }),
  )
  const points = summands.map((of) => [
    leadOf(of, masks),
    standardDeviation(draws.map((weights) => leadOf(of, weights))),
  ])
  const ratio = (lead, deviation) => (deviation > 1e-11 ? lead / deviation : lead > 1e-11 ? Infinity : 0)
  return [1, -1].map((sign) =>
    points.length === 0
      ? 1
      : normalTail(Math.min(...points.map(([lead, deviation]) => ratio(sign * lead, deviation)))),
  )
}

const mark = fc.option(
  fc.integer({ min: -5, max: 5 }).map((half) => half / 2),
  { nil: undefined, freq: 2 },
)
const cases = fc
  .record({
    seed: fc.nat(9999),
    step: fc.constantFrom(0.01, 1),
    variant: fc.constantFrom('plain', 'contactSet', 'distress', 'independent'),
    method: fc.constantFrom('stationary', 'iid', 'moving', 'gaussian'),
    limits: fc.record({ referencePoint: mark, low: mark, high: mark }),
  })
  .filter(({ limits: { low, high } }) => !(low > high))

test.each(ALL_CRITERIA)('shownPValue follows its definition under criterion %s', async (criterion) => {
  let telling = 0
  await fc.assert(
    fc.asyncProperty(cases, async ({ seed, step, variant, method, limits }) => {
      const [A, B, Market] = [1.5, -0.5, 0].map((mean, index) =>
        normals(seed + index, 40, mean, 2).map((value) =>
          Number((step * Math.round(value / step)).toFixed(2)),
        ),
      )
      const shorter = variant === 'independent' ? B.slice(0, 31) : B
      const isDistress = variant === 'distress'
      const { result } = await compare(
        { A, B: A.map((_, row) => shorter[row] ?? ''), Market },
        {
          series: ['A', 'B'],
          criterion,
          referencePoint: limits.referencePoint,
          range: [limits.low ?? null, limits.high ?? null],
          resampling: { method, draws: 21 },
          contactSet: variant === 'contactSet',
          paired: variant !== 'independent',
          distress: isDistress ? { threshold: 2.5, assets: ['Market'] } : undefined,
        },
      )
      const masks = isDistress
        ? [Market.map((value) => Number(value <= 2.5))]
        : (variant === 'independent' ? [A, shorter] : [A]).map((values) => values.map(() => 1))
      const high = isDistress ? Math.min(limits.high ?? 99, 2.5) : limits.high
      const expected = shownByDefinition([A, shorter], masks, { criterion, ...limits, high }, result)
      expect(result.pairs.map(({ shownPValue }) => shownPValue)).toEqual(
        expected.map((p) => expect.closeTo(p, 6)),
      )
      telling += Number(expected[0] < 0.49 && expected[0] > 1e-4)
    }),
    { ...SEEDED, numRuns: 30 },
  )
  expect(telling).toBeGreaterThan(8)
})

const [Calm, Twin, Wild, Rich] = [
  normals(1, 300, 0, 2),
  normals(2, 300, 0, 2),
  normals(3, 300, 0, 8),
  normals(4, 300, 3, 2),
]
const centred = (values, mean) =>
  values.map((value) => value - values.reduce((x, y) => x + y) / values.length + mean)

test.each([
  [
    { Calm, Rich },
    2,
    'Rich is better than Calm for every risk-averse investor, as far as 300 months can show.',
  ],
  [
    { Wild: centred(Wild, 3), Calm },
    2,
    'It depends on the investor: some risk-averse investors prefer Wild, and others prefer Calm.',
  ],
  [
    { Wild: centred(Wild, 0), Calm: centred(Calm, 0.1) },
    2,
    'Some risk-averse investors prefer Calm to Wild. In this sample all did, which may be chance.',
  ],
  [
    { Stocks: centred(Wild, 0.7), Bonds: centred(Calm, 0.35) },
    2,
    'Some risk-averse investors prefer Bonds, and others may prefer Stocks for its higher average return before compounding.',
  ],
  [
    { Calm: centred(Calm, 0), Twin: centred(Twin, 0.1) },
    1,
    'The test cannot separate Calm and Twin for investors who want more rather than less. In this sample Twin did better at risk aversion 3, which may be chance.',
  ],
])(
  'each of the five headlines says what was rejected, and no more %#',
  async (columns, criterion, sentence) => {
    const { verdict, result } = await compare(columns, { criterion })
    expect(verdict.sentence).toBe(sentence)
    expect(verdict.detail).not.toMatch(/\bp [=<]|[α-ω]/)
    expect(result.undominated).toEqual(sentence.includes('is better') ? ['Rich'] : Object.keys(columns))
  },
)

test('a shown result gives its range, and a crossing beyond it', async () => {
  const { verdict, result } = await compare({ Rich: Rich.with(7, -7.5), Calm })
  const pooled = [...Rich.with(7, -7.5), ...Calm].sort((x, y) => x - y)
  expect(result.pairs[0]).toMatchObject({ shown: true, shownRange: [pooled[29], pooled[569]] })
  expect(verdict.detail).toMatch(
    /shown for outcomes from −2\.\d\d% to 5\.\d\d% a month.* curves do cross: at −\d.\d\d%, Calm did better/,
  )
})

test('under subsampling the deviations are those of the default bootstrap', async () => {
  const columns = { A: Rich.map((value) => value - 2.5), B: Calm }
  const [drawn, subsampled] = await Promise.all(
    [{}, { method: 'subsample', sizes: [50] }].map(
      async (resampling) => (await compare(columns, { resampling })).result,
    ),
  )
  expect(subsampled.pairs[0].shownPValue).toBe(drawn.pairs[0].shownPValue)
  expect(subsampled.focus.worth).toEqual(drawn.focus.worth)
})

test('refitting counts the error of the slopes, in the leads and in the band', async () => {
  // A factor far from 0 makes the intercept far less certain than the residuals' mean.
  const F = normals(5, 300, 12, 2)
  const columns = { A: F.map((value, row) => 0.1 * value + Rich[row] - 2), B: Calm, F }
  const [fixed, refitted] = await Promise.all(
    [false, true].map(async (refit) => {
      const settings = {
        series: ['A', 'B'],
        residuals: { factors: ['F'], refit },
        resampling: { method: 'iid', draws: 400 },
      }
      return (await compare(columns, settings)).result
    }),
  )
  const widthOf = ({ focus: { worth } }) => Math.log((100 + worth.high[0]) / (100 + worth.low[0]))
  expect(widthOf(refitted) / widthOf(fixed)).toBeGreaterThan(4)
  expect(Math.abs(refitted.pairs[0].shownPValue - 0.5)).toBeLessThan(
    Math.abs(fixed.pairs[0].shownPValue - 0.5),
  )
})

test('the adjustment cannot make a claim shown that its own test rejects', () => {
  const claim = (a, b) => ({ a, b, pValue: 0.001, shownPValue: 1 })
  const tests = [
    { a: 0, b: 1, pValue: 0.03, shownPValue: 0 },
    claim(0, 2),
    claim(1, 0),
    claim(1, 2),
    claim(2, 0),
    claim(2, 1),
  ]
  const judged = (pValue) =>
    judgePairs(
      { tests: tests.with(0, { ...tests[0], pValue }), stepDown: { pValues: [0.3, 0, 0, 0, 0, 0] } },
      [...'ABC'],
      { alpha: 0.05 },
    )[0]
  expect(judged(0.03)).toMatchObject({ rejected: false, shown: false })
  expect(judged(0.2)).toMatchObject({ rejected: false, shown: true })
})

test('every digit is the same however the draws are sliced', async () => {
  const options = analysisSchema.parse({
    kind: 'dominance',
    series: { source: 0 },
    resampling: { draws: 333 },
  })
  const [A, B, C] = range(3).map((seed) => normals(seed, 900, seed / 10, 2))
  const sources = [await sourceOf(csvOf({ A, B, C }), { values: 'percent' })]
  const [serial, ...split] = await Promise.all(
    [{ isSerial: true }, { threads: 2 }, { threads: 7 }].map((context) =>
      analysisOf('dominance').compute(options, sources, { ...inThisThread, ...context }),
    ),
  )
  expect(split).toEqual([serial, serial])
})
