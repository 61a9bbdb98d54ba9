// The TypeScript pass is held to the definitions elsewhere. Here the SIMD pass is held to it, to the last bit.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { PairScorer } from '@core/analyses/dominance/pairTests/pairScorer'
import { scoreInTiles } from '@core/analyses/dominance/pairTests/tileScorer'
import { CRITERIA } from '@core/dominance/criteria'
import { range } from '@core/numeric'
import { randomStream, standardNormal } from '@core/resampling/random'
import { resampleCount } from '@core/resampling/weights'
import { SEEDED } from '../../../../support/definitions'

const PAIRS = [
  [0, 1],
  [0, 2],
  [1, 2],
]

const mark = fc.option(
  fc.integer({ min: -9, max: 9 }).map((half) => half / 2),
  { nil: undefined, freq: 2 },
)
const limits = fc
  .record({ referencePoint: mark, low: mark, high: mark })
  .filter(({ low, high }) => !(low > high))

const bootstraps = fc.record({
  method: fc.constantFrom('iid', 'block', 'moving', 'circular', 'stationary', 'gaussian'),
  draws: fc.integer({ min: 1, max: 20 }),
  blockSize: fc.integer({ min: 1, max: 5 }),
  recentre: fc.boolean(),
  cautious: fc.boolean(),
})
const plans = fc.oneof(bootstraps, fc.constant({ method: 'subsample', sizes: [2, 7], rule: 'median' }))

const samples = fc.record({
  seed: fc.nat(),
  // Beyond 64 rows a pass takes more than one stride.
  rows: fc.integer({ min: 10, max: 150 }),
  isPaired: fc.boolean(),
  hasTies: fc.boolean(),
  testedShare: fc.constantFrom(1, 0.5, 0.05),
})

function problemOf({ seed, rows, isPaired, hasTies, testedShare }) {
  const random = randomStream(seed, 0)
  const value = () => (hasTies ? Math.round(4 * standardNormal(random)) / 2 : 2 * standardNormal(random))
  const masks = range(isPaired ? 1 : 3).map((timeline) =>
    Float64Array.from(range(rows + 3 * timeline), (row) =>
      Number(row === 4 || (random.next() >>> 0) / 2 ** 32 < testedShare),
    ),
  )
  const comparedSeries = range(3).map((index) => {
    const timeline = isPaired ? 0 : index
    return { timeline, values: masks[timeline].map(value) }
  })
  return { masks, comparedSeries }
}

function oneByOne(batch) {
  const scorer = new PairScorer(batch)
  const scores = range(batch.count).map((offset) =>
    scorer.resample(batch.plan, batch.seed, batch.first + offset),
  )
  return batch.pairs.flatMap((_, pair) =>
    ['forward', 'backward'].map((direction) =>
      Float64Array.from(scores, ({ pairs }) => pairs[pair][direction]),
    ),
  )
}

test.each(CRITERIA)('the SIMD pass equals the TypeScript pass under criterion %s', (criterion) => {
  let positive = 0
  fc.assert(
    fc.property(samples, limits, plans, fc.nat(9), (sample, limit, plan, skipped) => {
      const total = resampleCount(plan, sample.rows)
      const first = Math.min(skipped, total - 1)
      const batch = {
        ...problemOf(sample),
        criterionRange: { criterion, ...limit },
        pairs: PAIRS,
        plan,
        seed: sample.seed,
        first,
        count: total - first,
      }
      const expected = oneByOne(batch)
      expect(scoreInTiles(batch).statistics).toEqual(expected)
      positive += Number(expected[0].some((statistic) => statistic > 0))
    }),
    { ...SEEDED, numRuns: 120 },
  )
  expect(positive).toBeGreaterThan(60)
})

test('a small batch is not disturbed by a large one before it, for which the memory grew', () => {
  const plan = { method: 'stationary', draws: 9, blockSize: 5, recentre: true }
  for (const rows of [40_000, 12]) {
    const problem = problemOf({ seed: 1, rows, isPaired: true, hasTies: false, testedShare: 1 })
    const batch = {
      ...problem,
      criterionRange: { criterion: 2 },
      pairs: PAIRS,
      plan,
      seed: 1,
      first: 0,
      count: 9,
    }
    expect(scoreInTiles(batch).statistics).toEqual(oneByOne(batch))
  }
})
