import { describe, expect, test } from 'vitest'
import { range } from '@core/numeric'
import { analyse } from '../../../support/analyse'
import { normals, plus } from '../../../support/data'
import { average, mixOf, partialMoment } from '../../../support/definitions'

function market(seed) {
  const factor = normals(seed, 120, 0, 1.5)
  const asset = (place, mean, deviation) => plus(normals(seed + place, 120, mean, deviation), 1, factor)
  return { A: asset(1, 0.2, 1), B: asset(2, 0.7, 3), C: asset(3, 1.2, 4), D: asset(4, 2, 7) }
}
const build = async (columns, settings) =>
  (await analyse(columns, { kind: 'portfolio', assets: ['A', 'B', 'C', 'D'], ...settings })).result

/** The most by which a point's risk is above the chord between its neighbours, as a share of the largest risk. */
function worstKink(frontier) {
  const kinks = frontier.slice(1, -1).map(({ mean, risk }, place) => {
    const [below, above] = [frontier[place], frontier[place + 2]]
    return risk - below.risk - ((above.risk - below.risk) * (mean - below.mean)) / (above.mean - below.mean)
  })
  return Math.max(...kinks) / frontier.at(-1).risk
}

function expectConvex(frontier) {
  expect(frontier.length).toBeGreaterThan(10)
  expect(worstKink(frontier)).toBeLessThan(1e-6)
}

const AIMS = {
  variance: { objective: 'variance' },
  'mean shortfall': { degree: 1, target: 0.5 },
  'squared shortfall': { degree: 2 },
  'a benchmark that is dominated': { objective: 'dominate', benchmark: 'Poor' },
  'a benchmark that is not': { objective: 'dominate', benchmark: 'Steady' },
}
const SETTINGS = {
  'no limits': {},
  'caps and shorts': { bounds: { min: -0.2, max: 0.6 } },
  'a joint limit and a least mean': {
    constraints: [{ weights: { C: 1, D: 1 }, max: 0.7 }],
    bounds: { min: -0.3 },
    minimumMean: 0.6,
  },
  'one group': { groups: [['A', 'C', 'D']] },
  'a group within another': {
    groups: [
      ['A', 'D'],
      ['A', 'B', 'C', 'D'],
    ],
  },
  distress: { distress: { threshold: 1, assets: ['A'] } },
}

describe.each(Object.entries(AIMS))('the frontier for %s', (_, aim) => {
  test.each(Object.entries(SETTINGS))('is convex with %s', async (_, settings) => {
    const columns = market(10)
    const benchmarks = { Poor: columns.C.map((value) => value - 1), Steady: normals(19, 120, 1.5, 2) }
    expectConvex((await build({ ...columns, ...benchmarks }, { ...aim, ...settings })).frontier)
  })
})

test.each([10, 20, 30])('a description’s frontier is convex, with seed %i', async (seed) => {
  const { result } = await analyse(market(seed), { kind: 'describe', series: { source: 0 } })
  expectConvex(result.frontier.map(({ mean, standardDeviation }) => ({ mean, risk: standardDeviation })))
})

test('the mix nearest to dominating is not drawn into the frontier', async () => {
  const columns = { ...market(10), Steady: normals(19, 120, 1.5, 2) }
  const result = await build(columns, { objective: 'dominate', benchmark: 'Steady' })
  const safest = await build(columns, { minimumMean: result.mean })
  expect(result.dominates).toBe(false)
  expect(result.profiles.portfolio.partialMoments[1]).toBeGreaterThan(1.001 * safest.risk)
  const beside = result.frontier.find(({ mean }) => Math.abs(mean - result.mean) < 1e-7)
  expect(beside.risk).toBeCloseTo(safest.risk, 7)
})

describe('where theory gives no convex frontier', () => {
  /** The least risk at each mean or more, over a fine grid of the mixes of each pair. */
  function leastRiskByGrid(pairs, degree) {
    const mixes = pairs.flatMap((pair) =>
      range(2001).map((step) => mixOf(pair, [step / 2000, 1 - step / 2000])),
    )
    const points = mixes.map((returns) => [average(returns), partialMoment(returns, degree, 0)])
    return (least) => Math.min(...points.filter(([mean]) => mean > least - 1e-9).map(([, risk]) => risk))
  }

  test.each([1, 2])('each point of degree %i has the least risk of any group', async (degree) => {
    const { A, B, C, D } = market(10)
    const groups = ['AB', 'BC', 'CD'].map((pair) => [...pair])
    const { frontier } = await build({ A, B, C, D }, { degree, groups })
    const leastAt = leastRiskByGrid(
      groups.map((pair) => pair.map((name) => ({ A, B, C, D })[name])),
      degree,
    )
    expect(worstKink(frontier)).toBeGreaterThan(1e-3)
    for (const { mean, risk } of frontier) {
      expect(risk / leastAt(mean)).toBeLessThan(1 + 1e-7)
      expect(risk / leastAt(mean)).toBeGreaterThan(0.995)
    }
  })

  test('the chance of a shortfall rises with the mean, and is that of the best mix of two assets', async () => {
    const { A, D } = market(10)
    const { frontier } = await build({ A, D }, { degree: 0, assets: ['A', 'D'] })
    const leastAt = leastRiskByGrid([[A, D]], 0)
    expect(frontier.length).toBeGreaterThan(1)
    for (const [place, { mean, risk }] of frontier.entries()) {
      expect(risk).toBeGreaterThan(frontier[place - 1]?.risk ?? 0)
      expect(Math.abs(risk - leastAt(mean))).toBeLessThan(1.5 / 120)
    }
  })
})
