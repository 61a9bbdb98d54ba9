import { expect, test } from 'vitest'
import { excelFormatOf, formatCell } from '@core/document/format'
import { cautionsOf } from '@core/document/model'
import { buildReport } from '@core/report/buildReport'
import { writeHtml } from '@core/report/html'
import { analyse, compare, simulate, tableTitled } from '../../../support/analyse'
import { normals } from '../../../support/data'

const [A, B] = [normals(1, 200, 0.5, 3), normals(2, 200, 0, 3)]
const resampling = { draws: 199 }

test.each([
  ['add up to 105%', { A, B }, { series: ['A', { name: 'Mix', weights: { A: 0.5, B: 0.55 } }] }],
  ['Left out 60 rows', { A: A.map((value, row) => (row < 60 ? '' : value)), B }, {}],
  ['subsample sizes disagree', { A, B }, { resampling: { method: 'subsample', sizes: [3, 20, 60, 100] } }],
  [
    'add up to 90%',
    { A, B },
    { series: ['A', { name: 'Mix', weights: { B: 0.9 } }], rolling: { window: 100, step: 100 } },
  ],
])(
  'the warning “%s” stands in full under the headline, and in a report’s summary',
  async (words, columns, settings) => {
    const { result, document } = await compare(columns, { resampling, ...settings })
    const warning = result.warnings.find((text) => text.includes(words))
    expect(document.blocks[1].notes).toContain(warning)
    expect(writeHtml(buildReport([{ document }, { document }])).split('<main>')[0]).toContain(warning)
  },
)

test.each([
  { kind: 'dominance', series: ['A', 'B'], referencePoint: 1, resampling: { sizes: [30] } },
  {
    kind: 'dominance',
    series: ['A', 'B'],
    contactSet: true,
    resampling: { method: 'subsample', sizes: [50] },
  },
  { kind: 'portfolio', assets: ['A', 'B'], objective: 'variance', degree: 2 },
])('a setting without effect is only a remark: %j', async (settings) => {
  const { result, document } = await analyse({ A: A.map((value) => value + 2), B }, settings)
  expect(result.warnings).not.toEqual([])
  expect(cautionsOf(document)).toEqual([])
  expect(document.blocks.find(({ type }) => type === 'notes').notes).toEqual(result.warnings)
})

test('a p that no subsample reaches is given as below one subsample’s share', async () => {
  const settings = { resampling: { method: 'subsample', sizes: [51] } }
  const { result, document } = await compare({ A: A.map((value) => value + 4), B }, settings)
  expect(result.pairs[1].pValue).toBe(0)
  expect(formatCell(tableTitled(document, 'Tests at').rows[1][1])).toBe('< 0.0067')
  expect(writeHtml(buildReport([{ document }]))).not.toMatch(/0\.0000\b/)
})

test.each([
  ['decimal', -0.004, '0.00'],
  ['share', -0.0004, '0.0%'],
  ['fineShare', -0.00004, '0.00%'],
])('a %s that rounds to 0 has no sign, on screen or in Excel', (format, value, text) => {
  expect(formatCell({ value, format })).toBe(text)
  expect(excelFormatOf({ value, format })).toMatch(/^([^;-]+);\1$/)
})

const rateOf = ({ statements }, words) => statements.find(({ statement }) => statement.includes(words))

test('bonds are seldom called better than stocks, and a better fund mostly is', async () => {
  const settings = { design: 'twoFunds', sampleSizes: [240], replications: 100, resampling }
  const { result, verdict } = await simulate(settings)
  expect(rateOf(result, 'A is shown')).toMatchObject({ truth: 'false' })
  expect(rateOf(result, 'headline').rate).toBeLessThan(0.05)
  expect(verdict.sentence).toContain('the headline says something false in')
  const parameters = { meanOfA: 0.9, deviationOfA: 3.4, meanOfB: 0.5, deviationOfB: 4, correlation: 0.9 }
  const better = (await simulate({ ...settings, parameters })).result
  expect(rateOf(better, 'A is shown')).toMatchObject({ truth: 'true' })
  expect(rateOf(better, 'A is shown').rate).toBeGreaterThan(0.7)
})

test('the lab counts a false headline and a wrong side where a test is made to give them', async () => {
  // Single rows ignore autocorrelation, and so reject far too often.
  const { result, verdict } = await simulate({
    design: 'autoregressiveTwins',
    parameters: { autocorrelation: 0.8 },
    sampleSizes: [100],
    replications: 60,
    resampling: { method: 'iid', draws: 99 },
  })
  expect(rateOf(result, 'headline').rate).toBeGreaterThan(0.35)
  expect(rateOf(result, 'wrong side').rate).toBeGreaterThan(0.35)
  expect(verdict.tone).toBe('caution')
})
