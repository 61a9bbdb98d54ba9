import { expect, test } from 'vitest'
import { inspect } from '@core/import/inspection'
import { read, tableOf } from '../../support/data'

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
