import fc from 'fast-check'
import { expect, test } from 'vitest'
import { range } from '@core/numeric'
import { fixedMixesOf } from '@core/portfolio/efficiency/fixedMixes'
import { resampleListed } from '@core/portfolio/efficiency/listedGaps'
import { groupsOf } from '@core/portfolio/feasible/feasibleSet'
import { Polytope } from '@core/portfolio/feasible/polytope'
import { withSubsets } from '@core/portfolio/feasible/subsets'
import { loadHighs } from '@core/portfolio/solvers/highs'
import { METHODS } from '@core/resampling/methods'
import { drawWeights } from '@core/resampling/weights'
import { ALL_CRITERIA, markets, SEEDED, typed } from '../../../support/definitions'
import {
  criterionRangesOf,
  gapOfPortfolio,
  gridWithin,
  isWithin,
  limitSettings,
  regionWith,
} from '../../../support/feasible'

const highs = await loadHighs()
const listFor = (names, options = {}) =>
  withSubsets(highs, groupsOf(options, names, []), (subsets) => fixedMixesOf(subsets, names.length))
const heldIn = (weights) => weights.filter((weight) => weight > 0).length

test('without limits the list is each asset, equal weights and 256 blends of two to four of those', () => {
  const mixes = listFor([...'ABCDEFGHIJ'])
  expect(mixes).toHaveLength(10 + 1 + 256)
  expect(mixes.slice(0, 10)).toEqual(
    range(10).map((held) => range(10).map((asset) => Number(asset === held))),
  )
  expect(mixes[10]).toEqual(range(10).map(() => expect.closeTo(0.1, 12)))
  // Equal weights show in a blend as a floor under every asset.
  const partCounts = mixes.slice(11).map((weights) => {
    const floor = Math.min(...weights)
    return Number(floor > 0) + heldIn(weights.map((weight) => weight - floor))
  })
  expect(new Set(partCounts)).toEqual(new Set([2, 3, 4]))
})

test('every mix keeps the limits, and some mix holds as much of each asset as they allow', () => {
  fc.assert(
    fc.property(limitSettings, fc.integer({ min: 2, max: 4 }), (limits, count) => {
      const region = regionWith(count, limits)
      const polytope = new Polytope(region, highs)
      const mixes = fixedMixesOf([{ members: range(count), polytope }], count)
      polytope.dispose()
      expect(mixes.filter((weights) => !isWithin(region, weights))).toEqual([])
      const grid = gridWithin(region, 12)
      for (const asset of range(count)) {
        const mostIn = (list) => Math.max(...list.map((weights) => weights[asset]))
        expect(mostIn(mixes)).toBeGreaterThan(mostIn(grid) - 1e-8)
      }
    }),
    { ...SEEDED, numRuns: 60 },
  )
})

test('no mix crosses groups, and a group of one asset adds one mix', () => {
  const mixes = listFor([...'ABCDE'], { groups: [['A', 'C'], ['B', 'D'], ['E']] })
  const holdings = mixes.map((weights) => [...'ABCDE'].filter((_, asset) => weights[asset] !== 0).join(''))
  expect(new Set(holdings)).toEqual(new Set(['A', 'C', 'AC', 'B', 'D', 'BD', 'E']))
  expect(mixes).toHaveLength(2 * (3 + 256) + 1)
})

// The short position takes a mix outside the range of the assets' returns.
const MIXES = [
  [1, 0, 0],
  [0.2, 0.5, 0.3],
  [-0.5, 0, 1.5],
]
const byDefinition = (market, criterionRange) =>
  Math.max(...MIXES.map((weights) => gapOfPortfolio(market, weights, criterionRange))) /
  Math.sqrt(market.benchmark.length)

function expectAgreement(statistics, expected) {
  expect(statistics).toHaveLength(expected.length)
  expected.forEach((value, at) =>
    expect(Math.abs(statistics[at] - value)).toBeLessThan(1e-6 * Math.max(1, value)),
  )
}

test.each(ALL_CRITERIA)('criterion %s: each draw of each bootstrap follows the definition', (criterion) => {
  const plans = fc.record({
    method: fc.constantFrom(...METHODS.filter((method) => method !== 'subsample')),
    recentre: fc.boolean(),
    cautious: fc.boolean(),
  })
  fc.assert(
    fc.property(
      markets(3, 3, 10, 6),
      criterionRangesOf(criterion),
      plans,
      (market, criterionRange, drawn) => {
        const plan = { ...drawn, draws: 20, blockSize: drawn.method === 'iid' ? 1 : 2 }
        const slice = { plan, seed: 7, first: 3, count: 9 }
        const expected = range(9).map((offset) => {
          const weights = new Float64Array(market.benchmark.length)
          drawWeights(plan, 7, 3 + offset, weights)
          return byDefinition({ ...market, weights: [...weights] }, criterionRange)
        })
        expectAgreement(
          resampleListed({ market: typed(market), mixes: MIXES, criterionRange, ...slice }),
          expected,
        )
      },
    ),
    { ...SEEDED, numRuns: 30 },
  )
})

test.each(ALL_CRITERIA)(
  'criterion %s: each subsample follows the definition on its own rows',
  (criterion) => {
    fc.assert(
      fc.property(markets(3, 3, 10, 7), criterionRangesOf(criterion), (market, criterionRange) => {
        const plan = { method: 'subsample', sizes: [2, 4], rule: 'median' }
        const expected = plan.sizes.flatMap((size) =>
          range(market.benchmark.length - size + 1).map((start) => {
            const [benchmark, ...assets] = [market.benchmark, ...market.assets].map((returns) =>
              returns.slice(start, start + size),
            )
            return byDefinition({ benchmark, assets }, criterionRange)
          }),
        )
        const slice = { plan, seed: 7, first: 0, count: expected.length }
        expectAgreement(
          resampleListed({ market: typed(market), mixes: MIXES, criterionRange, ...slice }),
          expected,
        )
      }),
      { ...SEEDED, numRuns: 60 },
    )
  },
)
