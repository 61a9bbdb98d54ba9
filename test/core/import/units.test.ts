import { expect, test } from 'vitest'
import { csvOf, normals, tableOf } from '../../support/data'

const percent = normals(1, 60, 0.6, 4)
const decimal = percent.map((value) => value / 100)
const prices = decimal.map((_, row) =>
  decimal.slice(0, row).reduce((price, change) => price * (1 + change), 40),
)
const rate = percent.map((_, row) => 0.2 + row / 500)

test.each([
  [{ A: percent, Bill: rate }, ['percent', 'percent']],
  [{ A: decimal, Bill: rate.map((value) => value / 100) }, ['decimal', 'decimal']],
  [{ A: decimal.map((value) => 1 + value) }, ['gross']],
  [{ A: prices, Volume: prices.map((price) => Math.round(price * 1000)) }, ['price', 'level']],
  [{ 'Calm (%)': percent.map((value) => value / 12) }, ['percent']],
  [{ 'Top 10%': decimal }, ['decimal']],
  [{ A: prices, Dividends: prices.map((_, row) => (row % 12 === 0 ? 0.4 : 0)) }, ['price', 'level']],
  [{ A: prices, B: percent }, ['price', 'percent']],
  [{ N: percent.map((_, row) => row + 1), A: percent }, ['level', 'percent']],
])('infers units %#', async (columns, units) => {
  expect((await tableOf(csvOf(columns))).columns).toMatchObject(
    units.map((unit) => ({ unit, unitIsCertain: true })),
  )
})

test.each([
  ['a calm fund in percent or a wild one in decimals', { A: percent.map((value) => value / 12) }],
  ['a column in decimals among others in percent', { A: decimal, B: percent, C: percent }],
  ['a column in percent among others in decimals', { A: percent, B: decimal, C: decimal }],
  ['a rate in percent beside returns in decimals', { A: rate, B: decimal }],
  ['decimals under a heading that says percent', { 'A (%)': decimal }],
  ['small numbers under a heading that says basis points', { 'A in bps': percent }],
  ['gross returns with percent signs', { A: percent.map((value) => `${100 + value}%`) }],
  ['a yield in percent', { 'Ten years (%)': prices.map((price) => price / 10) }],
  ['a change in points among quotes', { Change: percent, Open: prices, Close: prices }],
  ['a rate on its own', { A: rate }],
  ['basis points', { A: percent.map((value) => value * 100) }],
  ['positive numbers that do not move like prices', { A: percent.map((value) => 100 + value) }],
])('asks about %s', async (_, columns) => {
  expect((await tableOf(csvOf(columns))).columns[0].unitIsCertain).toBe(false)
})

test.each([
  [{ 'Log return': percent }, /log returns/],
  [
    { A: percent.map((_, row) => percent.slice(0, row + 1).reduce((total, value) => total + value, -12)) },
    /cumulative/,
  ],
  [{ A: [...percent.slice(0, 36), ...decimal.slice(36)] }, /hundredfold near 200[23]-/],
])('warns of returns that are not what they seem %#', async (columns, message) => {
  expect((await tableOf(csvOf(columns))).columns[0].warnings).toEqual([expect.stringMatching(message)])
  expect((await tableOf(csvOf({ A: percent }))).columns[0].warnings).toEqual([])
})
