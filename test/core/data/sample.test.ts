import { expect, test } from 'vitest'
import { previewOf } from '@core/data/preview'
import { csvOf, normals, read, sampleOfFiles, sourceOf } from '../../support/data'
import { close } from '../../support/matchers'

const [A, B] = [1, 2].map((seed) => normals(seed, 60, 0.5, 4))
const RF = A.map((_, row) => 0.2 + row / 1000)
const withGaps = (values, ...rows) => values.map((value, row) => (rows.includes(row) ? '' : value))

const sampleOf = (contents, list, options = {}, entry = {}) =>
  sampleOfFiles(
    contents.map((content) => [content, entry]),
    list,
    options,
  )

test('percent, decimal, gross and prices give the same returns', async () => {
  const prices = [50]
  for (const value of A.slice(1)) prices.push(prices.at(-1) * (1 + value / 100))
  const files = [
    { P: A },
    { D: A.map((value) => value / 100) },
    { G: A.map((value) => 1 + value / 100) },
    { Close: prices },
  ]
  const { returns, summary } = await sampleOf(
    files.map((columns) => csvOf(columns)),
    ['P', 'D', 'G', 'Close'],
  )
  for (const series of Object.values(returns)) expect(series).toEqual(close(A.slice(1)))
  expect(summary.from).toBe('2000-02')
})

test('joins month starts to months, and takes both bounds as inclusive', async () => {
  const byDay = csvOf({ B }, 3).replace(/^(\d{4}-\d\d)/gm, '$1-01')
  const { returns, summary } = await sampleOf([byDay, csvOf({ A })], ['B', 'A'], {
    from: '2000-05-31',
    to: '2001',
  })
  expect(returns).toEqual({ B: B.slice(1, 21), A: A.slice(4, 24) })
  expect(summary).toMatchObject({ from: '2000-05', to: '2001-12', observations: 20 })
})

test('subtracts the risk-free rate from all but excess returns, also inside a mix', async () => {
  const mix = { name: 'Mix', weights: { A: 0.25, 'Mkt-RF': 0.75 } }
  const { returns, warnings } = await sampleOf([csvOf({ A, 'Mkt-RF': B, RF })], ['A', 'Mkt-RF', 'Mkt', mix], {
    riskFree: 'RF',
  })
  const excess = A.map((value, row) => value - RF[row])
  expect(returns).toEqual({
    A: close(excess),
    'Mkt-RF': B,
    Mkt: close(B),
    Mix: close(excess.map((value, row) => value / 4 + 0.75 * B[row])),
  })
  expect(warnings).toEqual([])
})

test('drops rows or series for gaps in the series used, and says which', async () => {
  const content = csvOf({ A, B: withGaps(B, 0, 7), Unused: withGaps(A, 9) })
  const byRows = await sampleOf([content], ['A', 'B'])
  expect(byRows.summary).toMatchObject({ observations: 58, dropped: { rows: 2, series: [] } })
  expect(byRows.warnings).toEqual([expect.stringMatching(/2 rows .* “B”/)])
  const bySeries = await sampleOf([content], ['A', 'B'], { missing: 'dropSeries' })
  expect(bySeries.summary).toMatchObject({ observations: 60, dropped: { rows: 0, series: ['B'] } })
  expect(
    (await sampleOf([content], ['A', 'B'], { missing: 'dropSeries', from: '2001' })).summary.dropped.series,
  ).toEqual([])
})

test('a price change across a missing month is no return, but one across a holiday is', async () => {
  const monthly = await sourceOf('Date,Close\n2000-01,10\n2000-02,11\n2000-04,12\n2000-05,15\n2000-06,30')
  expect([...monthly.series[0].returns]).toEqual([expect.closeTo(10, 9), NaN, 25, 100])
  const daily = await sourceOf('Date,Close\n2000-01-03,10\n2000-01-04,null\n2000-01-05,15\n2000-01-06,30')
  expect([...daily.series[0].returns]).toEqual([50, 100])
})

test('a whole source leaves out the risk-free rate and counts', async () => {
  const content = csvOf({ A, B, RF, Volume: A.map((_, row) => 1000 + row * row) })
  expect(Object.keys((await sampleOf([content], { source: 0 }, { riskFree: 'RF' })).returns)).toEqual([
    'A',
    'B',
  ])
})

