import fc from 'fast-check'
import { beforeAll, describe, expect, test } from 'vitest'
import { range } from '@core/numeric'
import { Polytope } from '@core/portfolio/feasible/polytope'
import { loadHighs } from '@core/portfolio/solvers/highs'
import { allowedMixesOf } from '@core/portfolio/spanning/allowedMixes'
import { allInvestors, knotsOf } from '@core/portfolio/spanning/investors'
import { UtilitySimplex } from '@core/portfolio/spanning/utilitySimplex'
import { widestGain } from '@core/portfolio/spanning/widestGain'
import { normals, plus } from '../../../support/data'
import { isWithin, limitSettings, regionWith } from '../../../support/feasible'
import {
  decilesOf,
  everyInvestor,
  gainOfAllPrograms,
  highestUtility,
  meanUtility,
} from '../../../support/spanning'

let highs
beforeAll(async () => {
  highs = await loadHighs()
})

function allowedIn(region) {
  const polytope = new Polytope(region, highs)
  const allowed = allowedMixesOf({ members: range(polytope.count), polytope })
  polytope.dispose()
  return allowed
}

/** Ties, cash, copies and mixes of other assets all make the programs degenerate. */
const SHAPES = {
  plain: (assets) => assets,
  whole: (assets) => assets.map((asset) => asset.map((value) => Math.round(value / 2))),
  cash: ([first, ...rest]) => [first.map(() => 0), ...rest.map((asset) => asset.map(Math.round))],
  copy: (assets) => [...assets.slice(0, -1), assets[0]],
  mix: (assets) => [...assets.slice(0, -1), assets[0].map((value, row) => (value + assets[1][row]) / 2)],
  tiny: (assets) => assets.map((asset) => asset.map((value) => value / 1000)),
}

function assetsOf(seed, count, rows, shape = 'plain') {
  const factor = normals(seed, rows, 0, 3)
  const assets = range(count).map((asset) =>
    plus(normals(seed + asset + 1, rows, 0.5, 1 + (asset % 3)), 0.4 * (asset % 4), factor),
  )
  return SHAPES[shape](assets).map((asset) => Float64Array.from(asset))
}

const shapes = fc.constantFrom(...Object.keys(SHAPES))

describe('the investors', () => {
  test('are every way to share four quarters among ten knots', () => {
    const listed = allInvestors().map(({ knots }) => knots.join())
    expect(listed).toHaveLength(715)
    expect(new Set(listed)).toEqual(new Set(everyInvestor(range(10)).map((knots) => knots.join())))
  })

  test('each lie midway between earlier ones, but for the 55 whose weights are halves', () => {
    const investors = allInvestors()
    investors.forEach(({ knots, midpointOf }, position) => {
      expect(midpointOf.length > 0).toBe(position >= 55)
      for (const pair of midpointOf) {
        expect(Math.max(...pair)).toBeLessThan(position)
        expect(pair.flatMap((end) => investors[end].knots).sort()).toEqual([...knots, ...knots].sort())
      }
    })
  })

  test('have their knots at the deciles of the pooled returns', () => {
    const assets = [Float64Array.of(7, 1, 5, 3, 9, 11, 13), Float64Array.of(2, 14, 4, 6, 8, 10, 12)]
    expect(knotsOf(assets)).toEqual([2, 3, 5, 6, 7, 9, 10, 12, 13, 14])
  })
})

