import { expect, test } from 'vitest'
import { range } from '@core/numeric'
import { METHODS } from '@core/resampling/methods'
import { drawWeights } from '@core/resampling/weights'
import { analyse, tableTitled } from '../../../support/analyse'
import { normals } from '../../../support/data'
import { ALL_CRITERIA, mixOf } from '../../../support/definitions'
import { gapOfPortfolio, gridWithin, regionWith } from '../../../support/feasible'

const testOf = (Tested, assets, settings = {}) =>
  analyse(
    { Tested, ...assets },
    { kind: 'efficiency', benchmark: 'Tested', assets: Object.keys(assets), ...settings },
  )
const rounded = (values) => values.map((value) => Math.round(value * 10) / 10)
const [X, Y, Z] = [1, 2, 3].map((seed) => rounded(normals(seed, 300, 0.5, 4)))
const few = { resampling: { draws: 49 } }
const textOf = (document) => document.blocks.map(({ text }) => text).join(' ')

const small = { benchmark: rounded(normals(4, 16, 0.3, 3.5)), assets: [X.slice(0, 16), Y.slice(0, 16)] }
const testSmall = (settings) => testOf(small.benchmark, { X: small.assets[0], Y: small.assets[1] }, settings)
const onGrid = (market, criterionRange, steps) =>
  Math.max(
    ...gridWithin(regionWith(2, {}), steps).map((mix) => gapOfPortfolio(market, mix, criterionRange)),
  ) / Math.sqrt(market.benchmark.length)

test.each(ALL_CRITERIA)(
  'criterion %s: the statistic is that of its portfolio, which keeps the limits',
  async (criterion) => {
    const [benchmark, ...assets] = [normals(5, 30, 0.2, 4), X, Y, Z].map((returns) => returns.slice(0, 30))
    const { result } = await testOf(
      benchmark,
      { X: assets[0], Y: assets[1], Z: assets[2] },
      {
        criterion,
        referencePoint: 0.5,
        range: [-5, 4],
        bounds: { min: -0.2, assets: { X: { max: 0.4 } } },
        constraints: [{ weights: { Y: 2, Z: -1 }, max: 0.5 }],
        ...few,
      },
    )
    const [x, y, z] = Object.values(result.weights)
    const gap = gapOfPortfolio({ benchmark, assets }, [x, y, z], {
      criterion,
      referencePoint: 0.5,
      low: -5,
      high: 4,
    })
    expect(gap).toBeGreaterThan(0)
    expect(result.statistic / (gap / Math.sqrt(30))).toBeCloseTo(1, 8)
    expect(result.statisticBounds[1] / result.statistic).toBeCloseTo(1, 5)
    expect(x + y + z).toBeCloseTo(1, 12)
    expect(Math.max(-0.2 - Math.min(x, y, z), x - 0.4, 2 * y - z - 0.5)).toBeLessThan(1e-8)
  },
)

const BOOTSTRAPS = METHODS.filter((method) => method !== 'subsample')

test.each(BOOTSTRAPS.map((method, index) => [method, [1, 3, 'prospect', 'markowitz', 1, 4][index]]))(
  'under %s at criterion %s, p is that of a dense search of each draw',
  async (method, criterion) => {
    const { result } = await testSmall({ criterion, resampling: { method, blockSize: 3, draws: 39 } })
    const reaching = range(39).filter((draw) => {
      const weights = new Float64Array(16)
      drawWeights(result.resampling, 1, draw, weights)
      return (
        onGrid({ ...small, weights: [...weights] }, { criterion }, criterion > 2 ? 20 : 499) >=
        result.statistic - 1e-9
      )
    })
    expect(reaching.length).toBeGreaterThan(2)
    expect(reaching.length).toBeLessThan(39)
    expect(result.pValueBounds).toEqual([(1 + reaching.length) / 40, (1 + reaching.length) / 40])
  },
)

test.each([1, 3, 'prospect', 'markowitz'])(
  'criterion %s: subsampling equals a dense search of each window',
  async (criterion) => {
    const { result } = await testSmall({ criterion, resampling: { method: 'subsample', sizes: [6] } })
    const windows = range(11).map((start) => {
      const [benchmark, ...assets] = [small.benchmark, ...small.assets].map((returns) =>
        returns.slice(start, start + 6),
      )
      return onGrid({ benchmark, assets }, { criterion }, 499)
    })
    const share = windows.filter((value) => value >= result.statistic).length / 11
    expect(result.pValueBounds).toEqual([share, share])
    expect(result.criticalValues[2].value / Math.max(...windows)).toBeCloseTo(1, 2)
  },
)

