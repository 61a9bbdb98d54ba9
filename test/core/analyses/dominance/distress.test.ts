import { expect, test } from 'vitest'
import { conditionOn, distressScale } from '@core/data/distress'
import { range } from '@core/numeric'
import { compare, tableTitled } from '../../../support/analyse'
import { normals } from '../../../support/data'
import { ALL_CRITERIA, gapOfCriterion, partialMoment } from '../../../support/definitions'

const tenths = (values) => values.map((value) => Math.round(value * 10) / 10)
const [A, B, M] = [1, 2, 3].map((seed) => tenths(normals(seed, 80, 0, 2)))
const rowsWhere = (holds) => range(80).filter(holds)
const on = (rows, values) => rows.map((row) => values[row])

test.each(ALL_CRITERIA)(
  'criterion %s is judged on the distress rows up to u, in the sample and in each window',
  async (criterion) => {
    const distress = { threshold: -1, assets: ['M'] }
    const { result } = await compare(
      { A, B, M },
      { criterion, series: ['A', 'B'], distress, resampling: { method: 'subsample', sizes: [6] } },
    )
    const statistic = (rows) =>
      gapOfCriterion(on(rows, A), on(rows, B), criterion, { high: -1 }) / Math.sqrt(rows.length)
    const all = rowsWhere((row) => M[row] <= -1)
    const windows = range(75)
      .map((start) => all.filter((row) => row >= start && row < start + 6))
      .filter((rows) => rows.length > 0)
    expect(windows.length).toBeLessThan(75)
    expect(result.observations).toBe(all.length)
    expect(result.pairs[0].statistic).toBeCloseTo(statistic(all), 6)
    expect(result.pairs[0].pValue).toBeCloseTo(
      windows.filter((rows) => statistic(rows) >= statistic(all) - 1e-9).length / windows.length,
      12,
    )
  },
)

test('by default the assets that the series are made of mark distress, ties included', async () => {
  const series = [{ name: 'Mix', weights: { A: 0.5, M: 0.5 } }, 'B']
  const { result, document } = await compare(
    { A, B, M },
    { series, distress: { threshold: A.find((value) => value > 1) } },
  )
  const { threshold, assets, rows, share } = result.distress
  const count = rowsWhere((row) => Math.max(A[row], B[row], M[row]) <= threshold).length
  expect([assets, rows, result.observations, share]).toEqual([['A', 'M', 'B'], 80, count, count / 80])
  expect(document.subtitle).toContain(`${count} of 80 monthly returns`)
})

test('the partial moments split between distress and calm', async () => {
  const { result } = await compare({ A, B }, { distress: { threshold: 0.5, target: -1 } })
  const { partialMoments, share } = result.distress
  const rows = rowsWhere((row) => Math.max(A[row], B[row]) <= 0.5)
  expect(partialMoments).toHaveLength(6)
  for (const { series, degree, overall, distress, calm, distressPart } of partialMoments) {
    expect(overall).toBeCloseTo(partialMoment({ A, B }[series], degree, -1), 12)
    expect(distress).toBeCloseTo(partialMoment(on(rows, { A, B }[series]), degree, -1), 12)
    expect(share * distress + (1 - share) * calm).toBeCloseTo(overall, 12)
    expect(distressPart).toBeCloseTo((share * distress) / overall, 12)
  }
})

test('several thresholds each give what they give alone, and one with too few rows is left out', async () => {
  const run = (threshold) => compare({ A, B }, { distress: { threshold }, resampling: { draws: 99 } })
  const [{ result, document }, { result: alone }] = await Promise.all([run([1, -3, 0]), run(0)])
  expect(result.distress.threshold).toBe(1)
  expect(result.distress.thresholds.map(({ threshold }) => threshold)).toEqual([1, 0])
  expect(result.distress.thresholds[1].pairs).toEqual(alone.pairs)
  expect(result.warnings.join()).toMatch(/Distress at -3.*so that threshold is left out/)
  expect(tableTitled(document, 'Each threshold').rows.map(([threshold]) => threshold)).toEqual(['0%', '1%'])
  expect(JSON.stringify(document)).toContain('P-value by distress threshold')
})

test('warns below 50 rows, and refuses below 10 with the threshold that would do', async () => {
  expect((await compare({ A, B }, { distress: { threshold: 0 } })).result.warnings.join()).toContain(
    'Below 50',
  )
  const tenth = range(80)
    .map((row) => Math.max(A[row], B[row]))
    .sort((x, y) => x - y)[9]
  await expect(compare({ A, B }, { distress: { threshold: tenth - 0.01 } })).rejects.toThrow(
    `to ${tenth} or more`,
  )
  expect(
    (await compare({ A, B }, { distress: { threshold: tenth } })).result.observations,
  ).toBeGreaterThanOrEqual(10)
})

test('the slider’s stops count the rows, and include the chosen threshold', () => {
  const condition = conditionOn([A, B].map((returns) => ({ name: '', returns: Float64Array.from(returns) })))
  const { rows, stops } = distressScale([condition], 0.123)
  expect(rows).toBe(80)
  expect(stops.map(({ threshold }) => threshold)).toContain(0.123)
  expect(new Set(stops.map(({ standing }) => standing)).size).toBe(3)
  for (const { threshold, count } of stops)
    expect(count).toBe(rowsWhere((row) => Math.max(A[row], B[row]) <= threshold).length)
})
