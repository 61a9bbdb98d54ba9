import { expect, test } from 'vitest'
import { centred, dot, mean, range, sum } from '@core/numeric'
import { automaticBlockSize } from '@core/resampling/blockLength'
import { isCautious } from '@core/resampling/methods'
import { varianceRatio } from '@core/resampling/volatility'
import { drawWeights } from '@core/resampling/weights'
import { IN_THIS_THREAD } from '@core/task'
import { compare } from '../../support/analyse'
import { garchReturns, normals } from '../../support/data'

test('the variance ratio is Bartlett’s weighted sum of autocorrelations', () => {
  const series = Float64Array.from(garchReturns(1, 400, { ar: 0.5 }))
  const deviations = centred(series)
  const terms = range(19).map(
    (before) => (1 - (before + 1) / 20) * dot(deviations.subarray(before + 1), deviations),
  )
  expect(varianceRatio(series)).toBeCloseTo(1 + (2 * sum(terms)) / dot(deviations, deviations), 10)
})

test('blocks grow for spells of volatility that two series do not share, and for no others', async () => {
  const sizeOf = (...columns) =>
    automaticBlockSize(
      {
        columns: columns.map((one) => Float64Array.from(one)),
        pairs: [[0, 1]],
        kind: 'stationary',
        cautious: true,
      },
      IN_THIS_THREAD.run,
    )
  const [first, second] = [normals(1, 1000), normals(2, 1000)]
  const inSpells = (series) => series.map((value, row) => value * (row % 200 < 100 ? 1 : 2.5))
  expect(await sizeOf(first, second)).toBe(10)
  expect(await sizeOf(inSpells(first), inSpells(second))).toBeLessThan(25)
  expect(await sizeOf(inSpells(first), second)).toBeGreaterThan(100)
})

test('on independent rows, widened draws have the variance of Student’s t for their number of blocks', () => {
  const [rows, blocks] = [200, 10]
  const varianceOf = (cautious) => {
    const plan = { method: 'stationary', blockSize: rows / blocks, recentre: true, cautious }
    const weights = new Float64Array(rows)
    return mean(
      range(20_000).map((draw) => (drawWeights(plan, 1, draw, weights), dot(weights, weights) / rows)),
    )
  }
  expect(varianceOf(false)).toBeCloseTo(0.82, 1.6)
  expect(varianceOf(true)).toBeCloseTo(blocks / (blocks - 2), 1.3)
})

test('only the stationary bootstrap is cautious, and by default only with automatic blocks and recentring', () => {
  const settings = [
    {},
    { blockSize: 5, cautious: true },
    { blockSize: 5 },
    { recentre: false },
    { cautious: false },
    { method: 'block' },
  ]
  expect(settings.map(isCautious)).toEqual([true, true, false, false, false, false])
})

test('a published bootstrap is warned of, with its measured rate, only on data with such spells', async () => {
  const calm = { A: normals(3, 400), B: normals(4, 400) }
  const spells = { ...calm, A: calm.A.map((value, row) => value * (row < 200 ? 1 : 3)) }
  const warningsOn = async (columns, resampling) =>
    (await compare(columns, { resampling: { draws: 200, ...resampling } })).result.warnings.join()
  expect(await warningsOn(spells, { method: 'block' })).toMatch(
    /block bootstrap rejected a true claim in [\d.]+% of samples/,
  )
  expect(await warningsOn(spells, {})).not.toContain('spells')
  expect(await warningsOn(calm, { method: 'block' })).not.toContain('spells')
})