test.each([1, 3, 'prospect', 'markowitz'])(
  'criterion %s: rejects a portfolio that lags, and not one that leads',
  async (criterion) => {
    const shifted = (by) =>
      testOf(
        X.map((value) => value + by),
        { X, Y },
        { criterion, resampling: { draws: 99 } },
      )
    expect((await shifted(-3)).result).toMatchObject({ certified: true, rejected: true })
    expect((await shifted(3)).result).toMatchObject({ certified: true, rejected: false })
  },
)

test('groups allow only the mixes of one group, and the draws follow', async () => {
  const benchmark = mixOf([X, Y], [0.5, 0.5])
  const run = async (assets, groups = undefined) =>
    (await testOf(benchmark, assets, { groups, resampling: { method: 'iid', draws: 49 } })).result
  const [union, all] = [await run({ X, Y, Z }, [['X', 'Z'], ['Y']]), await run({ X, Y, Z })]
  const apart = [await run({ X, Z }), await run({ Y })]
  expect(union.statistic).toBeCloseTo(Math.max(...apart.map(({ statistic }) => statistic)), 9)
  expect(union.statistic).toBeLessThan(all.statistic - 0.1)
  expect(union.weights.Y * (union.weights.X + union.weights.Z)).toBe(0)
  for (const { criticalValues } of apart)
    expect(union.criticalValues[0].value).toBeGreaterThanOrEqual(criticalValues[0].value * 0.99)
})

test('limits that no portfolio meets name the ones in conflict', async () => {
  const limits = {
    bounds: { assets: { X: { max: 0.2 }, Z: { max: 0.9 } } },
    constraints: [{ name: 'Core', weights: { X: 1 }, min: 0.5 }],
  }
  await expect(testOf(X, { X, Y, Z }, limits)).rejects.toThrow(
    'No portfolio meets all of these: X is at most 20%; Core is at least 50%. Loosen one of them.',
  )
})

test.each([1, 2, 6])(
  'criterion %i: limits that miss 100% by a rounding error leave their one portfolio',
  async (criterion) => {
    const limits = {
      bounds: { max: 0.333333333 },
      constraints: [{ weights: { X: 1, Y: -1 }, min: 0, max: 0 }],
    }
    const { result } = await testOf(X, { X, Y, Z }, { criterion, ...limits, ...few })
    expect(Object.values(result.weights)).toEqual([0, 1, 2].map(() => expect.closeTo(1 / 3, 8)))
  },
)

test('the two sides each have their own best mix, and the larger is the statistic', async () => {
  const { result, document } = await testSmall({ criterion: 'markowitz', ...few })
  expect(result.sides.loss).toBeCloseTo(onGrid(small, { criterion: 2, high: 0 }, 2000), 2)
  expect(result.sides.gain).toBeCloseTo(onGrid(small, { criterion: 'markowitz', low: 1e-9 }, 1), 8)
  expect(result.statistic).toBe(Math.max(result.sides.loss, result.sides.gain))
  expect(tableTitled(document, 'The two sides').rows[0][1].value).toBe(result.sides.loss)
})

test('a lower mean fails an end condition, which a test that does not reject must say', async () => {
  const { result, verdict } = await testOf(
    X.map((value) => value / 4),
    { X: X.map((value) => value - 0.1) },
    { criterion: 3, ...few },
  )
  expect(result).toMatchObject({ statistic: 0, rejected: false, failedEndConditions: [2] })
  expect(result.warnings.join()).toContain('fails an end condition')
  expect(verdict.detail).not.toContain('dominates every mix')
})

test('with many assets the bounds stay apart, effort narrows them, and the result says what is proven', async () => {
  const assets = Object.fromEntries(range(14).map((seed) => [`A${seed}`, normals(10 + seed, 100, 0, 6)]))
  const run = (effort) =>
    testOf(normals(9, 100, -0.5, 5), assets, { criterion: 1, effort, resampling: { draws: 19 } })
  const [quick, standard] = [await run('quick'), await run('standard')]
  expect(quick.result.statisticBounds[1]).toBeGreaterThan(standard.result.statisticBounds[1])
  expect(standard.result.statisticBounds[1]).toBeGreaterThan(standard.result.statistic)
  expect(standard.result).toMatchObject({ certified: false, rejected: null, effort: 'standard' })
  expect(textOf(standard.document)).toMatch(
    /is only the best found at standard effort.*proven that none passes/,
  )
})

test('says which question it answers, and offers the other', async () => {
  const { document } = await testSmall(few)
  expect(textOf(document)).toContain('This asks about every such investor')
  expect(document.blocks.map(({ offer }) => offer?.kind)).toContain('otherQuestion')
})

test('refuses a range that holds no return', async () => {
  await expect(testSmall({ range: [50, 60] })).rejects.toThrow(
    'all outside the returns under test. Widen the range',
  )
})
