import { beforeAll, describe, expect, test } from 'vitest'
import { analysisOf } from '@core/analyses/all'
import { analysisSchema } from '@core/analyses/registry'
import { verdictsOf } from '@core/document/model'
import { median, range } from '@core/numeric'
import { loadHighs } from '@core/portfolio/solvers/highs'
import { IN_THIS_THREAD } from '@core/task'
import { gainOfAllDuals } from '../../../../bench/baselines/allDuals'
import { analyse, tableTitled } from '../../../support/analyse'
import { csvOf, month, normals, plus, sourceOf } from '../../../support/data'
import { mixOf, simplexGrid } from '../../../support/definitions'
import { regionWith } from '../../../support/feasible'
import { decilesOf, everyInvestor, gainOfAllPrograms, meanUtility } from '../../../support/spanning'

let highs
beforeAll(async () => {
  highs = await loadHighs()
})

const ROWS = 60
const Stocks = normals(1, ROWS, 0.7, 4.5)
const Bonds = normals(2, ROWS, 0.3, 1.5)
const like = (seed, extra) => plus(normals(seed, ROWS, extra, 1), 1, Stocks)
const COLUMNS = {
  Stocks,
  Bonds,
  Gold: normals(3, ROWS, 0.6, 4),
  Star: like(4, 3),
  Twin: like(5, 0.4),
  Dud: Stocks.map((value) => value - 1),
}
const HELD = { kind: 'spanning', assets: ['Stocks', 'Bonds'] }

const adding = (added, settings = {}, columns = COLUMNS) => analyse(columns, { ...HELD, added, ...settings })
const firstRows = (rows) => ({ to: month(rows - 1) })
const columnsOf = (names, rows = ROWS) => names.map((name) => COLUMNS[name].slice(0, rows))

describe('the statistic', () => {
  test('is √T times the widest gain of all 1,430 programs, under limits that bind both sets', async () => {
    const limits = {
      bounds: { min: -0.2, max: 0.8 },
      constraints: [{ weights: { Bonds: 1, Gold: 1 }, max: 0.5 }],
    }
    const { result } = await adding(['Gold'], { ...limits, ...firstRows(30) })
    const joint = [{ coefficients: [0, 1, 1], low: -Infinity, high: 0.5 }]
    const region = regionWith(3, { ...limits.bounds, joint })
    const assets = columnsOf(['Stocks', 'Bonds', 'Gold'], 30)
    expect(result.statistic).toBeGreaterThan(0.1)
    expect(result.statistic).toBeCloseTo(
      Math.sqrt(30) * gainOfAllPrograms(highs, assets, 2, region.limits),
      7,
    )
    const [wide, narrow] = [result.weights, { ...result.weightsWithout, Gold: 0 }].map((weights) =>
      meanUtility(assets, Object.values(weights), result.investor.kinks),
    )
    expect(Math.sqrt(30) * (wide - narrow)).toBeCloseTo(result.statistic, 7)
  })

  test('with one asset to a group, is that of choosing between single assets, and so is its p-value', async () => {
    const names = ['Stocks', 'Bonds', 'Twin']
    const { result } = await adding(['Twin'], { groups: names.map((name) => [name]), ...firstRows(32) })
    const assets = columnsOf(names, 32)
    const knots = decilesOf(assets)
    const statisticOn = (start, size) => {
      const window = assets.map((asset) => asset.slice(start, start + size))
      const byKnot = window.map(
        (asset) => new Map(knots.map((knot) => [knot, meanUtility([asset], [1], [knot])])),
      )
      const gains = everyInvestor(knots).map((kinks) => {
        const utilities = byKnot.map((of) => kinks.reduce((total, kink) => total + of.get(kink) / 4, 0))
        return Math.max(...utilities) - Math.max(...utilities.slice(0, 2))
      })
      return Math.sqrt(size) * Math.max(...gains)
    }
    expect(result.statistic).toBeGreaterThan(0)
    expect(result.statistic).toBeCloseTo(statisticOn(0, 32), 8)
    expect(result.resampling).toEqual({ method: 'subsample', sizes: [8, 11, 16, 22], rule: 'median' })
    const bySize = result.resampling.sizes.map((size) =>
      range(33 - size)
        .map((start) => statisticOn(start, size))
        .sort((one, other) => other - one),
    )
    const criticalAt = (level) => median(bySize.map((all) => all[Math.floor(level * all.length + 1e-9)]))
    for (const { level, value } of result.criticalValues) expect(value).toBeCloseTo(criticalAt(level), 8)
    expect(criticalAt(result.pValue)).toBeLessThan(result.statistic)
    expect(criticalAt(result.pValue - 1e-6)).toBeGreaterThanOrEqual(result.statistic)
  })

  test('does not depend on how the subsamples are sliced', async () => {
    const options = analysisSchema.parse({ ...HELD, added: ['Gold', 'Star'] })
    const sources = [await sourceOf(csvOf(COLUMNS), { values: 'percent' })]
    const serial = await analysisOf('spanning').compute(options, sources, IN_THIS_THREAD)
    expect((await adding(options.added)).result).toEqual(serial)
  })

  test('leaves a floor on every weight off the added assets, so that the wide set holds the narrow one', async () => {
    const { result } = await adding(['Dud'], { bounds: { min: 0.2 } })
    expect(result.statistic).toBe(0)
    expect(Math.min(...Object.values(result.weightsWithout))).toBeGreaterThanOrEqual(0.2 - 1e-9)
  })
})

