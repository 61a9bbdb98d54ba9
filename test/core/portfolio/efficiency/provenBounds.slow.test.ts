import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { DrawSolver } from '@core/portfolio/efficiency/drawSolver'
import { widestGap } from '@core/portfolio/efficiency/widestGap'
import { Polytope } from '@core/portfolio/feasible/polytope'
import { criterionRangeOver, isEmpty, intervalsOf } from '@core/portfolio/model/thresholdInterval'
import { loadHighs } from '@core/portfolio/solvers/highs'
import { markets, SEEDED, typed } from '../../../support/definitions'
import {
  gapOfPortfolio,
  criterionRangesOf,
  gridWithin,
  isWithin,
  limitSettings,
  regionWith,
} from '../../../support/feasible'
import { widestByIntegerProgram } from '../../../support/integerProgram'

const highs = await loadHighs()

function forCases(criterion, cases, numRuns, check) {
  fc.assert(
    fc.property(cases, limitSettings, criterionRangesOf(criterion), (market, settings, criterionRange) => {
      const region = regionWith(market.assets.length, settings)
      const intervals = intervalsOf(criterionRangeOver(typed(market), criterionRange)).filter(
        (interval) => !isEmpty(interval),
      )
      fc.pre(intervals.length > 0)
      const polytope = new Polytope(region, highs)
      check({ market, region, criterionRange, intervals, polytope })
      polytope.dispose()
    }),
    { ...SEEDED, numRuns, endOnFailure: true },
  )
}

const unweighted = (cases) => cases.map((market) => ({ ...market, weights: market.weights.map(() => 1) }))

function solveSample({ market, intervals, polytope }) {
  const sides = intervals.map((interval) =>
    widestGap(highs, { market: typed(market), polytope, interval, effort: 1 }),
  )
  const widest = sides.reduce((one, other) => (other.gap > one.gap ? other : one))
  return { ...widest, bound: Math.max(...sides.map(({ bound }) => bound)) }
}

const solveDraw = ({ market, intervals, polytope }, target) =>
  new DrawSolver(typed(market), [], { polytope, intervals }).solve(Float64Array.from(market.weights), [
    target,
    target,
  ])

function expectAttained({ gap, weights }, { market, region, criterionRange }) {
  expect(isWithin(region, weights)).toBe(true)
  expect(Math.abs(gapOfPortfolio(market, weights, criterionRange) - gap)).toBeLessThan(
    1e-7 * Math.max(1, gap),
  )
}

describe.each([1, 2, 'prospect', 'markowitz'])('criterion %s against one integer program', (criterion) => {
  test.each([
    [3, 12, 25],
    [25, 30, 2],
  ])('a sample of %i to %i rows has its gap inside tight bounds', (fewestRows, mostRows, numRuns) => {
    forCases(criterion, unweighted(markets(2, 4, mostRows, fewestRows)), numRuns, (problem) => {
      const exact = widestByIntegerProgram(problem.market, problem.region.limits, problem.criterionRange)
      const solution = solveSample(problem)
      expectAttained(solution, problem)
      expect(solution.gap).toBeLessThanOrEqual(exact + 1e-6)
      expect(solution.bound).toBeGreaterThanOrEqual(exact - 1e-6)
      expect(solution.gap).toBeGreaterThanOrEqual(exact - 1e-4)
      expect(solution.bound).toBeLessThanOrEqual(exact + (criterion === 'prospect' ? 0.05 : 1e-4))
    })
  })

  test('a draw is never put on the wrong side of a target, and is mostly decided', () => {
    const decided = []
    forCases(criterion, markets(2, 4, 10), 30, (problem) => {
      const exact = widestByIntegerProgram(problem.market, problem.region.limits, problem.criterionRange)
      for (const target of [exact - 0.55, exact - 1e-4, exact + 0.55]) {
        const solution = solveDraw(problem, target)
        expectAttained(solution, problem)
        expect(solution.gap).toBeLessThanOrEqual(exact + 1e-6)
        expect(solution.bound).toBeGreaterThanOrEqual(exact - 1e-6)
        decided.push(solution.gap >= target || solution.bound < target)
      }
    })
    expect(decided.filter(Boolean).length / decided.length).toBeGreaterThan(0.8)
  })
})

describe.each([3, 4, 5, 6])('order %i against a grid', (criterion) => {
  const onGrid = ({ market, region, criterionRange }) =>
    Math.max(
      ...gridWithin(region, [40, 12, 6][market.assets.length - 2]).map((weights) =>
        gapOfPortfolio(market, weights, criterionRange),
      ),
    )

  test('no portfolio beats the sample’s gap, and its bounds close', () => {
    forCases(criterion, unweighted(markets(2, 4, 8)), 15, (problem) => {
      const solution = solveSample(problem)
      expectAttained(solution, problem)
      expect(solution.gap * (1 + 2e-6) + 1e-8).toBeGreaterThanOrEqual(onGrid(problem))
      expect(solution.bound).toBeGreaterThanOrEqual(onGrid(problem) * (1 - 1e-12) - 1e-9)
      if (solution.gap > 1e-3) expect(solution.bound / solution.gap).toBeLessThan(1 + 1e-5)
    })
  })

  test('a draw in which some portfolio reaches the target is never proven below it, and one well below is', () => {
    let [cases, proven] = [0, 0]
    forCases(criterion, markets(2, 4, 8), 15, (problem) => {
      const reached = Math.max(0, onGrid(problem))
      const solution = solveDraw(problem, reached * (1 - 1e-9))
      expectAttained(solution, problem)
      expect(solution.bound).toBeGreaterThanOrEqual(reached * (1 - 1e-9))
      cases++
      proven += Number(solveDraw(problem, 1.5 * reached + 2).bound < 1.5 * reached + 2)
    })
    expect(proven / cases).toBeGreaterThan(0.7)
  })
})
