import { expect, test } from 'vitest'
import { csvOf, datedCsvOf, normals, pricesOf, sampleOfFiles, sourceOf } from '../../support/data'
import { weekdays } from '../../support/files'
import { close } from '../../support/matchers'

const [A, B] = [1, 2].map((seed) => normals(seed, 60, 0.5, 4))
const YIELD = pricesOf(normals(3, 59, 0, 3), 4.8)
const warningsOf = async (...given) => (await sampleOfFiles(...given)).warnings.join('\n')

test.each([
  ['basisPoints', (value) => 100 * value],
  ['logPercent', (value) => 100 * Math.log(1 + value / 100)],
  ['logDecimal', (value) => Math.log(1 + value / 100)],
])('%s give the simple returns, by month and compounded', async (values, written) => {
  const content = csvOf({ A: A.map(written) })
  expect([...(await sourceOf(content, { values })).series[0].returns]).toEqual(close(A))
  const [year] = (await sourceOf(content, { values, frequency: 'annual' })).series[0].returns
  expect(year).toBeCloseTo(pricesOf(A)[12] - 100, 9)
})

test('a month earns a twelfth of the yearly rate that was known at its start', async () => {
  const earned = A.slice(1).map((value, row) => value - YIELD[row] / 12)
  const headed = await sampleOfFiles(
    [csvOf({ A, 'Bills (% p.a.)': YIELD })],
    { source: 0 },
    { riskFree: 'Bills (% p.a.)' },
  )
  expect(headed.returns).toEqual({ A: close(earned) })
  expect(headed.warnings).toEqual([expect.stringContaining('“Bills (% p.a.)” is read as a yearly rate')])
  const decimal = [csvOf({ R: YIELD.map((value) => value / 100) }), { values: 'yearlyDecimal' }]
  expect(await sampleOfFiles([csvOf({ A }), decimal], ['A'], { riskFree: 'R' })).toMatchObject({
    returns: { A: close(earned) },
    warnings: [],
  })
})

test('a daily rate runs over weekends and holidays, and a month of it earns that of the last month’s end', async () => {
  const days = weekdays('2023-01-02', '2023-04-28')
  const rates = days.map((day, row) => (day === '2023-01-16' ? '.' : 3.65 + row / 100))
  const content = datedCsvOf(days, { DTB3: rates })
  const { returns } = (await sourceOf(content)).series[0]
  expect([returns[0], returns[4], returns[9]]).toEqual(
    close([3.65 / 365, (3 * 3.69) / 365, (4 * 3.74) / 365]),
  )
  const monthly = (await sourceOf(content, { frequency: 'monthly' })).series[0].returns
  expect(monthly[0]).toBeCloseTo(rates[days.indexOf('2023-01-31')] / 12, 9)
})

test.each([
  [
    'a low yearly rate read as monthly returns',
    { R: YIELD.map((value) => value / 4) },
    'percent',
    /comes to 1\d% a year/,
  ],
  ['a yield read as a price', { R: YIELD }, 'price', /too volatile for a risk-free return/],
  ['a steady yield read as a price', { R: A.map((value) => 4.5 + value / 200) }, 'price', /too volatile/],
])('warns of %s as the risk-free rate', async (_, columns, values, message) => {
  expect(await warningsOf([csvOf({ A }), [csvOf(columns), { values }]], ['A'], { riskFree: 'R' })).toMatch(
    message,
  )
})

test('a rate so low that it may be a month’s or a year’s is queried until the user says which', async () => {
  const content = csvOf({ A, 'T-bill rate': YIELD.map((value) => value / 12) })
  const of = (entry) => warningsOf([[content, entry]], ['A'], { riskFree: 'T-bill rate' })
  expect(await of({})).toMatch(
    /^“T-bill rate” is taken as each period’s return, which comes to \d\.\d% a year .* yearly rate\.$/,
  )
  expect(await of({ values: 'percent' })).toBe('')
})

test('a yield that is tested is said to be no bond’s return, and one in doubt is asked about', async () => {
  expect(await warningsOf([csvOf({ DGS10: YIELD })], ['DGS10'])).toMatch(
    /leaves out all of a bond's gains and losses/,
  )
  await expect(sampleOfFiles([csvOf({ '10Y': YIELD })], ['10Y'])).rejects.toThrow(
    /may be a yearly rate.*yearlyPercent/,
  )
  await expect(
    sampleOfFiles([[`R\n${YIELD.join('\n')}`, { values: 'yearlyPercent' }]], ['R']),
  ).rejects.toThrow(/without dates/)
})

test('plain numbers that wander like prices are not tested without a warning', async () => {
  const file = [csvOf({ P: pricesOf(A).slice(1), N: B }), { values: 'level' }]
  expect(await warningsOf([file], ['P', 'N'])).toMatch(
    /^The plain numbers of “P” stay near their last value, as prices do/,
  )
  expect(await warningsOf([file], ['N'])).toBe('')
})

test('the risk-free rate is not taken off an excess return, whether the layout or the user says so', async () => {
  const RF = A.map((_, row) => 0.2 + row / 1000)
  const less = (values) => close(values.map((value, row) => value - RF[row]))
  const q = await sampleOfFiles([csvOf({ R_F: RF, R_MKT: A, R_ROE: B })], ['R_MKT', 'R_ROE'], {
    riskFree: 'R_F',
  })
  expect(q.returns).toEqual({ R_MKT: A, R_ROE: B })
  const content = csvOf({ RF, 'Excess A': A, B })
  const of = (entry) => sampleOfFiles([[content, entry]], ['Excess A', 'B'], { riskFree: 'RF' })
  expect(await of({ excess: { 'Excess A': true } })).toMatchObject({
    returns: { 'Excess A': A, B: less(B) },
    warnings: [],
  })
  expect(await of({})).toMatchObject({
    returns: { 'Excess A': less(A) },
    warnings: [expect.stringMatching(/although the file says “excess”/)],
  })
  expect((await of({ excess: false })).warnings).toEqual([])
})

test('a minus before a price is CRSP’s mark under its heading, and an error elsewhere', async () => {
  const marked = pricesOf(A).map((price, row) => (row === 13 ? -price : price))
  const crsp = await sampleOfFiles([csvOf({ PRC: marked })], ['PRC'])
  expect(crsp).toMatchObject({
    returns: { PRC: close(A) },
    warnings: [expect.stringContaining('bid and ask')],
  })
  await expect(sampleOfFiles([csvOf({ Fund: marked })], ['Fund'])).rejects.toThrow(
    /“Fund” is read as prices, but is -[\d.]+ at 2001-02/,
  )
})

test('cash beside shares is no sign of a wrong unit', async () => {
  expect(
    await warningsOf(
      [[csvOf({ A, Cash: B.map((value) => 0.1 + value / 100) }), { values: 'percent' }]],
      ['A', 'Cash'],
    ),
  ).toBe('')
})
