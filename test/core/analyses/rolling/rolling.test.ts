import { expect, test } from 'vitest'
import { analysisOf } from '@core/analyses/all'
import { analysisSchema } from '@core/analyses/registry'
import { windowRowsOf } from '@core/analyses/rolling/windows'
import { dateAt } from '@core/document/charts'
import { verdictsOf } from '@core/document/model'
import { plotsOf } from '@core/report/chartData'
import { analyse, compare, inThisThread, tableTitled } from '../../../support/analyse'
import { csvOf, month, normals, sourceOf } from '../../../support/data'
import { ALL_CRITERIA } from '../../../support/definitions'

const COLUMNS = { A: normals(1, 100, 0.5, 3), B: normals(2, 100, 1, 4), C: normals(3, 100, 0.5, 2) }
const CHALLENGE = { benchmark: 'A', assets: ['B', 'C'] }
const PAIR = { kind: 'dominance', series: ['A', 'B'] }
/** A is far ahead for five years, and then far behind. */
const TURNING = { A: normals(1, 120).map((value, row) => value + (row < 60 ? 3 : -3)), B: normals(2, 120) }

const chartOf = (document) => document.blocks.find(({ charts }) => charts).charts[0]

test.each([
  ...ALL_CRITERIA.map((criterion) => ({ ...PAIR, criterion })),
  ...ALL_CRITERIA.map((criterion) => ({ kind: 'efficiency', criterion, ...CHALLENGE })),
  { kind: 'admissibility', ...CHALLENGE },
  { kind: 'admissibility', test: 'lintonPostWhang', resampling: { sizes: [45] }, ...CHALLENGE },
  { ...PAIR, series: ['A', 'B', 'C'], riskFree: undefined, resampling: { method: 'subsample' } },
  { ...PAIR, distress: { threshold: [2, 3] } },
  { ...PAIR, residuals: { factors: ['C'], garch: true } },
  { ...PAIR, paired: false },
])('a window is the test of its own dates, field for field: %j', async (given) => {
  const settings = { resampling: { draws: 24 }, ...given }
  const { result } = await analyse(COLUMNS, { ...settings, rolling: { window: 60, step: 35 } })
  expect(result.windows.map(({ from, to }) => [from, to])).toEqual([
    [month(0), month(59)],
    [month(35), month(94)],
  ])
  const alone = await analyse(COLUMNS, { ...settings, from: month(35), to: month(94) })
  expect(result.windows[1]).toEqual({
    ...alone.result,
    focus: undefined,
    curves: undefined,
    distribution: undefined,
    worth: undefined,
    growth: undefined,
  })
})

test('the result’s own fields stay those of the whole period', async () => {
  const [plain, rolled] = [await compare(COLUMNS), await compare(COLUMNS, { rolling: { window: 95 } })]
  expect(rolled.result).toMatchObject({
    ...plain.result,
    warnings: expect.anything(),
    rolling: { step: 1, count: 6 },
  })
  expect(rolled.verdict.sentence).toBe(plain.verdict.sentence)
  expect(tableTitled(rolled.document, 'Every pair, by').rows).toHaveLength(3)
})

test('shows when the verdict turns, and plots p against the dates with the level', async () => {
  const { document, result } = await compare(TURNING, {
    rolling: { window: 30, step: 30 },
    resampling: { draws: 99 },
  })
  expect(tableTitled(document, 'Spells').rows.map((row) => [row[2], row[3], row[0]])).toEqual([
    [month(29), month(59), 'show only that some prefer A'],
    [month(89), month(119), 'show only that some prefer B'],
  ])
  expect(verdictsOf(document)[1].sentence).toBe(
    'The whole period’s verdict recurs in 0 of 4 windows of 30 rows.',
  )
  const chart = chartOf(document)
  expect(chart.option.series[0].markLine.data[0].yAxis).toBe(0.05)
  expect(plotsOf(chart)[0].lines[0].points.map(([time, value]) => [dateAt(time), value])).toEqual(
    result.windows.map(({ to, pairs }) => [`${to}-01`, pairs[0].pValue]),
  )
})

test('a window that shows dominance bears out a whole period in which only some prefer that series', async () => {
  const B = normals(2, 200, 0, 3)
  const A = normals(1, 200, 0, 0.3).map((noise, row) => B[row] + noise + (row < 100 ? 3 : 1.5))
  const { document, result } = await compare(
    { A: A.with(150, -40), B },
    { rolling: { window: 100, step: 100 } },
  )
  expect([result, result.windows[0]].map(({ pairs }) => [pairs[0].shown, pairs[1].rejected])).toEqual([
    [false, true],
    [true, true],
  ])
  expect(verdictsOf(document)[1].sentence).toContain('verdict, or a stronger one, recurs in all 2 windows')
})

