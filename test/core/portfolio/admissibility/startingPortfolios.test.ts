import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  dominatingStart,
  leastShortfallStarts,
  startingPortfolios,
} from '@core/portfolio/admissibility/startingPortfolios'
import { Polytope } from '@core/portfolio/feasible/polytope'
import { dominatingPortfolio } from '@core/portfolio/programs/dominating'
import { leastShortfallPortfolios, shortfallDepths } from '@core/portfolio/programs/lorenzCurve'
import { loadHighs } from '@core/portfolio/solvers/highs'
import { normals } from '../../../support/data'
import { markets, mixOf, SEEDED, typed } from '../../../support/definitions'
import { isWithin, limitSettings, regionWith } from '../../../support/feasible'

const highs = await loadHighs()

const meanOfWorst = (returns, k) =>
  [...returns]
    .sort((one, other) => one - other)
    .slice(0, k)
    .reduce((total, value) => total + value / k, 0)

/** Tied returns give several optima, so the values are compared and not the weights. */
function expectSameAsHighs(market, settings) {
  const { benchmark, assets } = market
  const region = regionWith(assets.length, settings)
  const polytope = new Polytope(region, highs)
  const valueOf = (weights, k) => meanOfWorst(mixOf(assets, weights), k)

  const starts = leastShortfallStarts(typed(market).assets, polytope)
  const byHighs = leastShortfallPortfolios(highs, typed(market).assets, region)
  shortfallDepths(benchmark.length).forEach((k, index) =>
    expect(valueOf(starts[index], k)).toBeCloseTo(valueOf(byHighs[index], k), 7),
  )

  const start = dominatingStart(typed(market), polytope, 200)
  const { weights, dominates, margin } = dominatingPortfolio(highs, typed(market), region)
  const ownMargin = Math.min(
    ...benchmark.map((_, rank) => valueOf(start, rank + 1) - meanOfWorst(benchmark, rank + 1)),
  )
  expect(ownMargin).toBeGreaterThan(Math.min(0, margin) - 1e-6)
  if (dominates) expect(valueOf(start, benchmark.length)).toBeCloseTo(valueOf(weights, benchmark.length), 5)

  expect([...starts, start].filter((mix) => !isWithin(region, mix, 1e-9))).toEqual([])
  polytope.dispose()
  return dominates
}

test('the starts are as good as HiGHS’s optima, under any limits and with tied returns', () => {
  const seen = new Set()
  fc.assert(
    fc.property(markets(2, 4), limitSettings, (market, settings) => {
      seen.add(expectSameAsHighs(market, settings))
    }),
    { ...SEEDED, numRuns: 150 },
  )
  expect(seen.size).toBe(2)
})

test.each([{}, { min: -0.1, max: 0.2 }])(
  'so they are among 30 assets, with cash and a twin, within %o',
  (settings) => {
    const stocks = Array.from({ length: 28 }, (_, seed) => [...normals(seed, 90, 0.7, 4)])
    const assets = [...stocks, stocks[0], stocks[0].map(() => 0.2)]
    const benchmark = mixOf(
      assets,
      assets.map(() => 1 / 30),
    )
    expect(expectSameAsHighs({ benchmark, assets }, settings)).toBe(true)
  },
)

test('assets of very different sizes give allowed starts, whichever solver finds them', () => {
  const spreads = [4, 1e-6, 1e4, 0.01, 4, 4, 0]
  const solvers = new Set()
  for (let seed = 0; seed < 200; seed++) {
    const [count, rows] = [1 + (seed % 12), 2 + ((seed * 7) % 50)]
    const assets = Array.from({ length: count }, (_, asset) => [
      ...normals(20 * seed + asset, rows, 0.5, spreads[(asset * seed) % 7]),
    ])
    const region = regionWith(
      count,
      [{}, { min: -1 }, { max: 1 / count }, { min: -50, max: 50 }, {}][seed % 5],
    )
    const [market, polytope] = [typed({ benchmark: assets[0], assets }), new Polytope(region, highs)]
    const starts = startingPortfolios(highs, market, polytope, 1)
    expect(starts.length).toBeGreaterThan(0)
    expect(starts.filter((mix) => !isWithin(region, mix))).toEqual([])

    const own = leastShortfallStarts(market.assets, polytope)
    solvers.add(own ? 'simplex' : 'HiGHS')
    if (!own) continue
    const byHighs = leastShortfallPortfolios(highs, market.assets, region)
    const losses = shortfallDepths(rows).map(
      (k, index) => meanOfWorst(mixOf(assets, byHighs[index]), k) - meanOfWorst(mixOf(assets, own[index]), k),
    )
    expect(Math.max(...losses)).toBeLessThan(1e-7 * Math.max(...assets.flat().map(Math.abs)))
  }
  expect(solvers.size).toBe(2)
})
