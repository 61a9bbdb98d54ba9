import { describe, expect, test } from 'vitest'
import { inspect } from '@core/data/inspection'
import { previewOf } from '@core/data/preview'
import {
  csvOf,
  datedCsvOf,
  garchReturns,
  normals,
  pricesOf,
  read,
  sampleOfFiles,
  sourceOf,
} from '../../../support/data'
import { monthEnd, textOf, weekdays } from '../../../support/files'
import { close } from '../../../support/matchers'

const DAYS = weekdays('2023-01-02', '2023-05-19')
const [A, B] = [1, 2].map((seed) => normals(seed, DAYS.length - 1, 0, 1.5))
const [PA, PB] = [A, B].map((returns) => pricesOf(returns))
const MONTHS = Array.from({ length: 61 }, (_, row) => monthEnd(row))
const M = normals(3, 61, 0.5, 4)
const from = (row, factor, values) => values.map((value, at) => (at >= row ? value * factor : value))
const without = (values, first, count) => values.toSpliced(first, count)

/** Each gives a file, the warning, and the returns of A once its remedy is taken. */
const FAULTS = {
  'a split': [
    datedCsvOf(DAYS, { A: from(50, 1 / 2, PA), B: PB }),
    /^“A” falls by \d\d% on 2023-03-13, as after a 2-for-1 split/,
    A,
  ],
  'a 3-for-2 split': [datedCsvOf(DAYS, { A: from(50, 2 / 3, PA) }), /3-for-2 split/, A],
  'a reverse split': [datedCsvOf(DAYS, { A: from(50, 10, PA) }), /1-for-10 reverse split/, A],
  'a change to pounds': [
    datedCsvOf(DAYS, { A: from(50, 0.01, PA) }),
    /on 2023-03-13, as after a change from pence to pounds/,
    A,
  ],
  'one price in pence': [
    datedCsvOf(DAYS, { A: PA.with(50, 100 * PA[50]) }),
    /pounds to pence.*; “A” falls .* on 2023-03-14/,
    A,
  ],
  'a split in returns': [
    datedCsvOf(DAYS.slice(1), { A: A.with(49, (100 + A[49]) / 4 - 100) }),
    /4-for-1 split/,
    A,
  ],
  'a split in monthly prices': [
    datedCsvOf(MONTHS, { A: from(30, 1 / 2, pricesOf(M)) }),
    /on 2022-07-31, as after a 2-for-1/,
    M.slice(0, 60),
  ],
  'a frozen price': [
    datedCsvOf(DAYS, { A: PA.slice().fill(PA[39], 40, 60) }),
    /^“A” keeps one price from 2023-02-27 to 2023-03-24 \(20 rows\)\. If it was suspended/,
    without(A, 39, 21),
  ],
  'a price that is repeated after the end': [
    datedCsvOf(DAYS, { A: PA.slice().fill(PA[79], 80) }),
    /keeps one price from 2023-04-24/,
    A.slice(0, 79),
  ],
  'zeros before a launch': [
    datedCsvOf(MONTHS, { A: M.slice().fill(0, 0, 6) }),
    /^“A” has returns of exactly zero from 2020-01-31 to 2020-06-30 \(6 rows\)\. If it did not exist yet/,
    M.slice(6),
  ],
  'one price before a launch': [
    datedCsvOf(DAYS, { A: PA.slice().fill(PA[8], 0, 8) }),
    /If it did not exist yet/,
    A.slice(8),
  ],
  'a last month that is only begun': [
    datedCsvOf(MONTHS.with(60, '2025-01-06'), { A: M, B: M.toReversed() }),
    /^f0.csv ends with part of a month: 2025-01-06 is only 6 days after the row before/,
    M.slice(0, 60),
  ],
  'a last month that is begun, among first days': [
    datedCsvOf(
      MONTHS.map((date, row) => `${date.slice(0, 8)}${row < 60 ? '01' : '09'}`),
      { A: M },
    ),
    /2025-01-09 is only 9 days into it/,
    M.slice(0, 60),
  ],
  'a first price inside a month': [
    datedCsvOf(
      MONTHS.with(0, '2020-02-20')
        .with(1, '2020-03-01')
        .map((date, row) => (row < 2 ? date : `${monthEnd(row + 1).slice(0, 8)}01`)),
      { A: pricesOf(M) },
    ),
    /starts with part of a month: 2020-02-20/,
    M.slice(1, 60),
  ],
  'prices without their dividends': [
    datedCsvOf(DAYS, { A: from(50, 0.98, PA), 'Adj A': PA }),
    /^“A” leaves out the dividends that “Adj A” has, about 5.1% a year, first on 2023-03-13/,
    A,
  ],
}

