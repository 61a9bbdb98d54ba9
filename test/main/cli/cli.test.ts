import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { dominance } from '../../support/cli'
import { csvOf, month, normals, pricesOf } from '../../support/data'
import { scratchFolder } from '../../support/scratch'

const EXAMPLE = {
  study: 'resources/example/study.json',
  data: resolve('resources/example/simulated-funds.csv'),
}
const scratch = scratchFolder()
afterAll(scratch.remove)

const studyOf = (name, analyses, file = EXAMPLE.data) =>
  scratch.write(name, JSON.stringify({ version: 1, data: [{ file }], analyses }))
const PAIR = { kind: 'dominance', series: ['Value', 'Growth'] }

test('names a split with the correction to write, and the report states it once it is written', () => {
  const prices = pricesOf(normals(1, 59, 0, 1)).map((price, row) => (row < 30 ? price : price / 2))
  const file = scratch.write('split.csv', csvOf({ Alder: prices }))
  const analyses = [{ kind: 'describe', series: ['Alder'] }]
  const hinted = (text) => JSON.parse(/"corrections": (.*)/.exec(text)[1])
  const corrections = hinted(dominance('run', studyOf('split.json', analyses, file)).stderr)
  expect(corrections).toEqual([{ action: 'split', column: 'Alder', date: '2002-07', ratio: 2 }])
  expect(hinted(dominance('inspect', file).stdout)).toEqual(corrections)
  const study = scratch.write('mended.json', JSON.stringify({ data: [{ file, corrections }], analyses }))
  expect(dominance('run', study, '--out', `${study}.html`).stderr).not.toContain('Warning')
  const statements = readFileSync(`${study}.html`, 'utf8').match(
    /“Alder” is adjusted for a 2-for-1 split on 2002-07/g,
  )
  // In the footnote, the method and the table of corrections.
  expect(statements).toHaveLength(3)
})

test('prints the same bytes on one thread and on two, under every method', () => {
  const methods = [
    { method: 'iid' },
    { method: 'block' },
    { method: 'stationary' },
    { method: 'subsample', sizes: [40, 60] },
  ]
  const analyses = methods.flatMap((resampling) => [
    { kind: 'dominance', criterion: 1, series: { source: 0 }, riskFree: 'RF', to: '2004', resampling },
    {
      kind: 'efficiency',
      benchmark: 'Market',
      assets: ['Value', 'Growth', 'Defensive'],
      to: '2004',
      resampling,
    },
  ])
  const [one, two] = ['1', '2'].map(
    (threads) => dominance('run', studyOf('all.json', analyses), '--json', '--threads', threads).stdout,
  )
  expect(JSON.parse(one).results).toHaveLength(8)
  expect(two).toBe(one)
})

test('a study of simulations alone needs no data, and is written in every format', () => {
  const study = scratch.write(
    'alone.json',
    JSON.stringify({ analyses: [{ kind: 'simulation', sampleSizes: [30], replications: 10 }] }),
  )
  const targets = ['pdf', 'docx', 'xlsx', 'dominance'].map((format) => scratch.path(`alone.${format}`))
  const { stdout, status } = dominance('run', study, ...targets.flatMap((target) => ['--out', target]))
  expect([status, stdout]).toEqual([0, expect.stringContaining('rejects a true claim')])
  expect(dominance('run', targets[3]).stdout).toBe(stdout)
})

const BUILT = { kind: 'portfolio', name: 'Safe', assets: ['Value', 'Growth', 'Defensive'], to: '2009' }

test('a built portfolio can be named as a series by any other analysis', () => {
  const analyses = [
    { kind: 'dominance', series: ['Safe', 'Market'] },
    BUILT,
    { kind: 'efficiency', benchmark: 'Safe', assets: ['Value'], from: '2010' },
  ]
  const [pair, built, efficiency] = JSON.parse(
    dominance('run', studyOf('built.json', analyses), '--json').stdout,
  ).results
  expect(pair.mixes).toEqual([built.series])
  expect(efficiency.mixes).toEqual([built.series])
  expect(pair.warnings.join()).toContain('“Safe” were fitted to rows')
  expect(efficiency.warnings.join()).not.toContain('fitted')
})

