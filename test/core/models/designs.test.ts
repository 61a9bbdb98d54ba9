import { expect, test } from 'vitest'
import { claimsOf } from '@core/analyses/simulation/claims'
import { experimentOf, scenarioOf } from '@core/analyses/simulation/experiment'
import { simulationSchema } from '@core/analyses/simulation/options'
import { DESIGN_WORDS, DESIGNS } from '@core/models/designs/catalogue'
import { ownMomentsOf } from '@core/models/designs/ownMoments'
import { autocorrelation, shapeOf } from '@core/models/diagnostics'
import { centred, dot, mean, range, sorted, standardDeviation, standardised } from '@core/numeric'
import { loadHighs } from '@core/portfolio/solvers/highs'
import { randomStream } from '@core/resampling/random'
import { normals } from '../../support/data'

const ROWS = 100_000
const experiment = (settings) => experimentOf(simulationSchema.parse({ kind: 'simulation', ...settings }))
const sampleOf = (design, parameters = {}, rows = ROWS) =>
  scenarioOf(experiment({ design, parameters })).generate(rows, randomStream(5, 0))
const correlation = (a, b) => dot(standardised(a), standardised(b)) / a.length

/** The largest D₁ and D₂ in each direction, by counting on a grid of quantiles up to the 99.5th. */
function gapsOf(a, b) {
  const pooled = sorted([...a, ...b])
  const grid = range(199).map((step) => pooled[Math.floor(((step + 1) / 200) * pooled.length)])
  const curvesOf = (values) => {
    const ascending = sorted(values)
    let [count, total] = [0, 0]
    return grid.map((z) => {
      while (count < values.length && ascending[count] <= z) total += ascending[count++]
      return [count / values.length, (count * z - total) / values.length]
    })
  }
  const [ofA, ofB] = [a, b].map(curvesOf)
  return [0, 1].map((order) =>
    [1, -1].map((sign) => Math.max(0, ...ofA.map((point, at) => sign * (point[order] - ofB[at][order])))),
  )
}

// The population values d* and s* that Linton, Maasoumi and Whang print in section 5.1. For 2d they print an s* of
// 0.0122, where the lognormal's closed form gives 0.0187.
test.each([
  ['1c', 0.1395, 0.0784],
  ['1d', 0.1368, 0.0773],
  ['1e', 0.134, 0.0761],
  ['2c', 0.0834, 0],
  ['2d', 0.0609, 0.0187],
  ['3a', 0.1981, 0],
  ['3b', 0, 0],
])('design %s has the published distance from dominance', (design, first, second) => {
  const { A, B } = sampleOf(design)
  const least = gapsOf(A, B).map((directions) => Math.min(...directions))
  expect(Math.abs(least[0] - first)).toBeLessThan(0.012)
  expect(Math.abs(least[1] - second)).toBeLessThan(0.004)
})

const pairDesigns = DESIGNS.filter(
  (design) => DESIGN_WORDS[design].tests.includes('dominance') && design !== 'manyNormals',
)

test.each([
  ...pairDesigns.map((design) => [design, {}]),
  ['twins', { shift: 0.8 }],
  ['twins', { degreesOfA: 3 }],
])('what %s %o calls true or false is so in a large sample', (design, parameters) => {
  const { A, B } = sampleOf(design, parameters)
  const quartiles = sorted(A).filter((_, rank) => rank === ROWS / 4 || rank === (3 * ROWS) / 4)
  const gaps = gapsOf(A, B)
  for (const criterion of [1, 2]) {
    const setting = experiment({ design, parameters, test: 'dominance', criterion })
    claimsOf(setting, scenarioOf(setting)).forEach(({ truth }, direction) => {
      const gap = gaps[criterion - 1][direction] / (criterion === 1 ? 1 : quartiles[1] - quartiles[0])
      // The integrated curves of equal heavy tails drift apart by chance.
      if (truth === 'false') expect(gap, `order ${criterion}`).toBeGreaterThan(0.005)
      else expect(gap, `order ${criterion}`).toBeLessThan(criterion === 1 ? 0.008 : 0.03)
    })
  }
})