describe.each(Object.entries(FAULTS))('%s', (_, [content, message, mended]) => {
  test('is named and left as it is, and its remedy gives the true returns and is stated', async () => {
    const { warnings, summary } = await sampleOfFiles([content], ['A'])
    expect(warnings).toEqual([expect.stringMatching(message)])
    expect(summary.corrected).toBeUndefined()
    const corrections = summary.remedies.flatMap(({ steps }) => steps.map(({ correction }) => correction))
    const after = await sampleOfFiles([[content, { corrections }]], ['A'])
    expect(after.returns.A).toEqual(close(mended))
    expect(after.summary.remedies).toBeUndefined()
    expect(after.summary.corrected).toHaveLength(corrections.length)
  })

  test('is in the preview and in the inspection, and can be confirmed as right', async () => {
    const imported = await read(content)
    expect(inspect(imported, 'f0.csv').warnings[0]).toMatch(message)
    const { suspicions } = previewOf({ file: 'f0.csv' }, imported).columns[0]
    const corrections = suspicions.map(({ confirmation }) => confirmation)
    const [before, after] = await Promise.all(
      [{}, { corrections }].map((entry) => sampleOfFiles([[content, entry]], ['A'])),
    )
    expect(after).toMatchObject({ warnings: [], returns: before.returns })
    expect(after.summary.corrected[0]).toMatch(/confirmed as right/)
  })
})

test('a result warns only of the series and the rows that it uses', async () => {
  const [content] = FAULTS['a split']
  expect((await sampleOfFiles([content], ['B'])).warnings).toEqual([])
  const warningsUpTo = async (to) => (await sampleOfFiles([content], ['A'], { to })).warnings.join()
  expect(await warningsUpTo('2023-03-10')).not.toContain('split')
  expect(await warningsUpTo('2023-03-13')).toContain('split')
})

test('a split is found and mended in the days, also where they are compounded to months', async () => {
  const [content] = FAULTS['a split']
  const [series] = (await sourceOf(content, { frequency: 'monthly' })).series
  const corrections = series.suspicions.map(({ correction }) => correction)
  const [mended] = (await sourceOf(content, { frequency: 'monthly', corrections })).series
  const [february, march] = ['2023-02-28', '2023-03-31'].map((day) => PA[DAYS.indexOf(day)])
  expect(mended.returns[1]).toBeCloseTo(100 * (march / february - 1), 9)
})

test('all the zero prices of a table are named in one message', async () => {
  const content = datedCsvOf(DAYS, { A: PA.with(5, 0).with(70, 0), B: PB.slice().fill(0, 0, 3) })
  await expect(sampleOfFiles([content], ['A'])).rejects.toThrow(
    '“A” is read as prices, but is 0 at 2023-01-09 and 0 at 2023-04-10; “B” is read as prices, but is 0 from 2023-01-02 to 2023-01-04.',
  )
  const corrections = [{ action: 'positiveOnly', column: 'A' }]
  const { returns } = await sampleOfFiles([[content, { corrections }]], ['A'])
  expect(pricesOf(returns.A)).toEqual(close(without(without(PA, 70, 1), 5, 1)))
})

test('columns that change places are one break, and no splits', async () => {
  const all = [1, 4, 16, 64, 256, 1024].map((start, seed) => pricesOf(normals(seed, 99, 0, 1), 30 * start))
  const columns = all.map((prices, at) => [`S${at}`, [...all[5 - at].slice(0, 30), ...prices.slice(30)]])
  const content = datedCsvOf(DAYS, Object.fromEntries(columns))
  const { warnings, summary } = await sampleOfFiles([content], { source: 0 })
  expect(warnings[0]).toMatch(/has a break on 2023-02-13: 3 prices more than halve and 3 more than double/)
  const corrections = summary.remedies.flatMap(({ steps }) => steps.map(({ correction }) => correction))
  expect(await sampleOfFiles([[content, { corrections }]], { source: 0 })).toMatchObject({
    warnings: [],
    summary: { from: '2023-02-14' },
  })
})

