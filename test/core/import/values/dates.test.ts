import { afterEach, expect, test, vi } from 'vitest'
import { tableOf } from '../../../support/data'
import {
  dateCell,
  datesOf,
  monthEnd,
  numbersOf,
  serialOf,
  textOf,
  weekdays,
  workbookOf,
} from '../../../support/files'

const rowsOf = (dates, heading = 'Date') => [
  [heading, 'A'],
  ...dates.map((date, row) => [date, row % 2 ? 3.5 : -2.5]),
]
const AUTUMN = ['1871-08', '1871-09', '1871-10', '1871-11', '1871-12', '1872-01']
const QUARTERS = ['2001-09', '2001-12', '2002-03', '2002-06']

afterEach(() => vi.unstubAllEnvs())

test.each([
  ['1871.08 1871.09 1871.1 1871.11 1871.12 1872.01', AUTUMN],
  ['1871,08 1871,09 1871,10 1871,11 1871,12 1872,01', AUTUMN],
  ['1871.8 1871.9 1871.1 1871.11 1871.12 1872.1', AUTUMN],
  ['1871.583 1871.667 1871.75 1871.833 1871.917 1872', AUTUMN],
  ['1871.63 1871.71 1871.79 1871.88 1871.96 1872.04', AUTUMN],
  ['08.1871 09.1871 10.1871 11.1871 12.1871 01.1872', AUTUMN],
  ['187,108 187,109 187,110 187,111 187,112 187,201', AUTUMN],
  ['1871M08 1871M9 1871-Oct 1871:11 Dez.1871 janv-1872', AUTUMN],
  ['1609718400 1609804800 1609891200', ['2021-01-04', '2021-01-05', '2021-01-06']],
  ['2001Q3 2001-Q4 Q1-2002 2Q02', QUARTERS],
  ['2001.3 2001.4 2002.1 2002.2', QUARTERS],
  [
    '31JAN2011:00:00:00 2011年2月28日 31-Mär-2011 ２０１１-04-30',
    ['2011-01-31', '2011-02-28', '2011-03-31', '2011-04-30'],
  ],
])('reads the dates %s', async (written, dates) => {
  const table = await tableOf(textOf(rowsOf(written.split(' ')), ';'))
  expect([datesOf(table), table.problems]).toEqual([dates, []])
  expect(numbersOf(table).A.slice(0, 2)).toEqual([-2.5, 3.5])
})

test('reads October as 1871.1 in a workbook, newest first, and keeps a fraction of the year as a plain number', async () => {
  const rows = [1872.01, 1871.12, 1871.11, 1871.1, 1871.09, 1871.08].map((date, row) => [
    date,
    50 - row,
    1872.04 - row / 12,
  ])
  const table = await tableOf(workbookOf([['Date', 'Price', 'Date fraction'], ...rows]))
  expect(datesOf(table)).toEqual(AUTUMN)
  expect(table.columns.map(({ unit, numbers }) => [unit, Math.floor(numbers[0])])).toEqual([
    ['price', 45],
    ['level', 1871],
  ])
})

test('prices near 1900 are not taken for dates', async () => {
  const table = await tableOf('Index,B\n1901.05,1\n1925.11,-2\n1899.02,3\n1950.12,4\n1948.07,-5\n')
  expect([table.frequency, numbersOf(table).Index[1]]).toEqual(['undated', 1925.11])
})

test.each([
  [
    'Year,Month,A\n2019,11,1.5\n2019,12,-2.5\n2020,1,3.5\n2020,2,4',
    ['2019-11', '2019-12', '2020-01', '2020-02'],
  ],
  [
    'Monat,Jahr,A\nNov,2019,1.5\nDez,2019,-2.5\nJan,2020,3.5\nFeb,2020,4',
    ['2019-11', '2019-12', '2020-01', '2020-02'],
  ],
  ['Year,Quarter,A\n2001,3,1.5\n2001,4,-2.5\n2002,1,3.5\n2002,2,4', QUARTERS],
  [
    'Year,Month,Day,A\n2020,1,6,1.5\n2020,1,7,-2.5\n2020,1,8,3.5\n2020,1,9,4',
    weekdays('2020-01-06', '2020-01-09'),
  ],
])('joins a date that is split over columns: %j', async (content, dates) => {
  const table = await tableOf(content)
  expect([datesOf(table), numbersOf(table)]).toEqual([dates, { A: [1.5, -2.5, 3.5, 4] }])
})