test('windows count the rows that are left, and keep the whole period’s series', async () => {
  const gapped = { ...COLUMNS, C: COLUMNS.C.map((value, row) => (row === 5 ? '' : value)) }
  const rolling = { window: 50, step: 49 }
  const byRows = (await compare(gapped, { rolling })).result.windows
  expect(byRows.map(({ to, observations, dropped }) => [to, observations, dropped.rows])).toEqual([
    [month(50), 50, 1],
    [month(99), 50, 0],
  ])
  const bySeries = (await compare(gapped, { rolling, missing: 'dropSeries' })).result.windows
  expect(bySeries.map(({ series }) => series.join())).toEqual(['A,B', 'A,B'])
})

test('a window that cannot be tested is named, and the others go on', async () => {
  const settings = { distress: { threshold: 0.5 }, rolling: { window: 60, step: 60 } }
  const { result, document } = await compare(TURNING, settings)
  expect(result.windows.map(({ from }) => from)).toEqual([month(60)])
  expect(result.skippedWindows).toEqual([
    { from: month(0), to: month(59), reason: expect.stringContaining('at least 10') },
  ])
  expect(result.warnings.join()).toContain('Left out 1 window on which the test cannot run')
  expect(chartOf(document).caption).toContain('could not be tested')
})

test('a warning of many windows is given once, and no valid verdict is claimed without recentring', async () => {
  const { result, document } = await compare(TURNING, {
    rolling: { window: 20, step: 20 },
    resampling: { recentre: false, draws: 99 },
  })
  expect(result.warnings.filter((text) => text.includes('only 20 rows'))).toEqual([
    expect.stringMatching(/^In 6 windows, first 2000-01/),
  ])
  expect(verdictsOf(document)[1].sentence).toContain('No valid verdict')
})

test('windows arrive in order of time, whichever is done first', async () => {
  const partials = []
  let delay = 12
  const run = async (task, input) => {
    if (task.name.endsWith('windows')) await new Promise((resolve) => setTimeout(resolve, (delay += 19) % 30))
    return inThisThread.run(task, input)
  }
  const options = analysisSchema.parse({
    ...PAIR,
    rolling: { window: 50, step: 10 },
    resampling: { draws: 19 },
  })
  const { compute, present } = analysisOf('dominance')
  const result = await compute(options, [await sourceOf(csvOf(COLUMNS))], {
    run,
    progress: (_, soFar) => partials.push(soFar()),
  })
  for (const { windows } of partials) expect(windows).toEqual(result.windows.slice(0, windows.length))
  expect(verdictsOf(present(partials[0]))[1].sentence).toBe(
    'No verdict on the windows yet: 0 of 6 are tested.',
  )
})

test('undated rows are plotted by number', async () => {
  const text = ['A,B', ...COLUMNS.A.map((value, row) => `${value},${COLUMNS.B[row]}`)].join('\n')
  const { compute, present } = analysisOf('dominance')
  const options = analysisSchema.parse({ ...PAIR, rolling: { window: 50, step: 50 } })
  const result = await compute(
    options,
    [await sourceOf(text, { values: 'percent', dateColumn: 'none' })],
    inThisThread,
  )
  expect(chartOf(present(result)).option.series[0].data.map(([row]) => row)).toEqual([50, 100])
})

test.each([
  [{ rolling: { window: 101 } }, 'longer than the 100 that there are'],
  [
    { rolling: { window: 20, step: 40 }, resampling: { blockSize: 15 } },
    'No window (rolling.window) can be tested. In the first, 2000-01 to 2001-08: A block size',
  ],
])('refuses %j', async (settings, message) => {
  await expect(compare(COLUMNS, settings)).rejects.toThrow(message)
})

test('refuses independent samples on different rows, and too many windows with the step that would do', async () => {
  const shorter = { A: COLUMNS.A, B: COLUMNS.B.map((value, row) => (row < 20 ? '' : value)) }
  await expect(compare(shorter, { paired: false, rolling: { window: 30 } })).rejects.toThrow(
    'cover different rows',
  )
  expect(() => windowRowsOf({ window: 100, step: 2 }, 30_100, 2)).toThrow(
    'Raise the step (rolling.step) to 4 or more',
  )
  expect(windowRowsOf({ window: 100, step: 4 }, 30_100, 2)).toHaveLength(7501)
  expect(() => windowRowsOf({ window: 100, step: 3 }, 30_100, 2)).toThrow('10,001 windows')
})
