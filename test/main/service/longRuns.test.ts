import { afterEach, expect, test, vi } from 'vitest'
import { analysisSchema } from '@core/analyses/registry'
import { verdictsOf } from '@core/document/model'
import { LongRunError } from '@core/errors'
import { defineStage } from '@core/task'
import { runForReport } from '@main/service/runForReport'
import { RunMonitor } from '@main/service/runMonitor'
import { csvOf, normals } from '../../support/data'
import { workbenchInThisThread } from '../../support/service'

afterEach(() => void vi.useRealTimers())

function setUp() {
  const { workbench, tasks } = workbenchInThisThread()
  const columns = Object.fromEntries(['A', 'B', 'C'].map((name, seed) => [name, normals(seed, 90, 0.5, 4)]))
  const data = [{ file: workbench.files.add('funds.csv', Buffer.from(csvOf(columns))), values: 'percent' }]
  const run = (analysis, control, portfolios = []) =>
    workbench.run(
      data,
      analysisSchema.parse(analysis),
      control,
      portfolios.map((one) => analysisSchema.parse(one)),
    )
  return { workbench, tasks, data, run }
}

const comparison = { kind: 'dominance', series: ['A', 'B', 'C'], resampling: { draws: 20_000 } }
const IMPATIENT = { mostSeconds: 0.01 }

test('a run that would take too long gives its estimate, and does nothing but read the data', async () => {
  const { run, tasks } = setUp()
  const error = await run(comparison, IMPATIENT).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(LongRunError)
  expect(error.message).toMatch(/^It will take roughly .*What costs most is the number of draws/)
  expect(tasks).toEqual(['import.readFile'])
})

test('once it has run, neither its result nor another view of it has to wait', async () => {
  const { run } = setUp()
  const { result } = await run(comparison)
  expect((await run(comparison, IMPATIENT)).result).toBe(result)
  expect((await run({ ...comparison, focus: ['B', 'C'] }, IMPATIENT)).result.focus.a).toBe('B')
  await expect(run({ ...comparison, seed: 2 }, IMPATIENT)).rejects.toThrow(LongRunError)
})

test('a quick analysis does not start a long backtest that it names, and reports its progress if asked to', async () => {
  const { run } = setUp()
  const rule = { kind: 'portfolio', name: 'Rule', assets: ['A', 'B'], backtest: { window: 30, hold: 2 } }
  const quick = { kind: 'dominance', series: ['Rule', 'C'], resampling: { draws: 50 } }
  await expect(run(quick, IMPATIENT, [rule])).rejects.toThrow(
    'The portfolio “Rule” must be built first. It will',
  )
  const estimates = []
  await run(quick, { onProgress: (_share, _soFar, { estimate }) => estimate && estimates.push(estimate) }, [
    rule,
  ])
  expect(estimates).toHaveLength(2)
  expect(estimates[0].seconds).toBeGreaterThan(estimates[1].seconds)
})

test('a report does not start a long run, and says that it lacks it', async () => {
  const { workbench, data } = setUp()
  const [{ document, result }] = await runForReport(workbench, { data, analyses: [comparison] }, IMPATIENT)
  expect(result).toBeUndefined()
  expect(verdictsOf(document)[0].sentence).toBe('This analysis did not run.')
  expect(verdictsOf(document)[0].detail).toContain('press Run')
})

test('reading the file and solving the sample are reported before any share is done', async () => {
  const stages = []
  await setUp().run(
    { kind: 'efficiency', benchmark: 'A', assets: ['B', 'C'], resampling: { draws: 20 } },
    { onProgress: (share, _soFar, { stage }) => stage && stages.push([share, stage]) },
  )
  expect(stages.slice(0, 2)).toEqual([
    [0, 'Reading funds.csv'],
    [0, 'Solving the sample'],
  ])
})

test('the time left is the estimate at first, and then follows the pace without the preparations', async () => {
  vi.useFakeTimers({ toFake: ['performance'] })
  let left
  const monitor = new RunMonitor((_share, _soFar, { secondsLeft }) => (left = secondsLeft))
  monitor.expect({ seconds: 100 })
  const slow = defineStage('slow', 'Solving the sample', () => void vi.advanceTimersByTime(30_000))
  await monitor.watching(async (task) => task.compute())(slow)
  expect(left).toBeCloseTo(70)
  vi.advanceTimersByTime(9000)
  monitor.progress(0.1)
  expect(left).toBeCloseTo(61)
  vi.advanceTimersByTime(5000)
  monitor.progress(0.4)
  expect(left).toBeCloseTo(10)
})
