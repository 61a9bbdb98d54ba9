import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { pairsAmong } from '@core/analyses/dominance/pairTests/problem'
import { median, range } from '@core/numeric'
import { buildSample } from '@core/data/sample'
import { automaticBlockSize, politisWhiteLengths } from '@core/resampling/blockLength'
import { IN_THIS_THREAD } from '@core/task'
import { normals, sourceOf } from '../../support/data'
import { hasShared, shared } from '../../support/shared'

function autoregression(rho, rows) {
  let last = 0
  return Float64Array.from(normals(5, rows), (shock) => (last = rho * last + shock))
}

test('an AR(1) series gets its theoretical length, (2ρ/(1−ρ²))^(2/3)·T^(1/3)', () => {
  const { stationary, fixed } = politisWhiteLengths(autoregression(0.6, 100_000))
  expect(stationary / Math.cbrt((1.2 / 0.64) ** 2 * 100_000)).toBeCloseTo(1, 0.7)
  expect(fixed / stationary).toBeCloseTo(Math.cbrt(1.5), 9)
})

test('the automatic size is the cube root of the rows unless the differences are dependent', async () => {
  const sizeFor = (series) =>
    automaticBlockSize(
      { columns: [series, new Float64Array(1000)], pairs: [[0, 1]], kind: 'stationary' },
      IN_THIS_THREAD.run,
    )
  expect(await sizeFor(autoregression(0, 1000))).toBe(10)
  expect(await sizeFor(new Float64Array(1000).fill(0.1))).toBe(10)
  expect(await sizeFor(autoregression(0.9, 1000))).toBeGreaterThan(25)
})

test.skipIf(!hasShared)('matches the reference lengths for small value stocks', async () => {
  const files = ['6_Portfolios_2x3.CSV', 'F-F_Research_Data_Factors.CSV']
  const sources = await Promise.all(
    files.map((file) => sourceOf(readFileSync(shared(`data/french/${file}`)))),
  )
  const { listed } = buildSample(
    sources,
    { from: '1930', to: '2012', riskFree: 'RF' },
    { required: [], list: ['SMALL HiBM'] },
  )
  const expected = JSON.parse(readFileSync(shared('reference/describe.expected.json'), 'utf8'))
  for (const [kind, length] of Object.entries(politisWhiteLengths(listed[0].returns))) {
    expect(length).toBeCloseTo(expected.find(({ at }) => at.endsWith(kind)).equals, 8)
  }
})

test('many pairs are measured in parts, and give the median over all of them', async () => {
  const whole = autoregression(0.9, 13 * 3000)
  const columns = range(13).map((index) =>
    whole
      .slice(3000 * index, 3000 * (index + 1))
      .map((value, row, all) => value - (index / 20) * (all[row - 1] ?? 0)),
  )
  const pairs = pairsAmong(columns.length)
  const lengths = pairs.map(
    ([a, b]) => politisWhiteLengths(columns[a].map((value, row) => value - columns[b][row])).fixed,
  )
  let tasks = 0
  const run = (task, input) => (tasks++, IN_THIS_THREAD.run(task, input))
  expect(await automaticBlockSize({ columns, pairs, kind: 'fixed' }, run)).toBe(Math.ceil(median(lengths)))
  expect(median(lengths)).toBeGreaterThan(2 * Math.cbrt(3000))
  expect(tasks).toBeGreaterThan(1)
})
