import { expect, test } from 'vitest'
import { range } from '@core/numeric'
import { analyse, compare, tableTitled } from '../../../support/analyse'
import { normals } from '../../../support/data'
import { average, mixOf, partialMoment } from '../../../support/definitions'

const columns = { A: normals(1, 200, 0.2, 2), B: normals(2, 200, 1, 4), C: normals(3, 200, 2, 7) }
const { A, B, C } = columns
const build = (settings, given = columns) =>
  analyse(given, { kind: 'portfolio', assets: ['A', 'B', 'C'], ...settings })
const returnsOf = ({ weights }) => mixOf([A, B, C], [weights.A, weights.B, weights.C])

test('least variance has the closed-form weights of two assets', async () => {
  const covariance = (x, y) => average(x.map((value, row) => (value - average(x)) * (y[row] - average(y))))
  const share =
    (covariance(B, B) - covariance(A, B)) / (covariance(A, A) + covariance(B, B) - 2 * covariance(A, B))
  const { result, verdict } = await build({ objective: 'variance', assets: ['A', 'B'] })
  expect(result.weights.A).toBeCloseTo(share, 6)
  expect(verdict.sentence).toContain(`the least variance comes from ${(100 * share).toFixed(1)}% A`)
})

test.each([0, 1, 2])('degree %i meets a minimum mean, and lies on its own frontier', async (degree) => {
  const { result } = await build({ degree, target: -1, minimumMean: 1.2 })
  expect(result.mean).toBeGreaterThan(1.2 - 1e-9)
  expect(result.risk).toBeCloseTo(partialMoment(returnsOf(result), degree, -1), 9)
  expect(result.certified).toBe(true)
  const { frontier } = result
  expect(frontier[0].risk).toBeLessThan(result.risk)
  expect(frontier.at(-1).mean).toBeCloseTo(average(C), 9)
  expect(Math.min(...frontier.filter(({ mean }) => mean >= 1.2 - 1e-9).map(({ risk }) => risk))).toBeCloseTo(
    result.risk,
    9,
  )
})

test('under distress it builds on those rows, for each threshold', async () => {
  const { result, document } = await build({ distress: { threshold: [1, 3] }, target: -1 })
  for (const { threshold, observations, weights, risk } of result.distress.thresholds) {
    const rows = range(200).filter((row) => Math.max(A[row], B[row], C[row]) <= threshold)
    const kept = Object.fromEntries(
      Object.entries(columns).map(([name, values]) => [name, rows.map((row) => values[row])]),
    )
    const { result: wanted } = await build({ target: -1 }, kept)
    expect([observations, weights, risk]).toEqual([rows.length, wanted.weights, wanted.risk])
  }
  expect(result.weights).toEqual(result.distress.thresholds[0].weights)
  expect(tableTitled(document, 'The portfolio at each').rows).toHaveLength(2)
})

test('with groups it takes the best of them', async () => {
  const groups = [
    ['B', 'C'],
    ['A', 'C'],
  ]
  const alone = await Promise.all(groups.map((assets) => build({ assets })))
  const { result } = await build({ groups })
  expect(result.risk).toBe(Math.min(...alone.map((one) => one.result.risk)))
  expect(result.weights.B).toBe(0)
})

test('a single asset may be allowed to go short', async () => {
  const hedged = { ...columns, C: A.map((value, row) => 2 * value + B[row] / 100) }
  const { result } = await build({ objective: 'variance', bounds: { assets: { C: { min: -0.3 } } } }, hedged)
  expect(result.weights.C).toBeCloseTo(-0.3, 9)
  expect(result.limits).toContain('C is at least −30%')
})

test.each([
  [C.map((value) => value - 1), true, 'dominates Index for every risk-averse investor'],
  [C.map((value) => value + 1), false, 'no allowed mix dominates Index'],
  [C, true, 'no allowed mix earns more than Index without being worse'],
])('says whether the benchmark can be dominated %#', async (Index, dominates, sentence) => {
  const { result, verdict } = await build(
    { objective: 'dominate', benchmark: 'Index' },
    { ...columns, Index },
  )
  expect(result.dominates).toBe(dominates)
  expect(verdict.sentence).toContain(sentence)
})

test('a built portfolio is a series that warns when it is tested on its own rows', async () => {
  const half = { name: 'Half', weights: { A: 0.5, B: 0.5 } }
  const { result } = await build({ name: 'Mine', assets: [half, 'C'], to: 2007 })
  expect(result.series.weights).toEqual({
    A: result.weights.Half / 2,
    B: result.weights.Half / 2,
    C: result.weights.C,
  })
  const warningsFrom = async (from) =>
    (await compare(columns, { series: [result.series, 'A'], from })).result.warnings.join()
  expect(await warningsFrom('2007-12')).toContain('“Mine” were fitted to rows that are used here too')
  expect(await warningsFrom('2008-01')).not.toContain('fitted')
})

test('an unproven portfolio is called the best found', async () => {
  const many = Object.fromEntries(range(20).map((asset) => [`S${asset}`, normals(asset, 200)]))
  const { result, verdict } = await build({ assets: { source: 0 }, degree: 0, effort: 'quick' }, many)
  expect(result.certified).toBe(false)
  expect(result.riskBounds[0]).toBeLessThan(result.risk)
  expect(verdict).toMatchObject({
    tone: 'caution',
    detail: expect.stringContaining('A better mix may exist'),
  })
})

test.each([
  [{ bounds: { max: 0.3 } }, 'all of these: the weights add up to 100%; each weight is at most 30%. Loosen'],
  [
    {
      bounds: { max: 0.9, assets: { A: { min: 0.5 } } },
      constraints: [
        { name: 'Bonds', weights: { A: 1, B: 1 }, max: 0.4 },
        { weights: { C: 1 }, min: 0.1 },
      ],
    },
    'all of these: each weight is at least 0%; A is at least 50%; Bonds is at most 40%. Loosen',
  ],
  [
    { constraints: [{ weights: { A: 1, B: 2 }, min: 0.5, max: 0.4 }] },
    'meets this: A + 2 × B is at least 50% and at most 40%',
  ],
  [{ minimumMean: 9 }, 'the mean is at least 9 (minimumMean; the best asset has'],
  [{ groups: [['A', 'Bb']] }, 'name “Bb”, which is not among the assets. Did you mean “B”?'],
  [{ constraints: [{ weights: { A: 1 } }] }, 'Limit 1 (constraints) is not complete'],
  [{ objective: 'dominate' }, 'no portfolio to beat'],
  [{ name: 'A' }, 'already the name of a series'],
])('names what is in conflict %#', async (settings, message) => {
  await expect(build(settings)).rejects.toThrow(message)
})
