import { expect, test } from 'vitest'
import { pairsAmong, positionOfTest } from '@core/analyses/dominance/pairTests/problem'
import { testPairs } from '@core/analyses/dominance/pairTests/testPairs'
import { range } from '@core/numeric'
import { inThisThread } from '../../../../support/analyse'
import { normals } from '../../../../support/data'

const [SERIES, ROWS] = [21, 30]
const bootstrap = { method: 'stationary', draws: 43, blockSize: 3, recentre: true, cautious: true }

test.each([
  ['paired draws', true, bootstrap],
  ['independent draws', false, bootstrap],
  ['subsamples', true, { method: 'subsample', sizes: [8], rule: 'median' }],
])('%s give the same tests in whole batches, in slices and pair by pair', async (_, isPaired, plan) => {
  const problem = {
    comparedSeries: range(SERIES).map((index) => ({
      values: Float64Array.from(normals(index, ROWS, index / 10, 2)),
      timeline: isPaired ? 0 : index,
    })),
    masks: range(isPaired ? 1 : SERIES).map(() => new Float64Array(ROWS).fill(1)),
    criterionRange: { criterion: 2 },
  }
  const job = { problem, plan, bootstrap, rows: ROWS, alpha: 0.05, seed: 1 }
  async function on(threads, pairs) {
    const tasks = new Set()
    const run = (task, input) => (tasks.add(task.name), inThisThread.run(task, input))
    return { tested: await testPairs(job, pairs, { ...inThisThread, run, threads }), tasks: [...tasks] }
  }
  const [whole, sliced] = [await on(1, pairsAmong(SERIES)), await on(8, pairsAmong(SERIES))]
  expect([whole.tasks, sliced.tasks]).toEqual([['dominance.batch'], ['dominance.resample']])
  expect(whole.tested).toEqual(sliced.tested)
  for (const [a, b] of pairsAmong(SERIES).filter((_, index) => index % 19 === 0)) {
    const among = [positionOfTest(SERIES, a, b), positionOfTest(SERIES, b, a)].map(
      (at) => whole.tested.tests[at],
    )
    expect(among).toEqual((await on(2, [[a, b]])).tested.tests)
  }
})