test('a column of dividends is pointed out, unless the prices allow for it', async () => {
  const Dividends = DAYS.map((_, row) => (row === 50 ? 0.5 : 0))
  const warningsOf = async (columns) =>
    (await sampleOfFiles([datedCsvOf(DAYS, columns)], [Object.keys(columns)[0]])).warnings
  expect(await warningsOf({ NAV: PA, Dividends })).toEqual([
    expect.stringMatching(/“NAV” may leave out the dividends .* 2023-03-13/),
  ])
  expect(await warningsOf({ 'Adj Close': PA, Dividends })).toEqual([])
  expect(await warningsOf({ Index: PA, 'High Dividend': PB })).toEqual([])
})

test.each([
  [
    'headings',
    [datedCsvOf(DAYS, { 'A (USD)': PA }), datedCsvOf(DAYS, { 'B in €': PB })],
    ['A (USD)', 'B in €'],
  ],
  [
    'a row',
    [
      datedCsvOf(DAYS, { A: PA, B: PB })
        .replace('\n', '\nCURRENCY,U$,E\n')
        .replace('Date,A,B\nCURRENCY,U$,E', 'CURRENCY,U$,E\nDate,A,B'),
    ],
    ['A', 'B'],
  ],
  [
    'a column',
    [
      textOf([
        ['Date', 'Fund', 'Currency', 'Price'],
        ...DAYS.flatMap((day, row) => [
          [day, 'A', 'USD', PA[row]],
          [day, 'B', 'EUR', PB[row]],
        ]),
      ]),
    ],
    ['A', 'B'],
  ],
])('currencies that differ in %s are named', async (_, files, names) => {
  expect((await sampleOfFiles(files, names)).warnings).toContainEqual(
    expect.stringMatching(/different currencies: USD \(“A.*EUR \(“B/),
  )
  expect((await sampleOfFiles(files, [names[0]])).warnings.join()).not.toContain('currencies')
})

test('a correction that fits no row says so, and one for an unknown column names the nearest', async () => {
  const content = csvOf({ Alder: M })
  const idle = await sampleOfFiles(
    [[content, { corrections: [{ action: 'leaveOut', date: '2001-03-04' }] }]],
    ['Alder'],
  )
  expect(idle).toMatchObject({ returns: { Alder: M }, warnings: [expect.stringContaining('fits no row')] })
  await expect(
    sourceOf(content, { corrections: [{ action: 'positiveOnly', column: 'Adler' }] }),
  ).rejects.toThrow(/no column “Adler”, which the setting corrections names. Did you mean “Alder”/)
})

test('crashes, rebounds, cash at zero and coarse prices pass in peace', async () => {
  const turbulent = garchReturns(5, 99, { omega: 4, alpha: 0.1, beta: 0.88 }).with(50, -50).with(52, 60)
  const columns = {
    Crash: pricesOf(turbulent),
    Loss: pricesOf(A.with(50, -41)),
    'Adjusted, after bad news': pricesOf(A.with(50, -33)),
    Takeover: pricesOf(A.with(50, 55)),
    Penny: pricesOf(B, 3).map((price) => Math.round(price * 4) / 4),
  }
  const { series } = await sourceOf(datedCsvOf(DAYS, columns), { values: 'price' })
  const cash = await sourceOf(csvOf({ M, RF: M.map((_, row) => Math.max(0, (row - 20) / 100)) }))
  expect([...series, ...cash.series].flatMap(({ suspicions }) => suspicions)).toEqual([])
})

test('the chart of growth keeps a jump of one row among thousands', async () => {
  const days = weekdays('2000-01-03', '2019-12-31')
  const prices = days.map((_, row) => (row === 3001 ? 5000 : 50 + Math.sin(row / 99)))
  const [{ growth }] = previewOf({ file: 'a' }, await read(datedCsvOf(days, { Close: prices }))).columns
  expect(growth.length).toBeLessThan(110)
  expect(growth.filter(([, up]) => up > 0.5)).toEqual([[expect.closeTo(3001 / days.length, 2), 1]])
})