describe('the answer', () => {
  test('is a finding for a fund with a large alpha, and says who gains and how much', async () => {
    const { result, verdict } = await adding(['Star'])
    expect(result.rejected).toBe(true)
    expect(verdict).toMatchObject({
      tone: 'finding',
      sentence: 'Some risk-averse investors would gain by adding Star to Stocks and Bonds.',
    })
    expect(verdict.detail).toMatch(/would have held 100\.0% Star\. With hindsight, .* worth \d+% a year to/)
  })

  test('is no evidence, and never support, where the claim is not rejected', async () => {
    const { result, verdict } = await adding(['Gold'])
    expect(result.pValue).toBeGreaterThan(0.05)
    expect(verdict).toMatchObject({ tone: 'open', sentence: expect.stringMatching(/^No evidence that any/) })
    expect(verdict.detail).toMatch(/With hindsight.*chance could explain.*does not show.*rejection vanish/)
  })

  test('names no investor for a fund that is a held one less a fee', async () => {
    const { result, verdict, document } = await adding(['Dud'])
    expect(result).toMatchObject({ statistic: 0, pValue: 1, investor: null, weights: { Dud: 0 } })
    expect(verdict.detail).toContain('none of the 715 investors')
    expect(tableTitled(document, 'The best mixes')).toBeUndefined()
  })

  test('ranks several candidates by their own statistics, with p-values no lower than the joint one', async () => {
    const { result, verdict } = await adding(['Dud', 'Gold', 'Star'])
    expect(result.candidates.map(({ name, rejected }) => [name, rejected])).toEqual([
      ['Star', true],
      ['Gold', false],
      ['Dud', false],
    ])
    const pValues = result.candidates.map(({ pValueAdjusted }) => pValueAdjusted)
    expect([result.pValue, ...pValues]).toEqual(
      [result.pValue, ...pValues].toSorted((one, other) => one - other),
    )
    const assets = columnsOf(['Stocks', 'Bonds', 'Gold']).map((column) => Float64Array.from(column))
    expect(result.candidates[1].statistic).toBeCloseTo(
      Math.sqrt(ROWS) * gainOfAllDuals(highs, assets, 2, result.knots),
      7,
    )
    expect(verdict.detail).toContain('Star is shown to help alone.')
  })

  test('finds a lesser candidate once a strong, wild one has left the comparison', async () => {
    const columns = { ...COLUMNS, Wild: normals(8, ROWS, 22, 20), Steady: like(9, 1) }
    const { result } = await adding(['Wild', 'Steady'], {}, columns)
    const steady = result.candidates[1]
    expect(steady).toMatchObject({ name: 'Steady', rejected: true })
    expect(steady.statistic).toBeLessThan(result.criticalValues[1].value)
  })

  test('is repeated on rolling windows, each the test of its own dates', async () => {
    const { result, document } = await adding(['Star'], { rolling: { window: 40, step: 20 } })
    const alone = await adding(['Star'], { from: month(20) })
    expect(result.windows).toHaveLength(2)
    expect(alone.result).toMatchObject(result.windows[1])
    expect(verdictsOf(document)[1].sentence).toMatch(/recurs in all 2 windows/)
  })
})