test('the style residuals have the published variances, and the series their dependence', () => {
  const { A, B, Factor } = sampleOf('3d')
  const leftOver = (series) => standardDeviation(series) ** 2 * (1 - correlation(series, Factor) ** 2)
  expect(leftOver(A) / 0.7364).toBeCloseTo(1, 1.5)
  expect(leftOver(B) / 11.7818).toBeCloseTo(1, 1.5)
  expect([correlation(A, B), autocorrelation(A, 1)]).toEqual([
    expect.closeTo(0.1, 1.6),
    expect.closeTo(0.1, 1.6),
  ])
})

test.each([
  ['varEqual', 0.5],
  ['varUnequal', 1],
])('%s has the stationary moments that Scaillet and Topaloglou print', (design, variance) => {
  const { 'Asset 1': first, 'Asset 2': second } = sampleOf(design)
  const moments = [mean(first), mean(second), standardDeviation(first) ** 2, standardDeviation(second) ** 2]
  expect(moments).toEqual([0.5, 0, 0.5, variance].map((value) => expect.closeTo(value, 1.1)))
})

test('the GARCH system has one shock, and a fourth asset that rescales the third', () => {
  const [first, second, third, fourth] = Object.values(sampleOf('garchInefficient'))
  expect(first.every((value, row) => value * second[row] >= 0 && value * third[row] >= 0)).toBe(true)
  expect(standardDeviation(first) ** 2 / (0.5 / (1 - 0.3 - 0.3))).toBeCloseTo(1, 1)
  expect(fourth.slice(0, 50)).toEqual(third.slice(0, 50).map((value) => Math.max(2 * value, 0.2 * value)))
})

test('the Student-t pair has unit variance, its correlation and kurtosis, and a shift of c/√T', () => {
  const { A, B } = sampleOf('studentT', { degrees: 10, correlation: 0.8, localShift: 50 })
  expect([standardDeviation(B), correlation(A, B)]).toEqual([expect.closeTo(1, 1.7), expect.closeTo(0.8, 2)])
  expect(shapeOf(B).excessKurtosis).toBeCloseTo(6 / (10 - 4), 0.5)
  expect(mean(B) - mean(A)).toBeCloseTo(50 / Math.sqrt(ROWS), 2)
})

test('GARCH twins cluster as the closed form says', () => {
  const [alpha, beta] = [0.1, 0.85]
  const squares = centred(sampleOf('garchTwins').A).map((value) => value ** 2)
  const expected = (alpha * (1 - alpha * beta - beta ** 2)) / (1 - 2 * alpha * beta - beta ** 2)
  expect(autocorrelation(squares, 1)).toBeCloseTo(expected, 1.3)
})

test('own moments give the closed-form tangency mix, and samples with those moments', async () => {
  const shared = normals(1, 400)
  const assets = [
    [1, 2],
    [1.5, 4],
  ].map(([centre, own], index) =>
    centred(Float64Array.from(normals(index + 2, 400, 0, own), (value, row) => value + shared[row])).map(
      (value) => value + centre,
    ),
  )
  const covariance = (a, b) => dot(centred(a), centred(b)) / (a.length - 1)
  const [first, second, both] = [
    covariance(assets[0], assets[0]),
    covariance(assets[1], assets[1]),
    covariance(...assets),
  ]
  const unscaled = [second * 1 - both * 1.5, first * 1.5 - both * 1]
  const highs = await loadHighs()
  const moments = ownMomentsOf(highs, assets, 'tangency')
  expect(moments.weights[0]).toBeCloseTo(unscaled[0] / (unscaled[0] + unscaled[1]), 3)

  const sample = scenarioOf(experiment({ design: 'ownTangency', assets: [] }), moments).generate(
    ROWS,
    randomStream(1, 0),
  )
  expect(mean(sample['Asset 2'])).toBeCloseTo(1.5, 1)
  expect(covariance(sample['Asset 1'], sample['Asset 2']) / both).toBeCloseTo(1, 0.7)

  // The even mix is efficient only if the riskier asset pays more.
  expect(ownMomentsOf(highs, assets, 'equal').isEfficient).toBe(true)
  expect(ownMomentsOf(highs, [assets[0], assets[1].map((value) => value - 1)], 'equal').isEfficient).toBe(
    false,
  )
  expect(() => ownMomentsOf(highs, [...assets, assets[0].map((value) => 2 * value)], 'equal')).toThrow(
    'combination',
  )
  expect(() =>
    ownMomentsOf(
      highs,
      assets.map((asset) => asset.map((value) => -value)),
      'tangency',
    ),
  ).toThrow('no tangency')
})
