import { expect, test } from 'vitest'
import { range } from '@core/numeric'
import { compare } from '../../../support/analyse'
import { normals } from '../../../support/data'
import { gapByDefinition } from '../../../support/definitions'

const [Calm, Twin, Wild, Rich] = [
  normals(1, 300, 0, 2),
  normals(2, 300, 0, 2),
  normals(3, 300, 0, 8),
  normals(4, 300, 3, 2),
]

test.each([1, 2])(
  'subsampling at order %i matches windows computed from the definition',
  async (criterion) => {
    const columns = {
      A: Calm.slice(0, 40),
      B: Twin.slice(0, 40),
      C: Wild.slice(0, 40).map((value) => value / 3),
    }
    const { result } = await compare(columns, { criterion, resampling: { method: 'subsample', sizes: [10] } })
    const statistic = ({ a, b }, start = 0, size = 40) =>
      gapByDefinition(
        columns[a].slice(start, start + size),
        columns[b].slice(start, start + size),
        criterion,
      ) / Math.sqrt(size)
    const share = (of) => range(31).filter((start) => of(start, 10) >= of() - 1e-9).length / 31
    expect(result.pairs.map(({ a, b }) => a + b)).toEqual(['AB', 'AC', 'BA', 'BC', 'CA', 'CB'])
    for (const pair of result.pairs) {
      expect(pair.statistic).toBeCloseTo(statistic(pair), 9)
      expect(pair.pValue).toBe(share((start, size) => statistic(pair, start, size)))
    }
    expect(result.maximality.pValue).toBe(
      share((start, size) => Math.min(...result.pairs.map((pair) => statistic(pair, start, size)))),
    )
  },
)

test('under a bootstrap, maximality takes the largest pairwise p-value', async () => {
  const { result } = await compare({ Calm, Twin, Wild }, { criterion: 1 })
  expect(result.maximality.pValue).toBe(Math.max(...result.pairs.map(({ pValue }) => pValue)))
  expect(result.maximality.pValuePublished).toBeLessThan(result.maximality.pValue)
})

test('a pair’s test does not depend on which other series are compared', async () => {
  const resampling = { blockSize: 5, draws: 100 }
  const many = Object.fromEntries(range(9).map((index) => [`S${index}`, normals(index, 100, 0, 3)]))
  const { result } = await compare(many, { resampling, focus: ['S8', 'S7'] })
  const { result: alone } = await compare({ S8: many.S8, S7: many.S7 }, { resampling })
  expect(result.pairs.at(-1)).toMatchObject({
    a: 'S8',
    b: 'S7',
    pValue: alone.pairs[0].pValue,
    criticalValues: alone.pairs[0].criticalValues,
    shownPValue: expect.closeTo(alone.pairs[0].shownPValue, 12),
  })
  expect(result.focus).toEqual(alone.focus)
})

test('the default subsample grid has 20 sizes from a tenth to half of the rows', async () => {
  const { sizes } = (await compare({ Calm, Twin }, { resampling: { method: 'subsample' } })).result.resampling
  expect([sizes.length, sizes[0], sizes.at(-1)]).toEqual([20, 30, 150])
})

test.each([
  [{ recentre: false }, 'not recentred'],
  [{ draws: 10 }, 'too few'],
])('gives no verdict under %j', async (resampling, reason) => {
  const { result, verdict } = await compare({ Rich, Calm }, { resampling })
  expect(verdict).toMatchObject({ tone: 'caution', sentence: expect.stringContaining(reason) })
  expect(result.warnings).toHaveLength(1)
})

test.each([
  [
    { Calm, Twin },
    { resampling: { blockSize: 151 } },
    /blockSize\) of 151 does not fit 300 rows. Choose at most 150/,
  ],
  [{ Calm, Twin }, { resampling: { method: 'subsample', sizes: [300] } }, /sizes\) of 300 does not fit/],
  [{ Calm, Copy: Calm }, {}, /“Calm” and “Copy” have the same returns/],
  [{ Calm, Twin }, { series: ['Calm', 'Calm'] }, /listed twice/],
  [{ Calm }, {}, /at least 2/],
  [{ Calm, Twin }, { focus: ['Calm', 'Twn'] }, /Did you mean “Twin”/],
])('refuses what cannot be tested %#', async (columns, settings, message) => {
  await expect(compare(columns, settings)).rejects.toThrow(message)
})