describe('the worth with hindsight', () => {
  const sureReturn = (returns, aversion) => {
    const mean = (values) => values.reduce((total, value) => total + value) / values.length
    const gross = returns.map((value) => 1 + value / 100)
    const monthly =
      aversion === 1
        ? Math.exp(mean(gross.map(Math.log)))
        : mean(gross.map((value) => value ** (1 - aversion))) ** (1 / (1 - aversion))
    return 100 * (monthly ** 12 - 1)
  }

  test.each([
    ['long only', {}, () => true],
    ['under a cap', { bounds: { max: 0.6 } }, (weights) => Math.max(...weights) <= 0.6 + 1e-9],
    [
      'under a joint limit',
      { constraints: [{ weights: { Stocks: 1, Gold: 1 }, max: 0.3 }] },
      (weights) => weights[0] + weights[2] <= 0.3 + 1e-9,
    ],
  ])('is that of the best mix on a fine grid, %s', async (_, limits, isAllowed) => {
    const { result } = await adding(['Gold'], { ...limits, riskAversion: 0 })
    const assets = columnsOf(['Stocks', 'Bonds', 'Gold'])
    const grid = simplexGrid(3, 50).filter(isAllowed)
    expect(result.choiceWorth.map(({ riskAversion }) => riskAversion)).toEqual([0, 1, 3, 10])
    for (const worth of result.choiceWorth) {
      const worthOf = (weights) => sureReturn(mixOf(assets, weights), worth.riskAversion)
      for (const [found, mixes] of [
        [worth.with, grid],
        [worth.without, grid.filter((weights) => weights[2] < 1e-9)],
      ]) {
        const best = Math.max(...mixes.map(worthOf))
        expect(found).toBeGreaterThan(best - 1e-6)
        expect(found).toBeLessThan(best + 0.02)
      }
      expect(isAllowed(Object.values(worth.weights))).toBe(true)
      expect(worthOf(Object.values(worth.weights))).toBeCloseTo(worth.with, 6)
    }
  })

  test('never ruins the investor, however far short the limits allow', async () => {
    const { result } = await adding(['Gold'], { bounds: { min: -50 } })
    for (const worth of result.choiceWorth) {
      const returns = mixOf(columnsOf(['Stocks', 'Bonds', 'Gold']), Object.values(worth.weights))
      expect(Math.min(...returns)).toBeGreaterThan(-100)
      expect(worth.with).toBeGreaterThan(worth.without)
    }
  })

  test('is left out for plain numbers, which keep their frontiers', async () => {
    const { result } = await analyse(COLUMNS, { ...HELD, added: ['Gold'] }, 'level')
    expect(result.choiceWorth).toBeUndefined()
    expect(result.frontiers.with[0].risk).toBeLessThan(result.frontiers.without[0].risk)
  })
})

test.each([
  [{ added: undefined }, /Nothing is added \(added\)\. Choose at least one/],
  [{ added: [] }, /Nothing is added \(added\)/],
  [{ assets: [] }, /Nothing is held \(assets\)/],
  [{ added: ['Gold', 'Bonds'] }, /“Bonds” cannot be both held \(assets\) and added \(added\)\. Take it out/],
  [{ added: [{ name: 'Alias', weights: { Bonds: 1 } }] }, /“Alias” cannot be both/],
  [firstRows(29), /Too few rows for the subsamples: there are 29 rows.*\(from, to\)/],
  [{ rolling: { window: 20 } }, /\(rolling\.window\) of 20 rows is too short.*at least 30/],
  [{ resampling: { sizes: [58] } }, /\(sizes\) of 58 does not fit/],
  [{ resampling: { method: 'block' } }, /block bootstrap cannot test.*two maxima.*\(method: subsample\)/],
  [{ bounds: { max: 0.4 } }, /held assets \(assets\) must be able to meet the limits alone.*at most 40%/],
  [{ bounds: { assets: { Gold: { min: 0.1 } } } }, /limits alone.*Gold is at least 10%/],
  [{ groups: [['Gold']] }, /No group \(groups\) has an asset that is held/],
])('%j gets a message that names the setting and the remedy', async (settings, message) => {
  await expect(adding(['Gold'], settings)).rejects.toThrow(message)
})

test('a candidate with gaps is not silently left out', async () => {
  const columns = { ...COLUMNS, Gold: COLUMNS.Gold.map((value, row) => (row === 9 ? '' : value)) }
  await expect(adding(['Gold'], { missing: 'dropSeries' }, columns)).rejects.toThrow(
    /added \(added\) has gaps/,
  )
  const { result } = await adding(['Gold', 'Star'], { missing: 'dropSeries' }, columns)
  expect(result.added).toEqual(['Star'])
  expect(result.warnings.join()).toContain('“Gold”')
})
