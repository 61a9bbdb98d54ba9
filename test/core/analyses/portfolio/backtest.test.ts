import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { analysisOf } from '@core/analyses/all'
import { analysisSchema } from '@core/analyses/registry'
import { lengthsOf } from '@core/analyses/portfolio/backtest/options'
import { parseSettings } from '@core/schema'
import { sourceFrom } from '@main/library/sources'
import { analyse, inThisThread, tableTitled } from '../../../support/analyse'
import { AIMS, ASSETS, build, mapColumns, market, total, withGap } from '../../../support/backtest'
import { month, normals } from '../../../support/data'
import { SEEDED } from '../../../support/definitions'

const SCHEDULE = { window: 20, hold: 6 }
const backtestOf = async (columns, settings) => (await build(columns, settings)).result.backtest

describe('no weight depends on a later row', () => {
  const cases = fc.record({
    seed: fc.nat(9999),
    changedFrom: fc.integer({ min: 21, max: 44 }),
    gap: fc.integer({ min: 0, max: 45 }),
    missing: fc.constantFrom('dropSeries', 'dropSeries', 'dropRows'),
    expanding: fc.boolean(),
    maximumTrade: fc.constantFrom(undefined, 0.3),
    distress: fc.constantFrom(undefined, { threshold: 5 }),
  })

  test.each(AIMS)('for %o', (aim) =>
    fc.assert(
      fc.asyncProperty(cases, async ({ seed, changedFrom, gap, expanding, ...others }) => {
        const columns = market(seed, 50)
        columns.B = withGap(columns.B, gap, gap + 2)
        const later = market(seed + 50, 50)
        later.C = withGap(later.C, changedFrom + 1, changedFrom + 3)
        const changed = mapColumns(columns, (values, name) => [
          ...values.slice(0, changedFrom),
          ...later[name].slice(changedFrom),
        ])
        const settings = { ...aim, ...others, backtest: { ...SCHEDULE, expanding, cost: 0.2 } }
        const [one, other] = [await backtestOf(columns, settings), await backtestOf(changed, settings)]
        const earlier = ({ rebalances }) =>
          rebalances.flatMap(({ fitted, weights }) => (fitted.to < month(changedFrom) ? [weights] : []))
        const returnsBefore = ({ returns, dates }) =>
          returns.filter((_, row) => dates[row] < month(changedFrom))
        expect(earlier(other)).toEqual(earlier(one))
        expect(returnsBefore(other)).toEqual(returnsBefore(one))
        expect(other.returns).not.toEqual(one.returns)
      }),
      { ...SEEDED, numRuns: 5 },
    ),
  )
})

test.each(AIMS)(
  'each fit for %o is the single build on its window, with limits and in distress',
  async (aim) => {
    const columns = market(3, 60)
    columns.D = withGap(columns.D, 0, 8)
    const settings = { ...aim, missing: 'dropSeries', bounds: { max: 0.6 }, distress: { threshold: 4 } }
    const { result } = await build(columns, { ...settings, backtest: { window: 30, hold: 15 } })
    const { rebalances, latest } = result.backtest
    expect(rebalances.map(({ date, fitted }) => [fitted.from, fitted.to, date])).toEqual([
      [month(0), month(29), month(30)],
      [month(15), month(44), month(45)],
    ])
    expect(latest.fitted).toEqual({ from: month(30), to: month(59) })
    for (const { fitted, weights } of [...rebalances, { ...latest, weights: result.weights }]) {
      const single = (await build(columns, { ...settings, ...fitted })).result
      for (const name of ASSETS) expect(weights[name] ?? 0).toBeCloseTo(single.weights[name] ?? 0, 12)
    }
  },
)

/** Counts shares and cash at prices, and knows no formula for drift. */
function byShares(columns, { rebalances, window, hold, drift, cost }, weightsOf = ({ weights }) => weights) {
  const prices = Object.fromEntries(ASSETS.map((name) => [name, 37]))
  const shares = Object.fromEntries(ASSETS.map((name) => [name, 0]))
  let cash = 1000
  const wealth = () => cash + total(ASSETS.map((name) => shares[name] * prices[name]))
  const rows = []
  for (let row = window; row < columns.A.length; row++) {
    const before = wealth()
    let traded = 0
    if ((row - window) % hold === 0 || !drift) {
      const weights = weightsOf(rebalances[Math.floor((row - window) / hold)])
      const orders = ASSETS.map((name) => (weights[name] ?? 0) * before - shares[name] * prices[name])
      traded = total(orders.map(Math.abs))
      const left = before - (traded * cost) / 100
      for (const name of ASSETS) shares[name] = ((weights[name] ?? 0) * left) / prices[name]
      cash = 0
    }
    for (const name of ASSETS) prices[name] *= 1 + (columns[name][row] || 0) / 100
    rows.push({ earned: 100 * (wealth() / before - 1), traded: traded / before })
  }
  return rows
}

