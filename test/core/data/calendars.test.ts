import fc from 'fast-check'
import { expect, test } from 'vitest'
import { datedCsvOf, normals, pricesOf, sampleOfFiles, sourceOf } from '../../support/data'
import { SEEDED } from '../../support/definitions'
import { monthEnd, weekdays } from '../../support/files'
import { close } from '../../support/matchers'

const DAYS = Array.from({ length: 140 }, (_, day) =>
  new Date(Date.UTC(2023, 0, 2 + day)).toISOString().slice(0, 10),
)
const WEEKDAYS = weekdays(DAYS[0], DAYS.at(-1))
const walk = (seed) =>
  new Map(pricesOf(normals(seed, DAYS.length - 1, 0, 1.5)).map((price, day) => [DAYS[day], price]))
const returnsBetween = (prices, days) =>
  days.slice(1).map((day, row) => 100 * (prices.get(day) / prices.get(days[row]) - 1))

/** By date: the prices of a market on its open days, or the returns between them. */
const numbersOf = ({ prices, open, unit }) =>
  unit === 'price'
    ? new Map(open.map((day) => [day, prices.get(day)]))
    : new Map(returnsBetween(prices, open).map((value, row) => [open[row + 1], value]))

const fileOf = (markets) => {
  const numbers = markets.map(numbersOf)
  const dates = DAYS.filter((day) =>
    markets.length === 1 ? numbers[0].has(day) : markets.some(({ open }) => open.includes(day)),
  )
  const columns = markets.map(({ name }, at) => [name, dates.map((day) => numbers[at].get(day) ?? '')])
  return [
    datedCsvOf(dates, Object.fromEntries(columns)),
    { values: Object.fromEntries(markets.map(({ name, unit }) => [name, unit])) },
  ]
}

const markets = fc.record({
  unit: fc.constantFrom('price', 'percent'),
  days: fc.constantFrom(DAYS, WEEKDAYS),
  start: fc.nat(9),
  holiday: fc.integer({ min: 15, max: 24 }),
})

test('whatever the calendars, units and files, each row is the return between two days that all markets traded', async () => {
  await fc.assert(
    fc.asyncProperty(fc.tuple(markets, markets, markets), fc.boolean(), async (choices, inOneFile) => {
      const all = choices.map(({ unit, days, start, holiday }, at) => ({
        name: 'ABC'[at],
        unit,
        prices: walk(at + 1),
        // In one table, a series of returns shows its holidays only by having several.
        open: days
          .slice(start)
          .filter(
            (day) =>
              WEEKDAYS.indexOf(day) <= 12 ||
              WEEKDAYS.indexOf(day) > 95 ||
              WEEKDAYS.indexOf(day) % holiday !== 0,
          ),
      }))
      const common = DAYS.filter((day) => all.every(({ open }) => open.includes(day)))
      const { returns } = await sampleOfFiles(inOneFile ? [fileOf(all)] : all.map((one) => fileOf([one])), [
        'A',
        'B',
        'C',
      ])
      // No file of returns says when its first one starts, so the first row may be lost.
      const rows = returns.A.length
      expect(common.length - 1 - rows).toBeOneOf(all.every(({ unit }) => unit === 'price') ? [0] : [0, 1])
      for (const { name, prices } of all)
        expect(returns[name]).toEqual(close(returnsBetween(prices, common).slice(-rows)))
    }),
    { ...SEEDED, numRuns: 300 },
  )
})

const [coin, share] = [
  { name: 'Coin', unit: 'price', prices: walk(1), open: DAYS },
  { name: 'Share', unit: 'price', prices: walk(2), open: WEEKDAYS },
]

test('a series keeps its own days when it is tested alone, and a year has as many periods as the rows', async () => {
  const file = fileOf([coin, share])
  expect(await sampleOfFiles([file], ['Coin'])).toMatchObject({
    periodsPerYear: 365,
    summary: { observations: 139 },
  })
  const both = await sampleOfFiles([file], ['Coin', 'Share'])
  expect(both).toMatchObject({ periodsPerYear: 252, summary: { observations: 99, dropped: { rows: 0 } } })
  expect(both.warnings).toEqual([
    expect.stringMatching(/^Left out 40 dates without a number for “Share”, first 2023-01-07/),
  ])
})

test('the first row of a chosen period still spans its weekend', async () => {
  const { returns } = await sampleOfFiles([fileOf([coin]), fileOf([share])], ['Coin', 'Share'], {
    from: '2023-02-06',
  })
  expect(returns.Coin[0]).toBeCloseTo(returnsBetween(coin.prices, ['2023-02-03', '2023-02-06'])[0], 9)
})

test('one empty return on a weekday is a missing value, over which nothing is compounded', async () => {
  const [A, B] = [1, 2].map((seed) => normals(seed, WEEKDAYS.length, 0, 1))
  const { returns, summary } = await sampleOfFiles(
    [datedCsvOf(WEEKDAYS, { A, B: B.with(7, '') })],
    ['A', 'B'],
  )
  expect([returns.A, summary.dropped.rows]).toEqual([A.toSpliced(7, 1), 1])
})

test('series of one table that never trade on the same day are refused with the cause', async () => {
  const [even, odd] = [coin, share].map((market, at) => ({
    ...market,
    open: DAYS.filter((_, day) => day % 2 === at),
  }))
  await expect(
    sampleOfFiles([fileOf([even, odd])], ['Coin', 'Share'], { from: '2023-01-10', to: '2023-04-10' }),
  ).rejects.toThrow('There is no day on which “Coin” and “Share” all have a number.')
})

test('a month without prices is not taken for one day', async () => {
  const suspended = { ...share, open: WEEKDAYS.filter((day) => !day.startsWith('2023-03')) }
  for (const files of [[fileOf([coin, suspended])], [fileOf([coin]), fileOf([suspended])]]) {
    const { returns } = await sampleOfFiles(files, ['Coin', 'Share'])
    const spans = suspended.open.indexOf('2023-02-28')
    expect(returns.Coin).toEqual(close(returnsBetween(coin.prices, suspended.open).toSpliced(spans, 1)))
  }
})

test.each(['price', 'percent'])('closed days cost no month when %s are compounded', async (unit) => {
  const [content, entry] = fileOf([coin, { ...share, unit }])
  const { series } = await sourceOf(content, { ...entry, frequency: 'monthly' })
  const ends = ['2023-01-31', '2023-02-28', '2023-03-31', '2023-04-28']
  expect([...series[1].returns].slice(-3)).toEqual(close(returnsBetween(share.prices, ends)))
})

test.each([
  ['empty', 1, ''],
  ['worded', 3, '0.25 Dividend'],
])('%s rows of dividends among monthly prices cost no returns', async (_, every, cell) => {
  const returns = normals(1, 35, 1, 4)
  const rows = pricesOf(returns).flatMap((price, row) => [
    `${monthEnd(row).slice(0, 8)}01,${price}`,
    ...(row % every === 0 ? [`${monthEnd(row).slice(0, 8)}12,${cell}`] : []),
  ])
  const sample = await sampleOfFiles([['Date,Adj Close', ...rows].join('\n')], ['Adj Close'])
  expect([sample.returns['Adj Close'], sample.summary.frequency]).toEqual([close(returns), 'monthly'])
})
