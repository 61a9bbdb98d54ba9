import { expect, test } from 'vitest'
import { range } from '@core/numeric'
import { drawWeights } from '@core/resampling/weights'
import { analyse } from '../../../support/analyse'
import { normals } from '../../../support/data'
import { gapByDefinition, mixOf, widestOnGrid } from '../../../support/definitions'

const testOf = (Tested, assets, settings = {}) =>
  analyse(
    { Tested, ...assets },
    { kind: 'efficiency', benchmark: 'Tested', assets: Object.keys(assets), ...settings },
  )
const [X, Y, Z] = [1, 2, 3].map((seed) => normals(seed, 800, 0.5, 4))
const small = { benchmark: normals(4, 16, 0.5, 3.5), assets: [X.slice(0, 16), Y.slice(0, 16)] }
const testSmall = (resampling) =>
  testOf(small.benchmark, { X: small.assets[0], Y: small.assets[1] }, { resampling })

test('rejects an undiversified portfolio, and names a mix that attains the statistic', async () => {
  const { result, verdict } = await testOf(X, { X, Y, Z })
  expect(result).toMatchObject({ certified: true, rejected: true })
  expect(verdict.sentence).toBe(
    'Some risk-averse investors would do better with a mix of the 3 assets than with Tested.',
  )
  expect(gapByDefinition(X, mixOf([X, Y, Z], Object.values(result.weights)), 2) / Math.sqrt(800)).toBeCloseTo(
    result.statistic,
    8,
  )
})

test('does not reject the best mix, and does not call that proof', async () => {
  const { result, verdict } = await testOf(mixOf([X, Y], [0.5, 0.5]), { X, Y })
  expect(result).toMatchObject({ certified: true, rejected: false })
  expect(verdict.sentence).toMatch(/^No evidence that any risk-averse investor would do better/)
  expect(verdict.detail).toMatch(/would have been worth .* chance could explain .* adding assets/)
})

test('explains a p-value of 1', async () => {
  const { result, verdict } = await testOf(
    X.map((value) => value + 20),
    { X, Y },
  )
  expect(result).toMatchObject({ statistic: 0, pValue: 1, pValueBounds: [1, 1], threshold: null })
  expect(verdict.detail).toContain('In the sample itself Tested dominates every mix')
})

test.each([true, false])(
  'the p-value equals that of a dense search of each draw (recentred: %s)',
  async (recentre) => {
    const { result } = await testSmall({ method: 'block', blockSize: 2, draws: 99, recentre })
    const reaching = range(99).filter((draw) => {
      const weights = new Float64Array(16)
      drawWeights(result.resampling, 1, draw, weights)
      return widestOnGrid(small, 300, [...weights]) / 4 >= result.statistic
    })
    expect(reaching.length).toBeGreaterThan(5)
    expect(result.pValueBounds).toEqual([(1 + reaching.length) / 100, (1 + reaching.length) / 100])
  },
)

test('subsampling equals a dense search of each window', async () => {
  const { result } = await testSmall({ method: 'subsample', sizes: [5] })
  const inWindow = (start) => ({
    benchmark: small.benchmark.slice(start, start + 5),
    assets: small.assets.map((asset) => asset.slice(start, start + 5)),
  })
  const windows = range(12).map((start) => widestOnGrid(inWindow(start), 4000) / Math.sqrt(5))
  expect(result.pValue).toBe(windows.filter((value) => value >= result.statistic).length / 12)
  expect(result.criticalValues[2].value).toBeCloseTo(Math.max(...windows), 2)
})

test('undecided draws widen the bounds, and the verdict is then withheld', async () => {
  const assets = Object.fromEntries(range(30).map((seed) => [`A${seed}`, normals(10 + seed, 120, 0, 8)]))
  const { result, verdict, document } = await testOf(normals(9, 120, -0.5, 7), assets, {
    alpha: 0.1,
    resampling: { draws: 99, cautious: false },
  })
  expect(result.pValueBounds[1] - result.pValueBounds[0]).toBeCloseTo(result.undecidedDraws / 100, 12)
  expect(result).toMatchObject({ certified: false, rejected: null, pValue: result.pValueBounds[0] })
  expect(verdict.sentence).toMatch(/^It is not settled/)
  expect(document.blocks.map(({ offer }) => offer?.kind)).toContain('subsample')
})

test('refuses to test a portfolio against itself alone', async () => {
  await expect(testOf(X, { X })).rejects.toThrow(/nothing but the benchmark/)
})

test('a challenger that holds one asset is named as that asset', async () => {
  const tested = normals(1, 120, 0, 4)
  const { verdict } = await testOf(tested, {
    '2 Low': tested.map((value) => value + 3),
    B: tested.map((value) => value - 1),
  })
  expect(verdict.detail).toContain('(“2 Low” alone)')
})
