import { expect, test } from 'vitest'
import { estimateOf } from '@core/analyses/estimate'
import { messageFor } from '@core/analyses/optionNames'
import { analysisSchema } from '@core/analyses/registry'
import { range } from '@core/numeric'
import { LONG_RUN_SECONDS } from '@core/waiting'
import { sourceFrom } from '@main/library/sources'
import { normals } from '../../support/data'

const names = (count, first = 1) => range(count).map((index) => `S${first + index}`)

function estimate(analysis, rows, series, threads = 2) {
  const columns = names(series + 1, 0).map((name, seed) => [name, normals(seed, rows, 0.5, 4)])
  const sources = [sourceFrom(Object.fromEntries(columns), 'percent')]
  return estimateOf(analysisSchema.parse(analysis), sources, { threads })
}

const pair = { kind: 'dominance', series: names(2) }
const efficiency = { kind: 'efficiency', benchmark: 'S0', assets: names(6) }
const published = { ...efficiency, kind: 'admissibility', test: 'lintonPostWhang' }
const spanning = { kind: 'spanning', assets: names(3), added: names(3, 4) }
const backtest = { kind: 'portfolio', assets: names(6), backtest: {} }

test.each([
  pair,
  efficiency,
  { ...efficiency, criterion: 1 },
  { ...efficiency, kind: 'admissibility' },
  published,
  spanning,
  backtest,
  { kind: 'describe', series: names(6) },
  { kind: 'simulation' },
])('the defaults on forty years of months start by themselves: %j', async (analysis) => {
  const { seconds } = await estimate(analysis, 480, 6)
  expect(seconds).toBeGreaterThan(0)
  expect(seconds).toBeLessThan(LONG_RUN_SECONDS)
})

const million = { draws: 1_000_000 }
const tenThousand = { draws: 10_000 }

test.each([
  ['the test: with the marginal-utility test', published, 25_000, 6],
  ['the resampling: with a bootstrap', { ...efficiency, resampling: { method: 'subsample' } }, 8000, 6],
  ['the number of draws: with 1,000 draws', { ...efficiency, resampling: million }, 2000, 6],
  [
    'the step between the windows: with a step of 10 rows',
    { ...efficiency, rolling: { window: 250 } },
    5000,
    6,
  ],
  ['the class of investors: for all who are risk-averse', { ...efficiency, criterion: 1 }, 8000, 6],
  ['the number of series: with half of them', { kind: 'dominance', series: names(600) }, 1000, 600],
  ['the length of the period (“From”, “To”)', spanning, 8000, 6],
  ['the contact set', { kind: 'dominance', series: names(60), contactSet: true }, 3000, 60],
  ['the model that is fitted', { ...pair, residuals: { garch: true }, resampling: tenThousand }, 9000, 2],
  [
    'the aim: for the least mean shortfall',
    { ...backtest, degree: 0, backtest: { window: 250, hold: 5 } },
    5000,
    6,
  ],
  ['the number of replications', { kind: 'simulation', replications: 100_000 }, 20, 2],
])('a long run is told that what costs most is %s', async (words, analysis, rows, series) => {
  const { seconds, costliest } = await estimate(analysis, rows, series)
  expect(seconds).toBeGreaterThan(LONG_RUN_SECONDS)
  expect(messageFor('app', { analysis }, costliest)).toContain(`What costs most is ${words}`)
})

test('more threads shorten the resampling, but not fits that wait for one another', async () => {
  const gainOf = async (analysis) =>
    (await estimate(analysis, 2000, 6, 1)).seconds / (await estimate(analysis, 2000, 6, 8)).seconds
  expect(await gainOf(published)).toBeGreaterThan(7)
  expect(await gainOf({ ...backtest, maximumTrade: 0.1 })).toBe(1)
})

test('a lighter value that would not fit the other settings is passed over', async () => {
  expect((await estimate({ ...spanning, resampling: { sizes: [7000] } }, 8000, 6)).costliest).toContain(
    'number of assets',
  )
})

test('windows that are too many are refused before any wait', async () => {
  const analysis = { kind: 'dominance', series: names(60), rolling: { window: 100 } }
  await expect(estimate(analysis, 1000, 60)).rejects.toThrow('901 windows are too many')
})
