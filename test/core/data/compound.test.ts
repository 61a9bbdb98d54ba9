import { expect, test } from 'vitest'
import { buildSample } from '@core/data/sample'
import { csvOf, normals, sourceOf } from '../../support/data'
import { datesOf, monthEnd, textOf, weekdays } from '../../support/files'

const DAYS = weekdays('2021-01-04', '2022-12-30')
const RETURNS = normals(1, DAYS.length, 0.03, 1)
const PRICES = RETURNS.map((_, row) => growthOf(RETURNS.slice(0, row + 1)) * 100)

function growthOf(returns) {
  return returns.reduce((growth, value) => growth * (1 + value / 100), 1)
}

const daily = (columns, days = DAYS) =>
  textOf([
    ['Date', ...Object.keys(columns)],
    ...days.map((day) => [day, ...Object.values(columns).map((values) => values[DAYS.indexOf(day)])]),
  ])

/** By the text of the dates, which owes nothing to the calendar code. */
const byPrefix = (returns, prefix) =>
  (growthOf(returns.filter((_, row) => DAYS[row].startsWith(prefix))) - 1) * 100

const closeTo = (values) => values.map((value) => (Number.isNaN(value) ? NaN : expect.closeTo(value, 9)))

const sampleOf = (sources, list, options = {}) =>
  buildSample(
    sources,
    { missing: 'dropRows', ...options },
    { required: [], list, fewestListed: 1, listName: 'series' },
  )

test.each([
  ['percent', RETURNS],
  ['decimal', RETURNS.map((value) => value / 100)],
  ['gross', RETURNS.map((value) => 1 + value / 100)],
  ['price', PRICES],
])('compounds days in the unit %s to months and years', async (values, numbers) => {
  for (const [frequency, periods] of [
    ['monthly', 24],
    ['annual', 2],
  ]) {
    const [{ timeline, returns }] = (await sourceOf(daily({ A: numbers }), { values, frequency })).series
    // The first period has no price before it.
    expect(returns).toHaveLength(values === 'price' ? periods - 1 : periods)
    expect([...returns]).toEqual(closeTo(datesOf(timeline).map((prefix) => byPrefix(RETURNS, prefix))))
  }
})

test('compounds days to weeks from Monday, and months to quarters', async () => {
  const weekly = await sourceOf(daily({ A: RETURNS }), { frequency: 'weekly' })
  expect([datesOf(weekly.timeline)[1], weekly.series[0].returns[1]]).toEqual([
    '2021-01-15',
    expect.closeTo((growthOf(RETURNS.slice(5, 10)) - 1) * 100, 9),
  ])
  const quarterly = await sourceOf(csvOf({ A: [9, 9, 10, 10, -10, 20, 0, 5, 9] }, 1), {
    frequency: 'quarterly',
  })
  expect([datesOf(quarterly.timeline), [...quarterly.series[0].returns]]).toEqual([
    ['2000-06', '2000-09'],
    closeTo([8.9, 26]),
  ])
  expect(quarterly.series[0].warnings).toEqual([expect.stringMatching(/Left out 2000-03 and 2000-10/)])
})

test('gives a week to the month in which it ends, and says so', async () => {
  const fridays = DAYS.filter((_, row) => row % 5 === 4)
  const { series } = await sourceOf(daily({ A: RETURNS }, fridays), { frequency: 'monthly' })
  const april = RETURNS.filter((_, row) => fridays.includes(DAYS[row]) && DAYS[row].startsWith('2021-04'))
  expect(series[0].returns[datesOf(series[0].timeline).indexOf('2021-04')]).toBeCloseTo(
    (growthOf(april) - 1) * 100,
    9,
  )
  expect(series[0].warnings.join()).toContain('period in which it ends')
})

test('a month with a missing return or skipped weeks is missing, but a missing price inside it is not needed', async () => {
  const days = DAYS.filter((day) => day < '2021-05-05' || day > '2021-05-25')
  const holed = (values, day) => values.with(DAYS.indexOf(day), '')
  const { series } = await sourceOf(
    daily({ A: holed(RETURNS, '2021-03-10'), P: holed(PRICES, '2021-03-11') }, days),
    {
      frequency: 'monthly',
    },
  )
  const months = ['02', '03', '04', '05', '06'].map((month) => byPrefix(RETURNS, `2021-${month}`))
  expect([...series[0].returns.slice(1, 6)]).toEqual(closeTo(months.with(1, NaN).with(3, NaN)))
  expect([...series[1].returns.slice(0, 5)]).toEqual(closeTo(months))
})

