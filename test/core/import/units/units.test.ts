import { expect, test } from 'vitest'
import { csvOf, normals, sourceOf, tableOf } from '../../../support/data'

const percent = normals(1, 60, 0.6, 4)
const decimal = percent.map((value) => value / 100)
const prices = decimal.map((_, row) =>
  decimal.slice(0, row).reduce((price, change) => price * (1 + change), 40),
)
const rate = percent.map((_, row) => 0.2 + row / 500)
const fund = prices.map((price) => 10 + (price - 40) / 20)
const yields = prices.map((price) => price / 12)

test.each([
  [{ A: percent, Bill: rate }, ['percent', 'percent']],
  [{ A: decimal, Bill: rate.map((value) => value / 100) }, ['decimal', 'decimal']],
  [{ A: decimal.map((value) => 1 + value) }, ['gross']],
  [{ A: prices, Volume: prices.map((price) => Math.round(price * 1000)) }, ['price', 'level']],
  [{ 'Calm (%)': percent.map((value) => value / 12) }, ['percent']],
  [{ 'Top 10%': decimal }, ['decimal']],
  [{ A: prices, Dividends: prices.map((_, row) => (row % 12 === 0 ? 0.4 : 0)) }, ['price', 'level']],
  [{ A: prices, B: percent }, ['price', 'percent']],
  [{ 'Gilts 10 Year': prices, 'Class A Shares': prices, 'Low Vol': prices }, ['price', 'price', 'price']],
  [{ '3 Month Bond Index': prices.map((price) => Math.round(price * 500)) }, ['price']],
  [
    {
      A: prices,
      Year: prices.map((_, row) => 2000 + Math.floor(row / 12)),
      Vol: percent.map((value) => 1e3 * Math.exp(value / 4)),
    },
    ['price', 'level', 'level'],
  ],
  [
    { 'High Yield': percent, 'Low Risk': percent.map((value) => Math.abs(value) / 8) },
    ['percent', 'percent'],
  ],
  [{ 'Enhanced Yield Fund': prices.map((price) => price / 4) }, ['price']],
  [{ A: prices.with(9, -prices[9]), B: prices.with(30, -1), C: prices }, ['price', 'price', 'price']],
  [{ PRC: prices.map((price, row) => (row % 3 ? price : -price) / 100) }, ['price']],
  [
    { A: percent, 'T-bill': rate, '3M LIBOR': yields, 'Cash (% p.a.)': rate },
    ['percent', 'percent', 'yearlyPercent', 'yearlyPercent'],
  ],
  [
    { DGS10: yields, 'USGG2YR Index': yields, 'Bund yield': yields.map((value) => value - 4) },
    ['yearlyPercent', 'yearlyPercent', 'yearlyPercent'],
  ],
  [{ 'A (bp)': percent.map((value) => Math.round(value * 100)), BP: percent }, ['basisPoints', 'percent']],
  [{ 'Log return': percent, ln_ret: percent }, ['logPercent', 'logPercent']],
  [
    { 'Short-Term Treasury': fund, 'Floating Rate Income': fund, 'Putnam Hi Yield Fund': fund },
    ['price', 'price', 'price'],
  ],
  [
    { 'Exchange rate': fund.map((price) => price / 9), 单位净值: fund.map((price) => price / 10) },
    ['price', 'price'],
  ],
  [{ NAV: prices, 'Net assets': prices, 純資産総額: prices }, ['price', 'level', 'level']],
  [
    { A: percent, EONIA: rate.map((value) => -value - 0.1), 'T-bill yield / 12': rate },
    ['percent', 'yearlyPercent', 'percent'],
  ],
  [
    { 'US10YT=RR': yields, 'Policy rate': yields.map((value) => value * 9) },
    ['yearlyPercent', 'yearlyPercent'],
  ],
  [{ logret: decimal }, ['logDecimal']],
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
  ['a count’s heading over numbers that move like prices', { Shares: prices }],
  ['a price’s word over gross returns', { 'Low Vol': decimal.map((value) => 1 + value) }],
  ['a term without other words', { 'Northland 10Y': yields }],
  ['numbers that drift through zero', { A: yields.map((value, row) => value - row / 10) }],
  ['numbers that stand still for years', { A: percent.map((value) => 4.5 + value / 200) }],
  ['a yield that may be a decimal', { Yield: yields.map((value) => value / 100) }],
  ['a spread in basis points', { 'Spread (bps)': prices }],
  ['whole numbers too large for percent', { A: percent.map((value) => Math.round(value * 9)) }],
  ['a fund’s name that has the word yield', { 'Shareholder Yield': fund }],
  ['a fund’s name that has a rate', { 'Income Fund 5% p.a.': fund }],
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
  [
    { A: percent.map((value) => Math.max(-99, value * 40)) },
    /volatility of \d{3}% a year. If its numbers are basis points/,
  ],
])('warns of returns that are not what they seem %#', async (columns, message) => {
  expect((await sourceOf(csvOf(columns))).series[0].warnings).toEqual([expect.stringMatching(message)])
  expect((await sourceOf(csvOf({ A: percent }))).series[0].warnings).toEqual([])
})

test('a yield under a price’s heading is asked about where the file’s name or a line above says what it is', async () => {
  const content = csvOf({ Close: yields })
  const named = await tableOf(content, { name: 'US 10-Year Bond Yield.csv' })
  const captioned = await tableOf(`Security,USGG10YR Index\n\n${content}`)
  for (const { columns } of [named, captioned])
    expect(columns).toMatchObject([{ unit: 'yearlyPercent', unitIsCertain: false }])
  expect((await tableOf(content, { name: 'High Yield.csv' })).columns).toMatchObject([
    { unit: 'price', unitIsCertain: true },
  ])
})
