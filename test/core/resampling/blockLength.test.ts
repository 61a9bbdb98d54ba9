import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { buildSample } from '@core/data/sample'
import { automaticBlockSize, politisWhiteLengths } from '@core/resampling/blockLength'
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

test('the automatic size is the cube root of the rows unless the differences are dependent', () => {
  const sizeFor = (series) =>
    automaticBlockSize({ columns: [series, new Float64Array(1000)], pairs: [[0, 1]], kind: 'stationary' })
  expect(sizeFor(autoregression(0, 1000))).toBe(10)
  expect(sizeFor(new Float64Array(1000).fill(0.1))).toBe(10)
  expect(sizeFor(autoregression(0.9, 1000))).toBeGreaterThan(25)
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