test('a file of quotes is offered as its adjusted close, under the file’s name', async () => {
  const quotes = await read(
    'Date,Open,High,Low,Close,Adj Close,Volume\n2020-01-02,9,11,8,10,5,100\n2020-01-03,9,11,8,10,6,200',
  )
  const preview = previewOf({ file: 'ACME.csv' }, quotes)
  expect(preview.suggestedColumns).toEqual({ 'Adj Close': 'ACME' })
  expect(preview.columns[4].meanReturn).toBeCloseTo(20, 9)
})

test.each([
  [
    'excess against total returns',
    [csvOf({ A, 'Mkt-RF': B, RF })],
    ['A', 'Mkt-RF'],
    {},
    /Excess returns .* riskFree|Subtract the risk-free/,
  ],
  [
    'weights that do not add up',
    [csvOf({ A, B })],
    [{ name: 'M', weights: { A: 40, B: 60 } }],
    {},
    /add up to 10000%/,
  ],
  [
    'a yearly rate',
    [csvOf({ A, RF: RF.map((value) => value * 12) })],
    ['A'],
    { riskFree: 'RF' },
    /“RF” comes to 33% a year.*yearlyPercent/,
  ],
  [
    'very different sizes',
    [csvOf({ A, B: B.map((value) => value / 100) })],
    ['A', 'B'],
    {},
    /“A” varies \d+ times/,
  ],
  [
    'a date that one file lacks',
    [csvOf({ A }), csvOf({ B }).replace(/2001-03.*\n/, '')],
    ['A', 'B'],
    {},
    /f0.csv: left out 1 date .* 2001-03/,
  ],
  ['a skipped month', [csvOf({ A }).replace(/2001-03.*\n/, '')], ['A'], {}, /1 gap, first after 2001-02/],
])('warns of %s', async (_, contents, list, options, message) => {
  expect((await sampleOf(contents, list, options, { values: 'percent' })).warnings.join('\n')).toMatch(
    message,
  )
})

test.each([
  [
    'an unknown series',
    [csvOf({ Value: A })],
    ['valeu'],
    {},
    {},
    /no series “valeu” in f0.csv. Did you mean “Value”/,
  ],
  ['a name in two files', [csvOf({ A }), csvOf({ A })], ['A'], {}, {}, /f0.csv and f1.csv.*columns/],
  ['an unknown source', [csvOf({ A })], { source: 1 }, {}, {}, /no source 1/],
  [
    'no shared dates',
    [csvOf({ A }), csvOf({ B }, 100)],
    ['A', 'B'],
    {},
    {},
    /share no dates: f0.csv covers 2000-01 to 2004-12/,
  ],
  [
    'two frequencies',
    [csvOf({ A }), 'Y,B\n2000,-9\n2001,12\n2002,5'],
    ['A', 'B'],
    {},
    {},
    /f0.csv is monthly but f1.csv is annual/,
  ],
  [
    'a period outside the data',
    [csvOf({ A })],
    ['A'],
    { from: '2030' },
    {},
    /holds no rows.*2000-01 to 2004-12/,
  ],
  ['a reversed period', [csvOf({ A })], ['A'], { from: '2003', to: '2001' }, {}, /Swap them/],
  ['too few rows', [csvOf({ A })], ['A'], { to: '2000-09' }, {}, /9 complete rows.*at least 10/],
  ['a constant series', [csvOf({ A, C: A.map(() => 0.3) })], ['C'], {}, {}, /“C” is constant/],
  [
    'the rate less itself',
    [csvOf({ A, RF })],
    ['RF'],
    { riskFree: 'RF' },
    {},
    /constant .* once “RF” is subtracted/,
  ],
  ['an unclear unit', [csvOf({ RF })], ['RF'], {}, {}, /unit of “RF” in f0.csv .*values/],
  [
    'a negative price',
    [csvOf({ A })],
    ['A'],
    {},
    { values: 'price' },
    /read as prices, but is -[\d.]+ at 2000-/,
  ],
  ['an unknown column', [csvOf({ Close: A })], ['X'], {}, { columns: { Clse: 'X' } }, /Did you mean “Close”/],
  ['an unknown table', [csvOf({ A })], ['A'], {}, { table: 3 }, /f0.csv has 1 table/],
])('refuses %s', async (_, contents, list, options, entry, message) => {
  await expect(sampleOf(contents, list, options, entry)).rejects.toThrow(message)
})
