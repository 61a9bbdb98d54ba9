import fc from 'fast-check'
import { expect, test } from 'vitest'
import { CellTree } from '@core/portfolio/branchAndBound/cells'
import { hingeBoundAt } from '@core/portfolio/branchAndBound/hingeBound'
import { SearchSpace } from '@core/portfolio/branchAndBound/sortedPortfolio'
import { DrawSolver } from '@core/portfolio/efficiency/drawSolver'
import { vertexWeights } from '@core/portfolio/model/market'
import { wholeInterval } from '@core/portfolio/model/thresholdInterval'
import { markets, SEEDED, typed, widestOnGrid } from '../../../support/definitions'

const RUNS = { ...SEEDED, numRuns: 150 }
const STEPS = [1, 200, 24, 10]

function cellAlong(market, path) {
  const space = new SearchSpace(typed(market))
  const tree = new CellTree(
    space,
    vertexWeights(market.assets.length).map((weights) => space.at(weights)),
  )
  return path.reduce((cell, side) => tree.split(cell).cells[side], tree.root)
}

const paths = fc.array(fc.constantFrom(0, 1), { maxLength: 6 })

/** `isBelow`: the bound proves that no portfolio reaches the target. */
function decide(solver, weights, target) {
  const { gap, bound } = solver.solve(weights, [target, target])
  return { gap, isBelow: bound < target }
}

test('no portfolio in a cell exceeds its bound', () => {
  fc.assert(
    fc.property(markets(2, 4), paths, (market, path) => {
      const { vertices, centre } = cellAlong(market, path)
      const bound = Math.max(
        ...vertices.map((vertex) =>
          hingeBoundAt(
            { returns: vertex.returns, pooled: vertex.poolInScratch() },
            centre,
            Float64Array.from(market.weights),
            [wholeInterval(2)],
          ),
        ),
      )
      const inCell = { benchmark: market.benchmark, assets: vertices.map(({ returns }) => [...returns]) }
      expect(bound).toBeGreaterThanOrEqual(
        widestOnGrid(inCell, STEPS[vertices.length - 1], market.weights) - 1e-9,
      )
    }),
    RUNS,
  )
})

test('a cell’s stored distances match those between its vertices, and give its longest edge', () => {
  fc.assert(
    fc.property(markets(2, 4), paths, (market, path) => {
      const { vertices, lengths } = cellAlong(market, path)
      const distances = vertices.flatMap((_, one) => vertices.map((__, other) => lengths.between(one, other)))
      const squared = (from, to) =>
        from.returns.reduce((total, value, row) => total + (value - to.returns[row]) ** 2, 0)
      const longest = distances.indexOf(Math.max(...distances))
      expect(lengths.longest()).toEqual([Math.floor(longest / vertices.length), longest % vertices.length])
      expect(distances).toEqual(
        vertices.flatMap((from) => vertices.map((to) => expect.closeTo(squared(from, to), 7))),
      )
    }),
    RUNS,
  )
})

test('a draw in which some portfolio reaches the target is never proven below it', () => {
  fc.assert(
    fc.property(markets(1, 4), (market) => {
      const reached = widestOnGrid(market, STEPS[market.assets.length - 1], market.weights)
      const solver = new DrawSolver(typed(market), [])
      expect(decide(solver, Float64Array.from(market.weights), reached - 1e-7).isBelow).toBe(false)
    }),
    RUNS,
  )
})

test('with two assets, draws are decided on the right side of a target near their maximum', () => {
  fc.assert(
    fc.property(markets(2, 2), (market) => {
      const maximum = widestOnGrid(market, 2000, market.weights)
      const solver = new DrawSolver(typed(market), [])
      const weights = Float64Array.from(market.weights)
      const above = decide(solver, weights, maximum + 0.2)
      expect(above.isBelow).toBe(true)
      expect(above.gap).toBeLessThan(maximum + 0.1)
      expect(decide(solver, weights, maximum - 0.2).gap).toBeGreaterThanOrEqual(maximum - 0.2)
    }),
    { ...RUNS, numRuns: 60 },
  )
})

test('a draw stays undecided when the cells run out', () => {
  // The rows cancel in every mix, but the root's bound cannot see that.
  const market = typed({
    benchmark: [0, 0],
    assets: [
      [-4, -4],
      [4, 4],
    ],
  })
  // Standard effort allows 200 cells.
  const withCells = (cells) =>
    decide(new DrawSolver(market, [], { effort: cells / 200 }), Float64Array.of(1, -1), 0.5)
  expect(withCells(1)).toEqual({ gap: 0, isBelow: false })
  expect(withCells(200)).toEqual({ gap: 0, isBelow: true })
})
