import fc from 'fast-check'
import { expect, test } from 'vitest'
import { widestOrderTwoGap } from '@core/portfolio/efficiency/orderTwoGap'
import { loadHighs } from '@core/portfolio/solvers/highs'
import { normals } from '../../../support/data'
import { gapByDefinition, markets, mixOf, SEEDED, typed, widestOnGrid } from '../../../support/definitions'

const highs = await loadHighs()

test('no portfolio of a dense search beats the gap, and its own portfolio attains it', () => {
  fc.assert(
    fc.property(markets(1, 4), (market) => {
      const { gap, bound, weights } = widestOrderTwoGap(highs, typed(market))
      expect(gap).toBeGreaterThanOrEqual(
        widestOnGrid(market, [1, 400, 40, 14][market.assets.length - 1]) - 1e-8,
      )
      expect(gapByDefinition(market.benchmark, mixOf(market.assets, weights), 2)).toBeCloseTo(gap, 8)
      expect(bound).toBeCloseTo(gap, 7)
      expect(Math.min(...weights)).toBeGreaterThanOrEqual(0)
      expect(weights.reduce((total, weight) => total + weight)).toBeCloseTo(1, 12)
    }),
    { ...SEEDED, numRuns: 150 },
  )
})

test('with two assets the gap equals the best of the mixes at which two rows change places', () => {
  fc.assert(
    fc.property(markets(2, 2), (market) => {
      const [x, y] = market.assets
      const crossings = x.flatMap((_, s) => x.map((__, t) => (y[t] - y[s]) / (x[s] - y[s] - x[t] + y[t])))
      const shares = [0, 1, ...crossings.filter((share) => share > 0 && share < 1)]
      const exact = Math.max(
        ...shares.map((share) => gapByDefinition(market.benchmark, mixOf([x, y], [share, 1 - share]), 2)),
      )
      expect(widestOrderTwoGap(highs, typed(market)).gap).toBeCloseTo(exact, 8)
    }),
    SEEDED,
  )
})

test('finds a hedge that neither asset offers alone', () => {
  const market = {
    benchmark: [-2, 2, -2, 2],
    assets: [
      [-6, 6, -6, 6],
      [3, -3, 3, -3],
    ],
  }
  const { gap, weights } = widestOrderTwoGap(highs, typed(market))
  expect(gap).toBeCloseTo(4, 9)
  expect(weights[0]).toBeCloseTo(1 / 3, 9)
})

test.each([1e-4, 1e6])('the gap scales with returns multiplied by %d', (factor) => {
  const scaled = (by) =>
    typed({
      benchmark: normals(1, 80, 0, 4 * by),
      assets: [2, 3, 4].map((seed) => normals(seed, 80, 0, 5 * by)),
    })
  expect(widestOrderTwoGap(highs, scaled(factor)).gap / factor).toBeCloseTo(
    widestOrderTwoGap(highs, scaled(1)).gap,
    6,
  )
})
