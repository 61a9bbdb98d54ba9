import { expect, test } from 'vitest'
import { read, tableOf } from '../../../support/data'
import { datesOf, monthEnd, numbersOf, textOf } from '../../../support/files'

const PANEL = `Id,Day,Company,Price,Volume,Ret,Market
701,20200106,OLD NAME,20.5,1000,C,0.001
701,20200107,OLD NAME,20.91,1100,0.02,-0.002
701,20200108,NEW NAME,20.7,1200,-0.01,0.003
701,20200109,NEW NAME,21.32,900,0.03,0.004
802,20200107,OTHER,40.5,500,-0.015,-0.002
802,20200108,OTHER,41.1,700,-66,0.003
802,20200109,OTHER,42.13,600,0.025,0.004`

test('makes a table of each quantity, returns first, by the identifier that does not change', async () => {
  const { tables, defaultTable } = await read(PANEL)
  expect(tables.map(({ title, columns }) => [title, columns[0].unit])).toEqual([
    ['Ret by Id', 'decimal'],
    ['Price by Id', 'price'],
    ['Volume by Id', 'level'],
    ['The same for every Id', 'decimal'],
  ])
  expect(numbersOf(tables[defaultTable])).toEqual({
    701: [NaN, 0.02, -0.01, 0.03],
    802: [NaN, -0.015, NaN, 0.025],
  })
  expect(tables[0].warnings.join()).toMatch(/“C” in cell F2.*“-66” in cell F7 is taken for a code/)
  expect(numbersOf(tables[3])).toEqual({ Market: [0.001, -0.002, 0.003, 0.004] })
})

test('a second code and scattered dates of events make no tables of their own', async () => {
  const rows = [1, 2].flatMap((id) =>
    [...Array(12).keys()].map((row) => [
      id,
      monthEnd(row),
      4900 + id,
      row % 3 === id ? `2020-0${id}-1${row % 10}` : '',
      (row % 5) - 2.5 * id,
    ]),
  )
  const { tables } = await read(textOf([['Id', 'Date', 'Industry', 'Declared', 'Gain'], ...rows]))
  expect(tables.map(({ title, days, problems }) => [title, days.length, problems])).toEqual([
    ['Gain by Id', 12, []],
  ])
})

test('takes the identifier that the user names', async () => {
  expect(Object.keys(numbersOf(await tableOf(PANEL, { idColumn: 'Company' })))).toEqual([
    'OLD NAME',
    'NEW NAME',
    'OTHER',
  ])
})

test('matches series that date a month by different days', async () => {
  const rows = [0, 1, 2].flatMap((row) => [
    ['A', monthEnd(row), row - 2.5],
    ['B', `${monthEnd(row).slice(0, 8)}27`, 3 - 2 * row],
  ])
  const table = await tableOf(textOf([['Fund', 'Date', 'Return'], ...rows]), { idColumn: 'A' })
  expect([numbersOf(table), datesOf(table)]).toEqual([
    { A: [-2.5, -1.5, -0.5], B: [3, 1, -1] },
    [0, 1, 2].map(monthEnd),
  ])
})

test('joins two columns where neither alone names a series', async () => {
  const rows = ['UK', 'US'].flatMap((land, first) =>
    ['Bonds', 'Stocks'].flatMap((asset, second) =>
      [0, 1].map((row) => [land, asset, monthEnd(row), 4 * first + 2 * second - row]),
    ),
  )
  expect(numbersOf(await tableOf(textOf([['Land', 'Asset', 'Date', 'Value'], ...rows])))).toEqual({
    'UK Bonds': [0, -1],
    'UK Stocks': [2, 1],
    'US Bonds': [4, 3],
    'US Stocks': [6, 5],
  })
})

test('asks about a series that has a date twice', async () => {
  const content = `${PANEL}\n802,20200109,OTHER,42.13,600,0.05,0.004`
  expect((await tableOf(content, { idColumn: 'Id' })).problems[0].message).toMatch(
    /B8 and B9 both date “802” in 2020-01-09/,
  )
  expect(numbersOf(await tableOf(content, { idColumn: 'Id', repeatedDates: 'first' }))[802].at(-1)).toBe(
    0.025,
  )
})

test('a wide table that was pasted twice is not taken for a long one', async () => {
  const rows = [...Array(40).keys()].map((row) => [monthEnd(row % 20), (row % 7) - 3.5, 1000 + (row % 13)])
  expect((await tableOf(textOf([['Date', 'A', 'Volume'], ...rows]))).problems).toMatchObject([
    { setting: 'repeatedDates' },
  ])
})
