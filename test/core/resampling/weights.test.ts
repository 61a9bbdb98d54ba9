import { expect, test } from 'vitest'
import { mean, range, standardDeviation, sum } from '@core/numeric'
import { BootstrapSampler } from '@core/resampling/bootstrapSampler'
import { randomStream } from '@core/resampling/random'
import { drawWeights, resampleCount, windowAt } from '@core/resampling/weights'

function draw(plan, rows, index, seed = 1) {
  const weights = new Float64Array(rows)
  drawWeights({ recentre: true, ...plan }, seed, index, weights)
  return weights
}

const draws = (plan, rows, count = 6000) => range(count).map((index) => draw(plan, rows, index))
const covariance = (sample, s, t) => mean(sample.map((weights) => weights[s] * weights[t]))

const PLANS = [
  { method: 'iid', blockSize: 1 },
  { method: 'block', blockSize: 5 },
  { method: 'stationary', blockSize: 5 },
  { method: 'moving', blockSize: 6 },
  { method: 'circular', blockSize: 6 },
  { method: 'gaussian', blockSize: 1 },
  { method: 'gaussian', blockSize: 6 },
]

test.each(PLANS)('$method weights add up to 0 in each draw and average 0 in each row', (plan) => {
  const sample = draws(plan, 40)
  expect(Math.max(...sample.map((weights) => Math.abs(sum(weights))))).toBeLessThan(1e-9)
  expect(
    Math.max(...range(40).map((row) => Math.abs(mean(sample.map((weights) => weights[row]))))),
  ).toBeLessThan(0.05)
})

test.each(PLANS)('$method weights on masked rows add up to 0, and are 0 elsewhere', (plan) => {
  // So few rows that some draws miss them all and are made again.
  const mask = Float64Array.from(range(40), (row) => Number(row < 2 || row === 20))
  const sampler = new BootstrapSampler({ recentre: true, ...plan }, mask)
  const weights = new Float64Array(40)
  let largest = 0
  for (const index of range(200)) {
    sampler.fillWeights(randomStream(1, index), weights)
    expect(sum(weights)).toBeCloseTo(0, 9)
    expect(sum(weights.map((weight, row) => (1 - mask[row]) * Math.abs(weight)))).toBe(0)
    largest = Math.max(largest, ...weights)
  }
  expect(largest).toBeGreaterThan(1)
})

test('moving blocks are recentred on how many blocks hold each row', () => {
  const plan = { method: 'moving', blockSize: 3 }
  const [raw, recentred] = [draw({ ...plan, recentre: false }, 7, 0), draw(plan, 7, 0)]
  const blocksHolding = [1, 2, 3, 3, 3, 2, 1]
  blocksHolding.forEach((count, row) => expect(raw[row] - recentred[row]).toBeCloseTo((7 * count) / 15, 12))
})

test('circular weights are correlated as 1 − lag/l, also around the end', () => {
  const sample = draws({ method: 'circular', blockSize: 5 }, 400, 12_000)
  for (const [s, t, expected] of [
    [100, 102, 0.6],
    [100, 105, 0],
    [399, 0, 0.8],
  ])
    expect(Math.abs(covariance(sample, s, t) - expected)).toBeLessThan(0.06)
})

test('Gaussian weights have the covariance of the sample’s kernel, and one value for each block', () => {
  const sample = draws({ method: 'gaussian', blockSize: 1 }, 4, 20_000)
  expect(covariance(sample, 1, 1)).toBeCloseTo(0.75, 1)
  expect(covariance(sample, 1, 2)).toBeCloseTo(-0.25, 1)
  const weights = draw({ method: 'gaussian', blockSize: 5 }, 13, 0)
  expect([...weights]).toEqual(range(13).map((row) => weights[row - (row % 5)]))
  expect(new Set(weights).size).toBe(3)
})

test.each(PLANS.slice(0, 5))('$method picks one row for each row, in blocks', (plan) => {
  const picks = new BootstrapSampler(plan, new Float64Array(503).fill(1)).pickRows(randomStream(1, 0))
  expect(picks).toHaveLength(503)
  expect(Math.max(...picks)).toBeLessThan(503)
  const following = mean(range(502).map((row) => Number(picks[row + 1] === picks[row] + 1)))
  expect(Math.abs(following - (1 - 1 / plan.blockSize))).toBeLessThan(0.05)
})

test('single rows have the multinomial covariance', () => {
  const sample = draws(PLANS[0], 10, 20_000)
  expect(covariance(sample, 3, 3)).toBeCloseTo(0.9, 1)
  expect(covariance(sample, 3, 4)).toBeCloseTo(-0.1, 1)
})

test('blocks move together, and a short last block is made up for by scaling', () => {
  for (const weights of draws(PLANS[1], 13, 50)) {
    expect([...weights]).toEqual(range(13).map((row) => weights[row - (row % 5)]))
    expect(sum(weights)).toBeCloseTo(0, 9)
  }
})

test('stationary weights are correlated as (1 − 1/l) to the lag, also around the end', () => {
  const sample = draws(PLANS[2], 400, 12_000)
  for (const [s, t, lag] of [
    [100, 101, 1],
    [100, 105, 5],
    [399, 1, 2],
  ]) {
    expect(Math.abs(covariance(sample, s, t) - 0.8 ** lag)).toBeLessThan(0.06)
  }
})

test('a stationary block size of 1 draws single rows', () => {
  expect(standardDeviation(draw({ method: 'stationary', blockSize: 1 }, 5000, 0))).toBeCloseTo(1, 1)
})

test('a draw depends on the seed and its number, and neighbours of either are unrelated', () => {
  const first = draw(PLANS[0], 5000, 7)
  expect(draw(PLANS[0], 5000, 7)).toEqual(first)
  for (const other of [draw(PLANS[0], 5000, 8), draw(PLANS[0], 5000, 7, 2), draw(PLANS[0], 5000, 1, 7)]) {
    expect(Math.abs(mean(first.map((weight, row) => weight * other[row])))).toBeLessThan(0.05)
  }
})

test('without recentring each weight is 1 higher', () => {
  expect(draw({ ...PLANS[2], recentre: false }, 30, 0)).toEqual(
    draw(PLANS[2], 30, 0).map((weight) => weight + 1),
  )
})

test('subsampling takes every window of every size', () => {
  const plan = { method: 'subsample', sizes: [2, 3] }
  const windows = range(resampleCount(plan, 4)).map((index) => windowAt(plan, 4, index))
  expect(windows).toEqual([
    { start: 0, size: 2 },
    { start: 1, size: 2 },
    { start: 2, size: 2 },
    { start: 0, size: 3 },
    { start: 1, size: 3 },
  ])
})
