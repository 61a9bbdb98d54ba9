import { expect, test } from 'vitest'
import { InputError } from '@core/errors'
import { dot, range, standardDeviation, weightedSum } from '@core/numeric'
import { widestOrderTwoGap } from '@core/portfolio/efficiency/orderTwoGap'
import { feasibleGroups } from '@core/portfolio/feasible/conflicts'
import { groupsOf } from '@core/portfolio/feasible/feasibleSet'
import { leastRisk } from '@core/portfolio/minimumRisk/leastRisk'
import { vertexWeights } from '@core/portfolio/model/market'
import { longOnly } from '@core/portfolio/model/region'
import { dominatingPortfolio } from '@core/portfolio/programs/dominating'
import { fewestShortfalls } from '@core/portfolio/programs/fewestShortfalls'
import { loadHighs } from '@core/portfolio/solvers/highs'
import { withProgram } from '@core/portfolio/solvers/program'
import { normals } from '../../../support/data'

const highs = await loadHighs()
const series = (seed, deviation = 4) => Float64Array.from(normals(seed, 120, deviation / 8, deviation))
const STOCKS = [series(1), series(2), series(3)]
const leastOf = (assets, measure) => leastRisk(highs, { assets, region: longOnly(assets.length) }, measure, 1)

test('the least variance tells two nearly riskless assets apart', () => {
  // Their deviations are uncorrelated and as 1 to 2, so their best mix is 4 to 1.
  const calm = Float64Array.from(range(120), (row) => (row % 2 ? 0.001 : -0.001))
  const lessCalm = Float64Array.from(range(120), (row) => (row % 4 < 2 ? 0.002 : -0.002))
  const { weights, bound } = leastOf([...STOCKS, calm, lessCalm], { objective: 'variance' })
  expect(weights[3]).toBeCloseTo(0.8, 2)
  expect(bound).toBeLessThanOrEqual(standardDeviation(weightedSum([calm, lessCalm], [0.8, 0.2])) ** 2 + 1e-15)
})

test.each([{ objective: 'variance' }, { objective: 'lpm', degree: 2, target: 0 }])(
  'adding an asset with an extreme return does not raise the least risk (%o)',
  (measure) => {
    const wild = series(4).with(5, -1e6)
    expect(leastOf([...STOCKS, wild], measure).risk).toBeLessThanOrEqual(
      leastOf(STOCKS, measure).risk * (1 + 1e-6),
    )
  },
)

test('refuses a number so large that the other returns would sink below the tolerances', () => {
  const market = { benchmark: series(9), assets: [...STOCKS, series(4).with(5, -1e8)] }
  for (const solve of [
    () => dominatingPortfolio(highs, market, longOnly(4)),
    () => widestOrderTwoGap(highs, market),
    () => leastOf(market.assets, { objective: 'variance' }),
  ]) {
    expect(solve).toThrow(InputError)
    expect(solve).toThrow(/100,000,000.*unit \(values\)/)
  }
})

test('refuses a target that the solver would take for infinite', () => {
  for (const target of [1e25, -1e25])
    expect(() => leastOf(STOCKS, { objective: 'lpm', degree: 1, target })).toThrow(InputError)
})

test.each([{ min: 1e25 }, { max: -1e25 }, { weights: { A: 1e-320 }, min: 1 }])(
  'a limit that the solver would take for infinite is a conflict like any other (%o)',
  (limit) => {
    const groups = groupsOf({ constraints: [{ weights: { A: 1, B: 1 }, ...limit }] }, ['A', 'B', 'C'], [])
    expect(() => feasibleGroups(highs, groups)).toThrow(/^No portfolio meets/)
  },
)

test('a run that ends in an error of the solver is tried again from a cold start', () => {
  const weights = withProgram(highs, 1, longOnly(1).limits, ({ model, solve }) => {
    const run = model.run.bind(model)
    model.run = () => {
      model.run = run
      throw new highs.errors.HighsError('run failed with HiGHS status -1', 'run')
    }
    return solve()
  })
  expect(weights).toEqual([1])
})

test.each([0, 1])('an integer program that stops after %i nodes claims only what it has proven', (nodes) => {
  const surpluses = range(24).map((row) => normals(200 + row, 12, -0.3))
  const fewestWithin = (most) => fewestShortfalls(highs, vertexWeights(12), surpluses, [], most)
  const [exact, stopped] = [fewestWithin(undefined), fewestWithin(nodes)]
  expect(surpluses.filter((row) => dot(row, exact.weights) < -1e-8)).toHaveLength(exact.count)
  expect(stopped.count).toBeGreaterThanOrEqual(0)
  expect(stopped.count).toBeLessThan(exact.count)
  expect(Math.min(...stopped.weights)).toBeGreaterThan(-1e-9)
  expect(stopped.weights.reduce((total, weight) => total + weight)).toBeCloseTo(1, 8)
})