test('drift, turnover and costs agree with a ledger of shares and cash', () =>
  fc.assert(
    fc.asyncProperty(
      fc.record({
        seed: fc.nat(9999),
        hold: fc.integer({ min: 1, max: 25 }),
        drift: fc.boolean(),
        cost: fc.constantFrom(0, 0.1, 3),
        min: fc.constantFrom(0, -0.5),
        riskFree: fc.constantFrom(undefined, 'Rate'),
      }),
      async ({ seed, min, riskFree, ...schedule }) => {
        const columns = { ...market(seed, 40), Rate: normals(seed + 9, 40, 0.3, 0.02) }
        columns.A = withGap(columns.A, 39, 40)
        const settings = { objective: 'margin', bounds: { min }, riskFree, missing: 'dropSeries' }
        const backtest = await backtestOf(columns, { ...settings, backtest: { window: 20, ...schedule } })
        const equally = () => Object.fromEntries(ASSETS.map((name) => [name, 0.25]))
        for (const [track, rows] of [
          [backtest, byShares(columns, backtest)],
          [backtest.equalWeights, byShares(columns, backtest, equally)],
        ]) {
          expect(track.returns).toHaveLength(20)
          rows.forEach(({ earned }, row) => expect(track.returns[row]).toBeCloseTo(earned, 9))
          expect(track.turnover).toBeCloseTo((1200 * total(rows.map(({ traded }) => traded))) / 20, 8)
        }
        const excess = backtest.returns.map((value, row) => value - (riskFree ? columns.Rate[20 + row] : 0))
        expect(backtest.comparisons[0].test.means[0]).toBeCloseTo(total(excess) / 20, 9)
      },
    ),
    { ...SEEDED, numRuns: 25 },
  ))

test('the record is the same on any count of threads, and progress only rises', async () => {
  const options = analysisSchema.parse({
    kind: 'portfolio',
    objective: 'margin',
    assets: ASSETS,
    benchmark: 'Index',
    backtest: { window: 20, hold: 1 },
  })
  const sources = [sourceFrom(market(5, 60), 'percent')]
  const shares = []
  const on = (threads, progress) =>
    analysisOf('portfolio').compute(options, sources, { ...inThisThread, threads, progress })
  expect(await on(7, (share) => shares.push(share))).toEqual(await on(1, () => undefined))
  expect(shares.length).toBeGreaterThan(10)
  expect(shares).toEqual(shares.toSorted((one, other) => one - other))
})

test('no fit after the first trades more than the limit, and the latest counts from what is held today', async () => {
  const settings = { objective: 'margin', maximumTrade: 0.1, holdings: 'D', backtest: SCHEDULE }
  const { result } = await build(market(8, 60), settings)
  const [first, ...later] = result.backtest.rebalances.map(({ traded }) => traded)
  expect(first).toBeCloseTo(1, 9)
  expect(Math.max(...later)).toBeCloseTo(0.1, 7)
  expect(result.weights.D).toBeCloseTo(0.95, 7)
  expect(result.trades.traded).toBeCloseTo(0.1, 7)
})

