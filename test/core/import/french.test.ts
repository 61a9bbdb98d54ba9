import { expect, test } from 'vitest'
import { inspect } from '@core/data/inspection'
import { read, sourceOf, tableOf } from '../../support/data'

// Made-up numbers in the library's layout.
const PREAMBLE =
  'This file was created by TEST using the 202001 CRSP database.\nNotes, with commas, come first.\n\n'
const MONTHS = ',Lo ,Hi \n200001,  1.50, -99.99\n200002, -2.50,   3.00\n200003,  -999,  -1.00\n\n\n'
const PORTFOLIOS = `${PREAMBLE}  Value Weighted Returns -- Monthly\n${MONTHS}  Value Weighted Returns -- Annual\n,Lo,Hi\n 2000, 9.00, -4.00\n 2001, 1.00, 2.00\n\n  Number of Firms\n${MONTHS}  Two lines of title on the\n  Average of Prior Returns\n${MONTHS}Copyright`

test('finds every table, and offers only returns as returns', async () => {
  const { tables, defaultTable } = inspect(await read(PORTFOLIOS))
  expect(defaultTable).toBe(0)
  expect(tables.map(({ title, frequency, series }) => [title, frequency, series[0].values])).toEqual([
    ['Value Weighted Returns -- Monthly', 'monthly', 'percent'],
    ['Value Weighted Returns -- Annual', 'annual', 'percent'],
    ['Number of Firms', 'monthly', 'level'],
    ['Two lines of title on the Average of Prior Returns', 'monthly', 'level'],
  ])
  expect(tables[0].series).toMatchObject([
    { name: 'Lo', missing: 1, mean: -0.5 },
    { name: 'Hi', missing: 1, mean: 1 },
  ])
})

test('factors are excess returns, and the market is offered as their sum with RF', async () => {
  const { columns } = await tableOf(
    `${PREAMBLE},Mkt-RF,SMB,RF\n200001, 2.00, -1.00, 0.25\n200002, -3.00, 1.00, 0.50\n`,
  )
  expect(columns.map(({ name, excess }) => [name, excess])).toEqual([
    ['Mkt-RF', true],
    ['SMB', true],
    ['RF', false],
    ['Mkt', false],
  ])
  expect([...columns[3].numbers]).toEqual([2.25, -2.5])
})

test('a library file that was divided by 100 is read as decimals', async () => {
  const { columns } = await tableOf(`${PREAMBLE},Mkt-RF,RF\n200001, 0.02, 0.0025\n200002, -0.03, 0.005\n`)
  expect(columns.map(({ unit }) => unit)).toEqual(['decimal', 'decimal', 'decimal'])
})

test('factors stay excess returns under the names that R gives them', async () => {
  const { columns } = await tableOf('Date,Mkt.RF,SMB,RF\n2000-01,2,-3,0.4\n2000-02,-4,1,0.4\n')
  expect(columns.map(({ excess }) => excess)).toEqual([true, true, false])
})

test('a stock that shares a factor’s name is no excess return', async () => {
  const { columns } = await tableOf('Date,CMA,IBM\n2000-01,2,-3\n2000-02,-4,1\n')
  expect(columns.map(({ excess }) => excess)).toEqual([false, false])
})

test('factors under a title of the user’s own stay returns, and stay the default table', async () => {
  const monthly = 'My download\n,Mkt-RF,RF\n200001, 2.00, 0.25\n200002, -3.00, 0.50\n\n'
  const table = await tableOf(`${PREAMBLE}${monthly}Annual Factors:\n,Mkt-RF,RF\n2000, 9, 4\n2001, -7, 3\n`)
  expect(table.frequency).toBe('monthly')
  expect(table.columns.map(({ unit }) => unit)).toEqual(['percent', 'percent', 'percent'])
})

const unitsIn = async (content) => inspect(await read(content)).tables.map(({ series }) => series[0].values)

test('tells returns from other tables without the opening words, and under a changed title', async () => {
  const units = ['percent', 'percent', 'level', 'level']
  expect(await unitsIn(PORTFOLIOS.replace(PREAMBLE, ''))).toEqual(units)
  expect(await unitsIn(PORTFOLIOS.replace('Value Weighted Returns -- Monthly', 'My portfolios'))).toEqual(
    units,
  )
})

test('reads the library’s layout with Windows-1252 bytes, or with the commas that Excel adds', async () => {
  const resaved = PORTFOLIOS.split('\n').map(
    (line) => line.replaceAll(', ', ',') + ','.repeat(3 - line.split(',').length),
  )
  for (const content of [
    Buffer.from(PORTFOLIOS.replace('Notes', '\x93Notes\x94'), 'latin1'),
    resaved.join('\r\n'),
  ]) {
    const { tables } = inspect(await read(content))
    expect([tables.length, tables[0].series.map(({ mean }) => mean), tables[0].warnings]).toEqual([
      4,
      [-0.5, 1],
      [],
    ])
  }
})

test('years that follow months without a title are a table of their own', async () => {
  const { tables } = inspect(await read(`${PREAMBLE}${MONTHS.trimEnd()}\n2000, 9, -4\n2001, 1, 2\n`))
  expect(tables.map(({ frequency, series }) => [frequency, series[0].name, series[0].mean])).toEqual([
    ['monthly', 'Lo', -0.5],
    ['annual', 'Lo', 5],
  ])
})

test('breakpoints are plain numbers, though they have losses and no headings', async () => {
  const rows = [1, 2, 3].map((month) => [
    200_000 + month,
    400,
    ...[-40, -25, -12, -3, 4, 11, 23, 45, 80].map((value) => value + month),
  ])
  expect(await unitsIn(rows.join('\n'))).toEqual(['level'])
})

test('a column that is all missing stays a series, without a mean', async () => {
  const { tables } = inspect(await read(`${PREAMBLE},None,Lo\n200001, -99.99, 1.5\n200002, -99.99, -2.5`))
  expect(tables[0].series).toMatchObject([{ name: 'None', missing: 2, mean: null }, { mean: -0.5 }])
})

test.each([
  [{ 'Mkt-RF': 'decimal', RF: 'decimal' }, [425, -275, 625]],
  [{ RF: 'decimal' }, [29, 22, 31]],
  [{ SMB: 'decimal' }, [4.25, -2.75, 6.25]],
])('the market follows the units %j that are set for single columns', async (values, returns) => {
  const text = `${PREAMBLE},Mkt-RF,SMB,RF\n200001,4,1,0.25\n200002,-3,2,0.25\n200003,6,-1,0.25\n`
  const { series } = await sourceOf(text, { values })
  expect([...series.find(({ name }) => name === 'Mkt').returns]).toEqual(returns)
})
