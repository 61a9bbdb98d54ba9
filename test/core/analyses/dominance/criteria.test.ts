import { expect, test } from 'vitest'
import { range } from '@core/numeric'
import { compare, tableTitled } from '../../../support/analyse'
import { normals } from '../../../support/data'
import { ALL_CRITERIA, gapOfCriterion } from '../../../support/definitions'

const rounded = (values) => values.map((value) => Math.round(value * 10) / 10)
const [A, B] = [rounded(normals(1, 36, 0.3, 3)), rounded(normals(2, 36, 0, 2))]

test.each(ALL_CRITERIA)(
  'subsampling under criterion %s matches windows that each use their own range',
  async (criterion) => {
    const settings = {
      criterion,
      range: [-4, null],
      referencePoint: 0.5,
      resampling: { method: 'subsample', sizes: [12] },
    }
    const { result } = await compare({ A, B }, settings)
    for (const pair of result.pairs) {
      const statistic = (start, size) => {
        const [a, b] = [pair.a, pair.b].map((name) => ({ A, B })[name].slice(start, start + size))
        return gapOfCriterion(a, b, criterion, { low: -4, referencePoint: 0.5 }) / Math.sqrt(size)
      }
      const windows = range(25).map((start) => statistic(start, 12))
      expect(pair.statistic).toBeCloseTo(statistic(0, 36), 5)
      expect(pair.pValue).toBe(windows.filter((value) => value >= statistic(0, 36) - 1e-9).length / 25)
      expect(pair.criticalValues[0].value).toBeCloseTo(windows.sort((x, y) => y - x)[2], 5)
    }
  },
)

test.each(ALL_CRITERIA)('criterion %s gives one result whatever the file’s unit', async (criterion) => {
  const settings = { criterion, distress: { threshold: 1.5 }, resampling: { draws: 99 } }
  const { result: wanted } = await compare({ A, B }, settings)
  const prices = (returns) => returns.reduce((all, value) => [...all, all.at(-1) * (1 + value / 100)], [50])
  const units = {
    decimal: (returns) => returns.map((value) => value / 100),
    gross: (returns) => returns.map((value) => 1 + value / 100),
    price: prices,
  }
  for (const [unit, convert] of Object.entries(units)) {
    const { result } = await compare({ A: convert(A), B: convert(B) }, settings, unit)
    expect(result.observations).toBe(wanted.observations)
    result.pairs.forEach(({ statistic, pValue }, index) => {
      expect(statistic).toBeCloseTo(wanted.pairs[index].statistic, 6)
      expect(pValue).toBe(wanted.pairs[index].pValue)
    })
  }
})

test('a series with the lower mean is not called better at order 3, and the result says why', async () => {
  const columns = { Safe: normals(1, 400, -0.5, 1), Risky: normals(2, 400, 0.5, 8) }
  const { result, verdict, document } = await compare(columns, { criterion: 3 })
  expect(result.pairs[0]).toMatchObject({ rejected: false, failedEndConditions: [2] })
  expect(result.pairs[1].rejected).toBe(true)
  expect(result.undominated).toEqual(['Safe', 'Risky'])
  expect(result.warnings.join()).toContain('“Safe dominates Risky”, but the sample fails an end condition')
  expect(verdict.sentence).toContain('prefer Safe, and others may prefer Risky for its higher average return')
  expect(tableTitled(document, 'Where each').rows[0]).toContain('Fails order 2')
})

test('the verdict names the range and the reference point', async () => {
  const { verdict } = await compare({ A, B }, { criterion: 'prospect', referencePoint: 1, range: [-5, null] })
  expect(verdict.sentence).toContain('Counting gains from 1%, judged on outcomes from −5%')
})

test('a pair that lies wholly under the range has no gap, and can still be charted', async () => {
  const { result } = await compare({ A, B, C: normals(3, 36, 20) }, { criterion: 3, range: [15, null] })
  expect(result.pairs[0]).toMatchObject({ statistic: 0, pValue: 1 })
  expect(result.focus.curves.thresholds).toEqual([15])
})

test.each([
  [[2, 1], /Swap them/],
  [[50, 60], /all outside the returns under test/],
])('refuses the range %j', async (given, message) => {
  await expect(compare({ A, B }, { range: given })).rejects.toThrow(message)
})

test.each(ALL_CRITERIA)('the contact set never raises a p-value under criterion %s', async (criterion) => {
  const columns = { A: normals(1, 300, 1, 3), B: normals(2, 300, 0, 1.5) }
  const [plain, sharp] = await Promise.all(
    [false, true].map((contactSet) =>
      compare(columns, { criterion, contactSet, resampling: { draws: 199 } }),
    ),
  )
  sharp.result.pairs.forEach(({ statistic, pValue, criticalValues }, index) => {
    expect(statistic).toBe(plain.result.pairs[index].statistic)
    expect(pValue).toBeLessThanOrEqual(plain.result.pairs[index].pValue)
    expect(criticalValues[1].value).toBeLessThanOrEqual(plain.result.pairs[index].criticalValues[1].value)
  })
})