describe('what goes wrong', () => {
  test.each([
    [{ backtest: { window: 55 } }, /\(backtest\.window\) takes 55 rows and the data have 60.*50 or fewer/],
    [{ backtest: SCHEDULE, bounds: { max: 0.2 } }, /^No portfolio meets.*each weight is at most 20%/],
    [{ backtest: SCHEDULE, minimumMean: 50 }, /^None of the 7 fits.*minimumMean/],
    [{ backtest: SCHEDULE, distress: { threshold: -9 } }, /distress\.threshold.*backtest\.window/],
    [{ backtest: SCHEDULE, objective: 'margin', benchmark: undefined }, /\(benchmark\)/],
  ])('%o is refused by name', async (settings, message) => {
    await expect(build(market(1, 60), settings)).rejects.toThrow(message)
  })

  test.each([
    [{ window: 5 }, /window/],
    [{ cost: -0.1 }, /cost/],
    [{ hold: 0 }, /hold/],
  ])('the schedule %o is refused by name', (backtest, message) => {
    const analysis = { kind: 'portfolio', assets: ASSETS, backtest }
    expect(() => parseSettings(analysisSchema, analysis, 'The analysis')).toThrow(message)
  })

  test('plain numbers are refused', async () => {
    const settings = { kind: 'portfolio', assets: ASSETS, backtest: SCHEDULE }
    await expect(analyse(market(1, 60), settings, 'level')).rejects.toThrow(/plain numbers.*\(values\)/)
  })

  const slump = (from, to) =>
    mapColumns(market(2, 80), (values) =>
      values.map((value, row) => value + (row >= from && row < to ? -9 : 3)),
    )

  test('a failed fit trades nothing, and is counted and listed', async () => {
    const settings = { minimumMean: 1, backtest: { window: 10, hold: 10 } }
    const { result, document, verdict } = await build(slump(30, 40), settings)
    const failed = result.backtest.rebalances.filter(({ failure }) => failure)
    expect(failed.map(({ date, traded }) => [date, traded])).toEqual([[month(40), 0]])
    expect(result.backtest.returns.every(Number.isFinite)).toBe(true)
    expect(result.warnings.join()).toContain(
      `1 of the 7 fits failed, and kept what was held. The first was for ${month(40)}`,
    )
    expect(tableTitled(document, 'Fits that failed').rows).toEqual([
      [month(40), expect.stringMatching(/mean is at least 1 \(the best/)],
    ])
    expect(verdict.tone).not.toBe('caution')
  })

  test('a record that began without weights earns 0, and gets no verdict', async () => {
    const { result, verdict } = await build(slump(0, 10), {
      minimumMean: 1,
      backtest: { window: 10, hold: 10 },
    })
    expect(result.backtest.returns.slice(0, 10)).toEqual(Array(10).fill(0))
    expect(result.backtest.rebalances[1].traded).toBeCloseTo(1, 9)
    expect(verdict).toMatchObject({ tone: 'caution', sentence: expect.stringMatching(/^No fair verdict/) })
  })

  test('when the latest fit fails, the weights are those that were held', async () => {
    const settings = { minimumMean: 1, backtest: { window: 10, hold: 10, drift: false } }
    const { result, document } = await build(slump(70, 80), settings)
    expect(result.weights).toMatchObject(result.backtest.rebalances.at(-1).weights)
    expect(tableTitled(document, 'Weights to hold now').note).toContain('failed')
  })

  test('a held asset without a return earns 0, with a warning', async () => {
    const columns = market(4, 40)
    columns.A = withGap(columns.A, 22, 24)
    const bounds = { assets: { A: { min: 1 } } }
    const { result } = await build(columns, { bounds, missing: 'dropSeries', backtest: SCHEDULE })
    expect(result.backtest.returns.slice(2, 4)).toEqual([0, 0])
    expect(result.warnings.join()).toContain(`“A” on 2 rows from ${month(22)}`)
    expect(result.gapped).toEqual(['A'])
  })

  test('a loss of everything is told, and leaves no NaN', async () => {
    const columns = market(4, 40)
    columns.A[25] = -60
    const bounds = { min: -1, assets: { A: { min: 3 } } }
    const { result, document } = await build(columns, { bounds, backtest: SCHEDULE })
    expect(result.warnings.join()).toContain(`lost everything in ${month(25)}`)
    expect(result.backtest.returns.every(Number.isFinite)).toBe(true)
    expect(JSON.stringify(document)).not.toMatch(/NaN|undefined/)
  })
})

describe('the answer', () => {
  test('shows a record that beats both rivals on every row', async () => {
    const Index = normals(1, 300, 0.5, 3)
    const above = (lead, seed) => Index.map((value, row) => value + lead + normals(seed, 300, 0, 0.05)[row])
    const columns = { Index, A: above(2, 2), B: above(0, 3), C: above(-1, 4), D: above(0, 5) }
    const { verdict, result, document } = await build(columns, {
      name: 'Rule',
      objective: 'margin',
      backtest: { hold: 48, cost: 0.1 },
    })
    expect(verdict.sentence).toBe(
      'Out of sample and after costs, Rule is better than Index for every risk-averse investor, as far as 240 months can show. Rule is better than equal weights for every such investor.',
    )
    expect(result.backtest.promised.mean).toBeCloseTo(
      total([0, 48, 96, 144, 192].map((start) => total(columns.A.slice(start, start + 60)) / 60)) / 5,
      6,
    )
    expect(result.backtest.followed.mean).toBeCloseTo(total(columns.A.slice(60)) / 240, 6)
    const [year, own] = tableTitled(document, 'Returns of the earlier years').rows[1]
    expect(year).toBe('2006')
    expect(own.value).toBeCloseTo(
      columns.A.slice(72, 84).reduce((value, one) => value * (1 + one / 100), 1) - 1,
      8,
    )
    const [returns, weights] = document.dataTables
    expect(returns.rows.map(([, { value }]) => value)).toEqual(
      result.backtest.returns.map((value) => value / 100),
    )
    expect(weights.rows.map(([date, { value }]) => [date, value])).toEqual(
      [60, 108, 156, 204, 252].map((row) => [month(row), 1]),
    )
  })

  test('does not test a copy of the benchmark against it', async () => {
    const benchmark = { name: 'Equal weights', weights: { A: 0.5, B: 0.5 } }
    const bounds = { assets: { A: { min: 0.5, max: 0.5 }, B: { min: 0.5 } } }
    const { result, verdict } = await build(market(6, 60), { benchmark, bounds, backtest: { drift: false } })
    expect(verdict.sentence).toContain('had the same returns as Equal weights.')
    expect(result.backtest.comparisons.map(({ rival, test }) => [rival, test !== undefined])).toEqual([
      ['Equal weights', false],
      ['Equal weights as traded', true],
    ])
    expect(result.warnings.join()).toContain('largely a copy')
  })
})

test.each([
  ['monthly', 600, 60, 12],
  ['monthly', 60, 30, 7],
  ['daily', 2500, 504, 63],
  ['weekly', 200, 100, 13],
  ['annual', 20, 10, 1],
])('%s data of %i rows are fitted on %i and held for %i', (frequency, rows, window, hold) => {
  expect(lengthsOf({}, { frequency, rows, isInDistress: false })).toEqual({ window, hold })
})
