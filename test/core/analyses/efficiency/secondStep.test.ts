import { describe, expect, test } from 'vitest'
import { computeEfficiency } from '@core/analyses/efficiency/compute'
import { pValueOfBothSteps } from '@core/analyses/efficiency/outcome'
import { analysisOf } from '@core/analyses/all'
import { analysisSchema } from '@core/analyses/registry'
import { benchmarkTest } from '@core/analyses/simulation/benchmarkTest'
import { cautionsOf, verdictsOf } from '@core/document/model'
import { range } from '@core/numeric'
import { fixedMixesOf } from '@core/portfolio/efficiency/fixedMixes'
import { Polytope } from '@core/portfolio/feasible/polytope'
import { longOnly } from '@core/portfolio/model/region'
import { drawWeights } from '@core/resampling/weights'
import { IN_THIS_THREAD } from '@core/task'
import { sourceFrom } from '@main/library/sources'
import { analyse, inThisThread, tableTitled } from '../../../support/analyse'
import { normals } from '../../../support/data'
import { average, mixOf } from '../../../support/definitions'
import { gapOfPortfolio } from '../../../support/feasible'

const efficiency = analysisOf('efficiency')
const NAMES = range(12).map((asset) => `A${asset}`)
const columnsOf = (rows, mean) => ({
  Tested: normals(9, rows, mean, 3),
  ...Object.fromEntries(NAMES.map((name, asset) => [name, normals(10 + asset, rows, 0.5, 6)])),
})
const SETTINGS = {
  kind: 'efficiency',
  benchmark: 'Tested',
  assets: NAMES,
  criterion: 1,
  effort: 'quick',
  resampling: { draws: 199 },
}
const testOf = (columns, settings = {}) => analyse(columns, { ...SETTINGS, ...settings })
const textOf = ({ blocks }) => blocks.map(({ text }) => text).join(' ')
const offersOf = ({ blocks }) => blocks.map(({ offer }) => offer?.kind)

const [LAGGING, LEVEL] = [columnsOf(100, -0.6), columnsOf(100, 1)]
const [refuted, open] = [await testOf(LAGGING), await testOf(LEVEL)]

describe('against brute force', () => {
  const columns = columnsOf(24, 0)
  const whole = { benchmark: columns.Tested, assets: NAMES.map((name) => columns[name]) }
  const mixes = fixedMixesOf([{ members: range(12), polytope: new Polytope(longOnly(12)) }], 12)
  const statisticOf = (market, criterion, list = mixes) =>
    Math.max(...list.map((weights) => gapOfPortfolio(market, weights, { criterion }))) /
    Math.sqrt(market.benchmark.length)
  /** Runs the second step whatever the search finds. */
  const forced = (criterion, resampling) =>
    computeEfficiency(
      analysisSchema.parse({ ...SETTINGS, criterion, resampling }),
      [sourceFrom(columns, 'level')],
      inThisThread,
      () => true,
    )

  test.each([1, 2, 'prospect', 'markowitz'])(
    'criterion %s: the statistic and a bootstrap’s p',
    async (criterion) => {
      const { fixedMixes, resampling } = await forced(criterion, { method: 'block', blockSize: 2, draws: 29 })
      const statistic = statisticOf(whole, criterion)
      const reaching = range(29).filter((draw) => {
        const weights = new Float64Array(24)
        drawWeights(resampling, 1, draw, weights)
        return statisticOf({ ...whole, weights: [...weights] }, criterion) >= statistic - 1e-9
      })
      expect(reaching.length).toBeGreaterThan(0)
      expect(reaching.length).toBeLessThan(29)
      expect(fixedMixes).toMatchObject({
        count: 269,
        statistic: expect.closeTo(statistic, 9),
        pValue: (1 + reaching.length) / 30,
      })
      expect(statisticOf(whole, criterion, [Object.values(fixedMixes.weights)])).toBeCloseTo(statistic, 9)
    },
  )

  test.each([1, 'markowitz'])('criterion %s: the p of subsampling', async (criterion) => {
    const { fixedMixes } = await forced(criterion, { method: 'subsample', sizes: [8] })
    const reaching = range(17).filter((start) => {
      const [benchmark, ...assets] = [whole.benchmark, ...whole.assets].map((returns) =>
        returns.slice(start, start + 8),
      )
      return statisticOf({ benchmark, assets }, criterion) >= fixedMixes.statistic - 1e-9
    })
    expect(reaching.length).toBeGreaterThan(0)
    expect(fixedMixes.pValue).toBe(reaching.length / 17)
  })

  test('from order 3, the statistic covers the returns of every asset', async () => {
    const { fixedMixes } = await forced(3, { draws: 1 })
    expect(fixedMixes.statistic / statisticOf(whole, 3)).toBeCloseTo(1, 7)
  })
})

test('a rejection by the fixed mixes is a finding that says how it was reached, and nothing calls it unsettled', () => {
  const { result, verdict, document } = refuted
  expect(result).toMatchObject({ certified: false, rejected: null })
  expect(verdict).toMatchObject({ tone: 'finding', sentence: expect.stringMatching(/^Some investors/) })
  expect(verdict.detail).toContain('the finding comes from a second test, against 269 fixed mixes')
  expect(textOf(document)).toMatch(/is rejected at the 5% level against 269 fixed mixes/)
  expect(JSON.stringify(document)).not.toMatch(/not settled|more effort|thorough/)
  expect(efficiency.methodInBrief(result)).toContain('against 269 fixed mixes, gave the finding')
})

