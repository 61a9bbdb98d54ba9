import fc from 'fast-check'
import { expect, test } from 'vitest'
import { range, standardDeviation, sum } from '@core/numeric'
import { groupsOf, regionOf } from '@core/portfolio/feasible/feasibleSet'
import { leastRisk } from '@core/portfolio/minimumRisk/leastRisk'
import { leastShortfallCount } from '@core/portfolio/minimumRisk/shortfallCount'
import { longOnly } from '@core/portfolio/model/region'
import { dominatingPortfolio } from '@core/portfolio/programs/dominating'
import { loadHighs } from '@core/portfolio/solvers/highs'
import { nearestPoint } from '@core/portfolio/solvers/nearestPoint'
import { normals } from '../../../support/data'
import {
  average,
  gapByDefinition,
  markets,
  mixOf,
  partialMoment,
  SEEDED,
  simplexGrid,
  typed,
} from '../../../support/definitions'

const highs = await loadHighs()
const NAMES = ['A', 'B', 'C', 'D']
const QUICK = { ...SEEDED, numRuns: 120 }

/** Each pairs the product's options with an independent check of the weights. */
const LIMITS = [
  [{}, () => true],
  [{ bounds: { max: 0.6 } }, (weights) => Math.max(...weights) <= 0.6 + 1e-7],
  [{ bounds: { min: -0.5 } }, () => true],
  [
    { constraints: [{ weights: { A: 1, B: -1 }, min: 0.2, max: 0.2 }] },
    ([a, b]) => Math.abs(a - b - 0.2) < 1e-7,
  ],
]

function allowed(count, [options, holds]) {
  const floor = options.bounds?.min ?? 0
  const grid = simplexGrid(count, count > 3 ? 15 : 50).map((shares) =>
    shares.map((share) => floor + share * (1 - count * floor)),
  )
  const expectAllowed = (weights) => {
    expect(sum(weights)).toBeCloseTo(1, 7)
    expect(Math.min(...weights)).toBeGreaterThan(floor - 1e-7)
    expect(holds(weights)).toBe(true)
  }
  return {
    region: regionOf(groupsOf(options, NAMES.slice(0, count), [])[0]),
    grid: grid.filter(holds),
    expectAllowed,
  }
}

test.each([
  ['variance', { objective: 'variance' }, (returns) => standardDeviation(returns) ** 2],
  ...[0, 1, 2].map((degree) => [
    `partial moment of degree ${degree}`,
    { objective: 'lpm', degree, target: 0 },
    (returns) => partialMoment(returns, degree, 0),
  ]),
])(
  'no portfolio on a grid has less %s than the one built',
  (_, measure, riskOf) => {
    fc.assert(
      fc.property(markets(2, 4), fc.constantFrom(...LIMITS), (market, limits) => {
        const { region, grid, expectAllowed } = allowed(market.assets.length, limits)
        const { weights, risk, bound } = leastRisk(
          highs,
          { assets: typed(market).assets, region },
          measure,
          1,
        )
        expectAllowed(weights)
        expect(risk).toBeCloseTo(riskOf(mixOf(market.assets, weights)), 9)
        expect(bound).toBe(risk)
        expect(risk).toBeLessThan(Math.min(...grid.map((mix) => riskOf(mixOf(market.assets, mix)))) + 1e-6)
      }),
      QUICK,
    )
  },
  60_000,
)

test('Wolfe’s nearest-point method finds the least variance, also of a singular matrix', () => {
  fc.assert(
    fc.property(markets(2, 4), fc.constantFrom(...LIMITS), ({ assets }, limits) => {
      const { region, grid, expectAllowed } = allowed(assets.length, limits)
      const deviations = assets.map((returns) => returns.map((value) => value - average(returns)))
      const matrix = deviations.map((one) =>
        deviations.map((other) => sum(one.map((value, row) => value * other[row]))),
      )
      const weights = nearestPoint(highs, matrix, region.limits)
      const spreadOf = (mix) => standardDeviation(mixOf(assets, mix))
      expectAllowed(weights)
      expect(spreadOf(weights)).toBeLessThan(Math.min(...grid.map(spreadOf)) + 1e-7)
    }),
    QUICK,
  )
})

test('the fewest shortfalls equal those of one integer program on all rows', () => {
  for (const seed of range(12)) {
    const assets = range(4).map((asset) =>
      normals(10 * seed + asset, 28).map((value) => Math.round(3 * value)),
    )
    const rows = range(28).map(
      (row) =>
        `${assets.map((returns, asset) => `${returns[row] < 0 ? '-' : '+'} ${Math.abs(returns[row])} w${asset}`).join(' ')} + 20 y${row} >= 0.0001`,
    )
    const flags = range(28).map((row) => `y${row}`)
    const program = `Minimize\n${flags.join(' + ')}\nSubject To\nw0 + w1 + w2 + w3 = 1\n${rows.join('\n')}\nBinary\n${flags.join(' ')}\nEnd`
    const wanted = Math.round(highs.solve(program, { mip_feasibility_tolerance: 1e-9 }).ObjectiveValue)
    const found = leastShortfallCount(
      highs,
      assets.map((returns) => Float64Array.from(returns)),
      longOnly(4),
      0,
      1,
    )
    expect([found.bound, found.count], `seed ${seed}`).toEqual([wanted, wanted])
  }
})

test('when the work runs out, the bounds stay apart around the truth', () => {
  const assets = range(4).map((asset) => Float64Array.from(normals(asset, 300)))
  const [hurried, full] = [1e-5, 1].map((effort) =>
    leastShortfallCount(highs, assets, longOnly(4), 0, effort),
  )
  expect(full.bound).toBe(full.count)
  expect(hurried.bound).toBeLessThan(full.count)
  expect(hurried.count).toBeGreaterThanOrEqual(full.count)
})

test('the dominating portfolio dominates and has the highest mean, or else comes nearest', () => {
  const ascending = (returns) => [...returns].sort((x, y) => x - y)
  const marginOf = (returns, benchmark) =>
    Math.min(
      ...returns.map(
        (_, rank) =>
          average(ascending(returns).slice(0, rank + 1)) - average(ascending(benchmark).slice(0, rank + 1)),
      ),
    )
  const seen = new Set()
  fc.assert(
    fc.property(markets(2, 3), fc.constantFrom(...LIMITS), (market, limits) => {
      const { benchmark, assets } = market
      const { region, grid, expectAllowed } = allowed(assets.length, limits)
      const { weights, dominates, margin } = dominatingPortfolio(highs, typed(market), region)
      const [built, rivals] = [mixOf(assets, weights), grid.map((mix) => mixOf(assets, mix))]
      seen.add(dominates)
      expectAllowed(weights)
      expect(margin).toBeCloseTo(marginOf(built, benchmark), 6)
      expect(gapByDefinition(built, benchmark, 2) < 1e-5).toBe(dominates)
      if (dominates) {
        const means = rivals.filter((returns) => marginOf(returns, benchmark) >= 0).map(average)
        expect(average(built)).toBeGreaterThan(Math.max(...means) - 1e-6)
      } else
        expect(margin).toBeGreaterThan(
          Math.max(...rivals.map((returns) => marginOf(returns, benchmark))) - 1e-6,
        )
    }),
    QUICK,
  )
  expect(seen.size).toBe(2)
})
