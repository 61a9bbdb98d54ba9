// A good local search can hide a faulty bound, so each part of the branch and bound is also tested alone.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { CellTree } from '@core/portfolio/branchAndBound/cells'
import { finishCell } from '@core/portfolio/branchAndBound/finishCell'
import { SearchSpace } from '@core/portfolio/branchAndBound/sortedPortfolio'
import { Polytope } from '@core/portfolio/feasible/polytope'
import { intervalsOf } from '@core/portfolio/model/thresholdInterval'
import { leastPowerShortfall } from '@core/portfolio/programs/powerShortfall'
import { loadHighs } from '@core/portfolio/solvers/highs'
import { markets, mixOf, SEEDED, typed } from '../../../support/definitions'
import { criterionRangesOf, gridWithin, isWithin, limitSettings, regionWith } from '../../../support/feasible'
import { widestByIntegerProgram } from '../../../support/integerProgram'

const highs = await loadHighs()

function forTrees(more, numRuns, check) {
  fc.assert(
    fc.property(markets(2, 4), limitSettings, more, (market, settings, extra) => {
      const region = regionWith(market.assets.length, settings)
      const polytope = new Polytope(region, highs)
      const space = new SearchSpace(typed(market), polytope)
      const tree = new CellTree(
        space,
        polytope.enclosing.map((weights) => space.at(weights)),
      )
      check({ market, region, polytope, space, tree }, extra)
      polytope.dispose()
    }),
    { ...SEEDED, numRuns },
  )
}

test('splitting cells at the constraints leaves feasible portfolios only, and loses no corner', () => {
  forTrees(
    fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 4, maxLength: 4 }),
    200,
    ({ region, tree }, slopes) => {
      const verticesOf = (cell) =>
        cell.vertices.every(({ isAllowed }) => isAllowed)
          ? cell.vertices
          : tree.split(cell).cells.flatMap(verticesOf)
      const vertices = verticesOf(tree.root).map(({ weights }) => weights)
      const highest = (portfolios) =>
        Math.max(
          ...portfolios.map((weights) =>
            weights.reduce((total, weight, asset) => total + weight * slopes[asset], 0),
          ),
        )
      expect(vertices.every((weights) => isWithin(region, weights))).toBe(true)
      expect(highest(vertices)).toBeGreaterThanOrEqual(highest(gridWithin(region, 24)) - 1e-9)
    },
  )
})

test('finishing a cell gives the gap of one integer program on all rows', () => {
  forTrees(criterionRangesOf(1), 40, ({ market, region, space, tree }, criterionRange) => {
    const exact = widestByIntegerProgram(
      { ...market, weights: market.weights.map(() => 1) },
      region.limits,
      criterionRange,
    )
    const { bound } = finishCell(
      tree.root,
      space,
      intervalsOf(criterionRange)[0],
      Math.max(0, Math.round(exact) - 1),
    )
    expect(bound).toBeCloseTo(exact, 6)
  })
})

test('a tangent lies below every portfolio at every threshold, however early Newton’s method stops', () => {
  const settings = fc.record({
    power: fc.integer({ min: 2, max: 5 }),
    z: fc.integer({ min: -3, max: 6 }),
    tolerance: fc.constantFrom(1e-9, 1, Infinity),
  })
  forTrees(settings, 100, ({ market, region, polytope, space }, { power, z, tolerance }) => {
    const start = polytope.cornerPerAsset()[0]
    const { height, slope, weights } = leastPowerShortfall(space.assets, polytope, {
      z,
      power,
      start,
      tolerance,
    })
    const totalAt = (portfolio, at) =>
      mixOf(market.assets, portfolio).reduce((total, value) => total + Math.max(0, at - value) ** power, 0) /
      [2, 6, 24, 120][power - 2]
    for (const at of [z - 1, z, z + 0.1]) {
      const least = Math.min(
        ...[weights, ...gridWithin(region, 12)].map((portfolio) => totalAt(portfolio, at)),
      )
      expect(height + slope * (at - z)).toBeLessThanOrEqual(least + 1e-8)
    }
    if (tolerance < 1) expect(totalAt(weights, z) - height).toBeLessThan(1e-4 * Math.max(1, height))
  })
})
