import { expect, test } from 'vitest'
import { range } from '@core/numeric'
import { compare } from '../../../support/analyse'
import { apart, normals } from '../../../support/data'
import { ALL_CRITERIA, gapOfCriterion } from '../../../support/definitions'

const [a, b] = [normals(1, 20, 0.5, 3), normals(2, 40, 0, 2)]

function statisticOf(x, y, criterion) {
  const weights = { weightsA: x.map(() => 1 / x.length), weightsB: y.map(() => 1 / y.length) }
  return gapOfCriterion(x, y, criterion, weights) * Math.sqrt((x.length * y.length) / (x.length + y.length))
}

test.each(ALL_CRITERIA)(
  'samples of unequal length match the definition under criterion %s',
  async (criterion) => {
    const { result } = await compare(apart(a, b), {
      criterion,
      paired: false,
      resampling: { method: 'subsample', sizes: [6] },
    })
    const windows = range(15).map((start) =>
      statisticOf(a.slice(start, start + 6), b.slice(2 * start, 2 * start + 12), criterion),
    )
    expect(result.pairs[0].statistic).toBeCloseTo(statisticOf(a, b, criterion), 5)
    expect(result.pairs[1].statistic).toBeCloseTo(statisticOf(b, a, criterion), 5)
    expect(result.pairs[0].criticalValues[0].value).toBeCloseTo(windows.sort((x, y) => y - x)[1], 5)
  },
)

test('reports the rows of each sample', async () => {
  const { result, document } = await compare(apart(a, b), { paired: false })
  expect(result.samples).toEqual([
    { name: 'A', observations: 20, from: '2000-01', to: '2001-08' },
    { name: 'B', observations: 40, from: '2001-09', to: '2004-12' },
  ])
  expect(document.subtitle).toBe('20 and 40 monthly returns, 2000-01 to 2004-12, as independent samples')
  expect(result.warnings.join()).not.toMatch(/gap|share dates/)
})

test('warns when the samples share dates', async () => {
  const { result } = await compare({ A: normals(1, 60), B: normals(2, 60) }, { paired: false })
  expect(result.warnings.join()).toContain('share dates but are treated as independent')
})

test('order 1 has the p-value of Smirnov’s one-sided test', async () => {
  const columns = apart(normals(1, 900, -0.08), normals(2, 1500))
  const { result } = await compare(columns, {
    criterion: 1,
    paired: false,
    resampling: { method: 'iid', draws: 3000 },
  })
  const [{ statistic, pValue }] = result.pairs
  expect(statistic).toBeGreaterThan(0.5)
  expect(Math.abs(pValue - Math.exp(-2 * statistic ** 2))).toBeLessThan(0.03)
})

test('distress needs its assets named', async () => {
  await expect(compare(apart(a, b), { paired: false, distress: { threshold: 0 } })).rejects.toThrow(
    'Name the assets',
  )
})