test('a price that stops in the middle of a month gives that month no return', async () => {
  const ended = PRICES.map((price, row) => (DAYS[row] > '2021-04-14' ? '' : price))
  const { series } = await sourceOf(daily({ P: PRICES, Ended: ended }), { frequency: 'monthly' })
  expect([...series[1].returns.slice(1, 3)]).toEqual(closeTo([byPrefix(RETURNS, '2021-03'), NaN]))
})

test('a market that is closed on a month’s last day closes the month a day earlier', async () => {
  const last = DAYS.indexOf('2021-03-31')
  const { series } = await sourceOf(daily({ P: PRICES, Closed: PRICES.with(last, '') }), {
    frequency: 'monthly',
  })
  expect(series[1].returns[1]).toBeCloseTo(
    (PRICES[last - 1] / PRICES[DAYS.indexOf('2021-02-26')] - 1) * 100,
    9,
  )
})

test('the market’s premium is the difference of two compounded returns, also when it alone is picked', async () => {
  const rate = RETURNS.map(() => 0.02)
  const { series } = await sourceOf(daily({ 'Mkt-RF': RETURNS, RF: rate }), {
    frequency: 'annual',
    columns: { 'Mkt-RF': 'Premium' },
  })
  expect(series[0].returns[0]).toBeCloseTo(
    byPrefix(
      RETURNS.map((value) => value + 0.02),
      '2021',
    ) - byPrefix(rate, '2021'),
    9,
  )
})

test('names the setting that joins a daily file to a monthly one, and the result says that it was used', async () => {
  const monthly = await sourceOf(csvOf({ B: normals(2, 24, 0, 4) }, 252), { file: 'monthly.csv' })
  const withDaily = async (entry) =>
    sampleOf([await sourceOf(daily({ A: RETURNS }), entry), monthly], ['A', 'B'])
  await expect(withDaily({})).rejects.toThrow('compound data.csv (frequency: monthly)')
  expect((await withDaily({ frequency: 'monthly' })).summary).toMatchObject({
    observations: 24,
    compounded: [{ file: 'data.csv', from: 'daily' }],
  })
  await expect(sourceOf(csvOf({ A: [1, -2, 3] }), { frequency: 'weekly' })).rejects.toThrow(
    /monthly, so it cannot be compounded/,
  )
})

test('a monthly series in a daily table is refused until the table is compounded', async () => {
  const isLast = (row) => DAYS[row].slice(0, 7) !== DAYS[row + 1]?.slice(0, 7)
  const content = daily({ A: RETURNS, M: RETURNS.map((value, row) => (isLast(row) ? 4 * value : '')) })
  const stored = await sourceOf(content)
  expect(() => sampleOf([stored], ['A', 'M'])).toThrow(/“M” in data.csv is monthly, but its table is daily/)
  expect(sampleOf([stored], ['A', 'M'], { missing: 'dropSeries' }).summary.dropped.series).toEqual(['M'])
  const { listed } = sampleOf([await sourceOf(content, { frequency: 'monthly' })], ['A', 'M'])
  expect([...listed[1].returns]).toEqual(
    closeTo(RETURNS.filter((_, row) => isLast(row)).map((value) => 4 * value)),
  )
})

test('a table that turns from monthly to daily rows is refused for a period that has both', async () => {
  const days = DAYS.filter((day, row) => day > '2021-09' || day.slice(0, 7) !== DAYS[row + 1].slice(0, 7))
  const source = await sourceOf(daily({ A: RETURNS }, days))
  expect(() => sampleOf([source], ['A'])).toThrow(
    /from 2021-01-29 to 2021-08-31 are monthly, but most are daily/,
  )
  expect(sampleOf([source], ['A'], { from: '2021-09' }).summary.from).toBe('2021-09-01')
})

test('warns when prices of the month’s start are joined to its end, and when one file lags the other', async () => {
  const changes = normals(3, 48, 0, 4)
  const file = (name, dateOf, values) =>
    sourceOf(textOf([['Date', name], ...values.map((value, row) => [dateOf(row), value])]), {
      file: `${name}.csv`,
    })
  const monthStart = (row) => `${monthEnd(row).slice(0, 8)}01`
  const late = await file('Late', monthEnd, changes)
  const warningsWith = async (values) =>
    sampleOf([late, await file('Early', monthStart, values)], ['Late', 'Early']).warnings.join()
  const pricesUpTo = (lag) => changes.map((_, row) => 100 * growthOf(changes.slice(0, row + 1 - lag)))
  expect(await warningsWith(changes)).not.toMatch(/earlier in the period|moves with/)
  expect(await warningsWith(pricesUpTo(0))).toMatch(/^(?!.*moves with).*Early.csv dates its prices earlier/)
  expect(await warningsWith(pricesUpTo(1))).toContain('“Early” moves with “Late” of the period before')
})
