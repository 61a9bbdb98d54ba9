import { expect, test } from 'vitest'
import { mean, range } from '@core/numeric'
import { runInSlices } from '@core/resampling/slices'

async function sizesOf(workload, threads) {
  const sizes = []
  const run = async (_, { first, count }) => {
    sizes[first] = count
    return [Float64Array.from(range(count), (offset) => first + offset)]
  }
  const [joined] = await runInSlices({}, {}, workload, { run, threads, progress: () => undefined })
  expect([...joined]).toEqual(range(workload.total))
  return Object.values(sizes)
}

test('slices that are slow to start are one for each thread', async () => {
  const workload = { total: 1000, stepsEach: 5e5, stepsToStart: 5e7 }
  expect(await sizesOf(workload, 2)).toEqual([500, 500])
  expect(await sizesOf(workload, 3)).toEqual([334, 334, 332])
  expect(await sizesOf({ ...workload, total: 1 }, 8)).toEqual([1])
})

test('a solver’s slices do not depend on the threads', async () => {
  const workload = { total: 1000, stepsEach: 5e5 }
  expect(await sizesOf(workload, 7)).toEqual(await sizesOf(workload, 1))
})

test('the first tenth of the slices lie as much among the late resamples as among the early', async () => {
  const firsts = []
  const run = async (_, { first, count }) => (firsts.push(first), [new Float64Array(count)])
  await runInSlices({}, {}, { total: 1000, stepsEach: 1e9 }, { run, progress: () => undefined })
  expect(Math.abs(mean(firsts.slice(0, 100)) - 500)).toBeLessThan(25)
})