test('reads serial dates that lost their format, without a heading or in just some cells', async () => {
  const dates = [0, 1, 2, 3, 4, 5].map(monthEnd)
  expect(datesOf(await tableOf(workbookOf(rowsOf(dates.map(serialOf), null))))).toEqual(dates)
  const mixed = dates.map((date, row) => (row === 3 ? serialOf(date) - 1462 : dateCell(date, true)))
  expect(datesOf(await tableOf(workbookOf(rowsOf(mixed), { date1904: true })))).toEqual(dates)
})

test.each(['Pacific/Kiritimati', 'America/Los_Angeles'])('gives the same dates in %s', async (zone) => {
  const dates = [0, 1, 2].map(monthEnd)
  const books = ['xlsx', 'xls', 'xlsb', 'ods'].map((bookType) =>
    workbookOf(rowsOf(dates.map((date) => dateCell(date))), { bookType }),
  )
  vi.stubEnv('TZ', zone)
  expect(new Date(2020, 0).getTimezoneOffset()).not.toBe(0)
  for (const content of [...books, textOf(rowsOf(dates))])
    expect(datesOf(await tableOf(content))).toEqual(dates)
})

test('allows for the 29 February that Excel gives 1900', async () => {
  const table = await tableOf(
    workbookOf(rowsOf(['1899-12-01', ...[1, 32, 61].map((v) => ({ t: 'n', v, z: 'm/d/yy' }))])),
  )
  expect(datesOf(table)).toEqual(['1899-12-01', '1900-01-01', '1900-02-01', '1900-03-01'])
})

/** What an American Excel makes of a date that is written day first. */
function misopened(iso) {
  const [year, month, day] = iso.split('-')
  return day > 12 ? `${day}/${month}/${year}` : dateCell(`${year}-${day}-${month}`)
}

test.each([
  ['days', weekdays('2020-01-02', '2020-06-30')],
  ['firsts of the month', Array.from({ length: 30 }, (_, row) => `${monthEnd(row).slice(0, 8)}01`)],
])('undoes Excel’s swap of day and month in %s, and says so', async (_, dates) => {
  const table = await tableOf(workbookOf(rowsOf(dates.map(misopened))))
  expect(datesOf(table)).toEqual(dates)
  expect(numbersOf(table).A).toEqual(dates.map((_, row) => (row % 2 ? 3.5 : -2.5)))
  expect(table.warnings).toEqual([expect.stringContaining('Day and month were swapped')])
})

test('leaves true dates alone that are shuffled or have a gap', async () => {
  const dates = [...Array(40).keys()]
    .filter((row) => row < 10 || row > 25)
    .map((row) => `${monthEnd(row).slice(0, 8)}01`)
  for (const order of [dates, dates.map((_, row) => dates[(row * 7) % dates.length])]) {
    expect(datesOf(await tableOf(textOf(rowsOf(order))))).toEqual(dates)
  }
})

test('keeps the first or the last row of a repeated period only when told to', async () => {
  const content = 'Date,A\n2020-01-01,1.5\n2020-02-01,-2\n2020-03-01,3\n2020-04-01,4\n2020-04-17,-5'
  expect((await tableOf(content)).problems).toMatchObject([{ setting: 'repeatedDates' }])
  const [first, last] = await Promise.all(
    ['first', 'last'].map((repeatedDates) => tableOf(content, { repeatedDates })),
  )
  expect([numbersOf(first).A, numbersOf(last).A]).toEqual([
    [1.5, -2, 3, 4],
    [1.5, -2, 3, -5],
  ])
  expect(last).toMatchObject({
    problems: [],
    warnings: [expect.stringContaining('A5 (2020-04-01) and A6 (2020-04-17)')],
  })
})