test.each([
  [[BUILT, { ...BUILT, objective: 'variance' }], 'Two portfolios are named “Safe”'],
  [[{ ...BUILT, minimumMean: 50 }], 'The portfolio “Safe” cannot be built. No portfolio meets'],
  [
    [
      { ...BUILT, benchmark: 'Ring' },
      { ...BUILT, name: 'Ring', benchmark: 'Safe' },
    ],
    'There is no series “Safe”',
  ],
])('a named portfolio that is unusable is the user’s to fix %#', (portfolios, message) => {
  const { status, stderr } = dominance(
    'run',
    studyOf('unusable.json', [{ kind: 'describe', series: ['Safe'] }, ...portfolios]),
  )
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)])
})

test('runs the example, prints its verdicts and writes each report', () => {
  const [html, json] = ['report.html', 'results.json'].map(scratch.path)
  const { status, stdout, stderr } = dominance('run', EXAMPLE.study, '--out', html, '--out', json)
  expect(status).toBe(0)
  expect(stdout).toContain('Some risk-averse investors prefer Defensive to Growth')
  expect(stderr).toContain('Analysis 2 of 2')
  const [{ statistic }] = JSON.parse(readFileSync(json, 'utf8')).results
  expect(readFileSync(html, 'utf8')).toContain(`statistic ${statistic.toPrecision(4)}`)
})

test('inspect shows how a file is read', () => {
  expect(dominance('inspect', EXAMPLE.data).stdout).toContain('420 rows, monthly, 1990-01 to 2024-12')
  expect(JSON.parse(dominance('inspect', EXAMPLE.data, '--json').stdout)).toMatchObject({
    defaultTable: 0,
    warnings: [],
    tables: [
      {
        rows: 420,
        series: expect.arrayContaining([
          expect.objectContaining({ name: 'RF', values: 'percent', missing: 0 }),
        ]),
      },
    ],
  })
})

test('inspect and a study take the same settings, and an error names the one to add', () => {
  const rows = normals(1, 30, 0, 4).map(
    (value, row) => `${month(row)}-01,${month(row + 1)}-01,${value},${row - 9.5}`,
  )
  const file = scratch.write('periods.csv', ['From,To,A,B', ...rows].join('\n'))
  const placed = JSON.parse(
    dominance('inspect', file, '--date-column', 'To', '--range', 'B1:C13', '--json').stdout,
  )
  expect(placed.tables).toMatchObject([{ rows: 12, firstDate: '2000-02-01', series: [{ name: 'A' }] }])
  const run = (settings) => {
    const study = {
      version: 1,
      data: [{ file, ...settings }],
      analyses: [{ kind: 'describe', series: ['A'] }],
    }
    return dominance('run', scratch.write('periods.json', JSON.stringify(study)), '--json')
  }
  expect(run({})).toMatchObject({ status: 2, stderr: expect.stringContaining('(dateColumn)') })
  expect(JSON.parse(run({ dateColumn: 'From', frequency: 'quarterly' }).stdout).results).toMatchObject([
    { observations: 10, frequency: 'quarterly' },
  ])
})

test.each([
  ['a range that is none', ['inspect', EXAMPLE.data, '--range', 'all'], /range must be a range of cells/],
  ['a missing study', ['run', 'nowhere.json'], /nowhere.json cannot be read/],
  ['a missing data file', ['run', studyOf('a.json', [PAIR], 'gone.csv')], /gone.csv cannot be read/],
  ['a data file given as the study', ['run', EXAMPLE.data], /is not a study/],
  ['a folder', ['inspect', 'resources'], /is a folder/],
  [
    'an unknown series',
    ['run', studyOf('b.json', [PAIR, { ...PAIR, riskFree: 'rf' }])],
    /Analysis 2 of 2 .* Did you mean “RF”/,
  ],
  ['an unknown report format', ['run', EXAMPLE.study, '--out', 'report.xyz'], /\.html or \.json/],
  [
    'a report over the study',
    ['run', studyOf('c.json', [PAIR]), '--out', scratch.path('c.json')],
    /would overwrite/,
  ],
  ['no threads', ['run', EXAMPLE.study, '--threads', '0'], /whole number from 1/],
])('exits with 2 and no stack trace for %s', (_, words, message) => {
  const { status, stdout, stderr } = dominance(...words)
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' })
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/^\s+at /m)
})
