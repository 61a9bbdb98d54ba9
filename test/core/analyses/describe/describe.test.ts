import { expect, test } from 'vitest'
import { chiSquareTail } from '@core/models/diagnostics'
import { range, standardDeviation } from '@core/numeric'
import { analyse } from '../../../support/analyse'
import { garchReturns, normals } from '../../../support/data'
import { average, mixOf, residualsByDefinition } from '../../../support/definitions'

const describe = (columns) => analyse(columns, { kind: 'describe', series: { source: 0 } })

test.each([
  [2, 5.991],
  [6, 12.592],
  [10, 18.307],
])('the chi-square with %i degrees has its tabulated 5% point at %f', (degrees, point) => {
  expect(chiSquareTail(point, degrees)).toBeCloseTo(0.05, 4)
})

test('a two-point distribution has its closed-form moments', async () => {
  const { result } = await describe({ A: range(100).map((row) => (row % 5 === 0 ? 5 : 0)) })
  const wanted = {
    mean: 1,
    standardDeviation: Math.sqrt(400 / 99),
    skewness: 1.5,
    excessKurtosis: 0.25,
    minimum: 0,
    maximum: 5,
  }
  for (const [key, value] of Object.entries(wanted)) expect(result.series[0][key], key).toBeCloseTo(value, 12)
  expect(result.series[0].jarqueBera.statistic).toBeCloseTo((100 / 6) * (2.25 + 0.25 ** 2 / 4), 10)
})

test('alternating returns have their closed-form Ljung–Box statistic, and no ARCH effect', async () => {
  const [{ autocorrelation, ljungBox, archLm }] = (
    await describe({ A: range(100).map((row) => (-1) ** row) })
  ).result.series
  expect(autocorrelation).toBeCloseTo(-0.99, 12)
  expect(ljungBox.statistic).toBeCloseTo((102 / 100) * (1000 - 55), 9)
  expect(archLm).toMatchObject({ statistic: 0, pValue: 1 })
})

test('ARCH-LM is n·R² of the squared deviations on six lags', async () => {
  const A = garchReturns(1, 200)
  const squares = A.map((value) => (value - average(A)) ** 2)
  const residuals = residualsByDefinition(
    squares.slice(6),
    range(6).map((lag) => squares.slice(5 - lag, 199 - lag)),
  )
  const rSquared = 1 - (standardDeviation(residuals) / standardDeviation(squares.slice(6))) ** 2
  expect((await describe({ A })).result.series[0].archLm.statistic).toBeCloseTo(194 * rSquared, 8)
})

test.each([
  [normals(1, 1000), 'no evidence of dependence over time', 'A normal distribution is not rejected'],
  [garchReturns(1, 1000, { alpha: 0.2, beta: 0.75 }), 'need blocks', 'Calm and wild periods cluster in A'],
  [
    garchReturns(1, 1000, { alpha: 0, beta: 0, ar: 0.3 }),
    'need blocks',
    'Returns follow earlier returns in A',
  ],
])('reads the diagnostics in plain words %#', async (A, sentence, detail) => {
  const { text } = (await describe({ A })).document.blocks.find(({ type }) => type === 'paragraph')
  expect(text).toContain(sentence)
  expect(text).toContain(detail)
})

test('with two assets the frontier is the efficient part of their mixes', async () => {
  const [A, B] = [normals(1, 100, 0, 2), normals(2, 100, 2, 5)]
  const { frontier } = (await describe({ A, B })).result
  const spreadAt = (share) => standardDeviation(mixOf([A, B], [1 - share, share]))
  expect(frontier.length).toBeGreaterThan(10)
  for (const point of frontier)
    expect(point.standardDeviation).toBeCloseTo(
      spreadAt((point.mean - average(A)) / (average(B) - average(A))),
      6,
    )
  expect(frontier[0].standardDeviation).toBeCloseTo(
    Math.min(...range(1001).map((step) => spreadAt(step / 1000))),
    5,
  )
  expect(frontier.at(-1).mean).toBeCloseTo(average(B), 9)
})

test('describes the shortest sample that is allowed', async () => {
  const [{ ljungBox, archLm }] = (await describe({ A: normals(1, 10) })).result.series
  for (const { lags, pValue } of [ljungBox, archLm])
    expect([lags, pValue > 0 && pValue < 1]).toEqual([2, true])
})