describe('an investor’s best portfolio', () => {
  function expectOptimal(assets, region, seed) {
    const solver = new UtilitySimplex(assets, allowedIn(region))
    // All but a few are solved only to tire the warm start.
    everyInvestor(decilesOf(assets)).forEach((kinks, position) => {
      solver.solve(kinks)
      if (position % 120 !== seed % 120) return
      expect(isWithin(region, solver.weights)).toBe(true)
      expect(meanUtility(assets, solver.weights, kinks)).toBeCloseTo(
        highestUtility(highs, assets, region.limits, kinks),
        8,
      )
    })
  }

  test('is that of HiGHS, under any limits and on degenerate returns', () => {
    const cases = [fc.nat(1e6), fc.integer({ min: 2, max: 4 }), fc.integer({ min: 2, max: 30 })] as const
    fc.assert(
      fc.property(...cases, shapes, limitSettings, (seed, count, rows, shape, limits) =>
        expectOptimal(assetsOf(seed, count, rows, shape), regionWith(count, limits), seed),
      ),
      { seed: 1, numRuns: 120 },
    )
  })

  test('is that of HiGHS with many assets, even more than there are rows', () => {
    const half = { coefficients: range(20).map((asset) => asset % 2), low: 0.3, high: 0.5 }
    const limits = fc.constantFrom({}, { max: 0.1 }, { min: -0.5 }, { min: -0.1, max: 0.25, joint: [half] })
    fc.assert(
      fc.property(fc.nat(1e6), fc.constantFrom(8, 40), shapes, limits, (seed, rows, shape, limit) =>
        expectOptimal(assetsOf(seed, 20, rows, shape), regionWith(20, limit), seed),
      ),
      { seed: 2, numRuns: 32 },
    )
  })

  test('is the only asset, if there is just one', () => {
    const solver = new UtilitySimplex([Float64Array.of(1, -3, 2)], allowedIn(regionWith(1, {})))
    solver.solve([0, 0, 0, 0])
    expect([...solver.weights]).toEqual([1])
    expect(solver.meanBelow(0)).toBeCloseTo(-1, 9)
  })
})

describe('the pruned search', () => {
  const setsOf = (assets, held, limits) => ({
    narrow: [allowedIn(regionWith(held, limits))],
    wide: [allowedIn(regionWith(assets.length, limits))],
    knots: knotsOf(assets),
  })

  test.each([
    ['long only', {}],
    ['with short positions and a cap', { min: -0.25, max: 0.75 }],
  ])('finds the gain of all 1,430 programs by HiGHS, %s', (_, limits) => {
    const assets = assetsOf(7, 4, 14)
    const { gain, programs } = widestGain(assets, setsOf(assets, 2, limits))
    expect(gain).toBeGreaterThan(0.01)
    expect(gain).toBeCloseTo(gainOfAllPrograms(highs, assets, 2, regionWith(4, limits).limits), 8)
    expect(programs).toBeLessThan(500)
  })

  test('finds the gain of all 1,430 programs on any sample, and an investor who has it', () => {
    const cases = [fc.nat(1e6), fc.integer({ min: 3, max: 8 }), fc.integer({ min: 5, max: 60 })] as const
    fc.assert(
      fc.property(...cases, shapes, fc.constantFrom({}, { min: -0.25 }, { max: 0.6 }), (...drawn) => {
        const [seed, count, rows, shape, limits] = drawn
        const assets = assetsOf(seed, count, rows, shape)
        const sets = setsOf(assets, Math.max(2, count >> 1), limits)
        const solvers = [sets.wide, sets.narrow].map(([allowed]) => new UtilitySimplex(assets, allowed))
        const gainOf = (kinks) => {
          const [wide, narrow] = solvers.map((solver) => {
            solver.solve(kinks)
            return meanUtility(assets.slice(0, solver.weights.length), solver.weights, kinks)
          })
          return wide - narrow
        }
        const { gain, kinks } = widestGain(assets, sets)
        expect(gain).toBeCloseTo(Math.max(...everyInvestor(sets.knots).map(gainOf)), 8)
        expect(kinks ? gainOf(kinks) : 0).toBeCloseTo(gain, 8)
      }),
      { seed: 3, numRuns: 24 },
    )
  })

  test('is exactly 0 for an asset that is a mix of those held', () => {
    const assets = assetsOf(5, 3, 50, 'mix')
    expect(widestGain(assets, setsOf(assets, 2, {}))).toMatchObject({ gain: 0 })
  })
})
