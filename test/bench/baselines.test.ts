// A speed-up means something only if the baseline solves the same problem.
import { expect, test } from 'vitest'
import { resampleTask } from '@core/analyses/dominance/pairTests/tasks'
import { range, sum } from '@core/numeric'
import { widestOrderTwoGap } from '@core/portfolio/efficiency/orderTwoGap'
import { loadHighs } from '@core/portfolio/solvers/highs'
import { randomStream, standardNormal } from '@core/resampling/random'
import { GridTest } from '../../bench/baselines/grid'
import { printedPrograms, solveProgram } from '../../bench/baselines/printedPrograms'
import { project } from '../../bench/timing'

function normals(stream, rows, mean, spread) {
  const random = randomStream(5, stream)
  return new Float64Array(rows).map(() => mean + spread * standardNormal(random))
}

test('the grid’s draws come close to the exact ones, from below', () => {
  const [a, b] = [normals(0, 300, 0.2, 2), normals(1, 300, 0, 1)]
  const plan = { method: 'stationary', blockSize: 6, draws: 20, recentre: true }
  const { statistics: exact } = resampleTask.compute({
    comparedSeries: [a, b].map((values) => ({ values, timeline: 0 })),
    masks: [new Float64Array(300).fill(1)],
    criterionRange: { criterion: 2 },
    pairs: [[0, 1]],
    plan,
    seed: 1,
    first: 0,
    count: plan.draws,
  })
  const onGrid = range(plan.draws).map(new GridTest(a, b).bootstrap(plan))
  const misses = onGrid.flatMap((both, draw) =>
    both.map((value, direction) => exact[direction][draw] - value),
  )
  expect(Math.min(...misses)).toBeGreaterThan(-1e-9)
  expect(Math.max(...misses)).toBeLessThan(0.05)
  expect(Math.max(...exact[0])).toBeGreaterThan(1)
})

test('the printed programs of order 2 come close to the exact gap, from below', async () => {
  const highs = await loadHighs()
  const market = {
    benchmark: normals(0, 40, 0, 3),
    assets: [1, 2, 3].map((asset) => normals(asset, 40, 0.3, 3)),
  }
  const thresholds = market.benchmark.toSorted()
  const gaps = printedPrograms(2, market).map((make, index) => {
    const own = sum(market.benchmark.map((value) => Math.max(0, thresholds[index] - value)))
    return own - solveProgram(highs, make(), 3, 60).least
  })
  const { gap } = widestOrderTwoGap(highs, market)
  expect(Math.max(...gaps)).toBeLessThan(gap + 1e-6)
  // They try only the benchmark’s returns, which on French’s data misses a tenth of the gap.
  expect(Math.max(...gaps)).toBeGreaterThan(0.9 * gap)
})

test('a projection tries each piece once, and scales up what the cap allows', () => {
  const tried = []
  const piece = (index) => ({ seconds: tried.push(index) && 1, wasCapped: index === 5 })
  expect(project(12, 100, piece)).toEqual({ seconds: 12, done: 12, total: 12, isFloor: true })
  expect(tried.toSorted((one, other) => one - other)).toEqual(range(12))
  expect(project(12, 3, () => ({ seconds: 2 }))).toEqual({ seconds: 24, done: 2, total: 12, isFloor: false })
})