test('the challenger stays the search’s mix, and the best fixed mix is shown apart from it', () => {
  const { result, verdict, document } = refuted
  expect(result.fixedMixes.weights).not.toEqual(result.weights)
  const returns = mixOf(
    NAMES.map((name) => LAGGING[name]),
    Object.values(result.weights),
  )
  expect(result.moments.challenger.mean).toBeCloseTo(average(returns), 6)
  expect(verdict.detail).toContain('the search’s strongest challenger')
  const [[name, { value }]] = tableTitled(document, 'The strongest of the fixed mixes').rows
  expect(value).toBe(result.fixedMixes.weights[name])
})

test('without a rejection the verdict stays unsettled', () => {
  const { result, verdict, document } = open
  expect(result.fixedMixes.pValue).toBeGreaterThan(0.05)
  expect(verdict).toMatchObject({ tone: 'caution', sentence: expect.stringMatching(/^It is not settled/) })
  expect(cautionsOf(document).join()).toContain('the verdict on these rows is not settled')
  expect(offersOf(document)).toContain('thorough')
  expect(textOf(document)).toContain('does not reject it, which says nothing of the other mixes')
})

test('a certified result has no second step', async () => {
  const { result } = await testOf(LAGGING, { assets: NAMES.slice(0, 2), criterion: 2 })
  expect(result.certified).toBe(true)
  expect(result).not.toHaveProperty('fixedMixes')
})

test('a second step whose p is near the level warns of that', async () => {
  const isWarned = ({ result }) => result.warnings.some((warning) => warning.includes('so near the level'))
  const resampling = { draws: 799 }
  const far = await testOf(LEVEL, { resampling })
  const near = await testOf(LEVEL, { resampling, alpha: far.result.fixedMixes.pValue })
  // The search's own p is too far from the level to cause the warning.
  expect(Math.abs(near.result.pValue - near.result.alpha)).toBeGreaterThan(2 * Math.sqrt(0.25 / 799))
  expect([near.verdict.tone, isWarned(near), isWarned(far)]).toEqual(['finding', true, false])
})

test('an unsettled result of an earlier release opens as it was, and offers to be computed again', () => {
  const document = efficiency.present({ ...refuted.result, fixedMixes: undefined })
  expect(verdictsOf(document)[0].sentence).toMatch(/^It is not settled/)
  expect(offersOf(document)).toContain('recompute')
  expect(JSON.stringify(document)).not.toContain('fixed mix')
  expect([refuted, open].flatMap((fresh) => offersOf(fresh.document))).not.toContain('recompute')
})

test('the number of threads changes nothing, on a list that takes several batches', async () => {
  const options = analysisSchema.parse({ ...SETTINGS, resampling: { draws: 99 } })
  const sources = [sourceFrom(columnsOf(300, 1.4), 'level')]
  const outcomes = []
  for (const context of [IN_THIS_THREAD, { ...inThisThread, threads: 3 }, { ...inThisThread, threads: 16 }])
    outcomes.push((await efficiency.compute(options, sources, context)).fixedMixes)
  expect(outcomes[0].pValue).toBeGreaterThan(0.01)
  expect(outcomes).toEqual([outcomes[0], outcomes[0], outcomes[0]])
})

test('rolling windows count a rejection by either step, and plot the p that decides', async () => {
  const joined = Object.fromEntries(
    Object.keys(LEVEL).map((name) => [name, [...LAGGING[name], ...LEVEL[name]]]),
  )
  const { result, document } = await testOf(joined, { rolling: { window: 100, step: 100 } })
  const pValues = [refuted, open].map((alone) => alone.result.fixedMixes.pValue)
  expect(result.windows.map(({ fixedMixes }) => fixedMixes.pValue)).toEqual(pValues)
  expect(tableTitled(document, 'Spells').rows.map(([words]) => words)).toEqual([
    expect.stringMatching(/^show that/),
    expect.stringMatching(/^do not settle/),
  ])
  expect(tableTitled(document, 'Each window').rows.map((row) => row.at(-1).value)).toEqual(pValues)
  const { option } = document.blocks.flatMap(({ charts = [] }) => charts)[0]
  const deciding = option.series.find(({ name }) => name === 'Deciding p')
  expect(deciding.data.map(([, pValue]) => pValue)).toEqual(
    pValues.map((pValue) => expect.closeTo(pValue, 4)),
  )
})

test('a simulation counts both steps', async () => {
  const scenario = { efficiency: { benchmark: 'Tested', assets: NAMES } }
  const common = { criterion: 1, resampling: SETTINGS.resampling }
  const replicate = (columns) =>
    benchmarkTest(
      { test: 'efficiency', effort: 'quick', alpha: 0.05 },
      scenario,
      common,
      sourceFrom(columns, 'level'),
      inThisThread,
    )
  expect([await replicate(LAGGING), await replicate(LEVEL)]).toMatchObject([
    { pValues: [refuted.result.fixedMixes.pValue], isUnsettled: false },
    { pValues: [open.result.fixedMixes.pValue], isUnsettled: true },
  ])
})

test.each([
  [[0.01, 0.9], 0.03, 0.03],
  [[0.01, 0.04], 0.2, 0.04],
  [[0.08, 0.9], 0.03, 0.08],
  [[0.01, 0.9], undefined, 0.9],
])('with bounds %j and a second p of %s, the two steps reject from %f up', (pValueBounds, pValue, least) => {
  expect(pValueOfBothSteps({ pValueBounds, fixedMixes: pValue && { pValue } })).toBe(least)
})
