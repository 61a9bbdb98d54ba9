import { describe, expect, test } from 'vitest'
import { analysisOf } from '@core/analyses/all'
import { analysisSchema } from '@core/analyses/registry'
import { range, standardDeviation } from '@core/numeric'
import { BootstrapSampler } from '@core/resampling/bootstrapSampler'
import { randomStream } from '@core/resampling/random'
import { analyse, compare, inThisThread, tableTitled } from '../../support/analyse'
import { csvOf, normals, sourceOf } from '../../support/data'
import { average, mixOf } from '../../support/definitions'

const [A, B, C] = [normals(1, 130, 0.8, 5), normals(2, 130, 0.4, 2), normals(3, 130, 0, 3)]
const RF = range(130).map((row) => 0.2 + row / 1000)

const sureLog = (returns, aversion) =>
  aversion === 1
    ? average(returns.map((value) => Math.log(1 + value / 100)))
    : Math.log(average(returns.map((value) => (1 + value / 100) ** (1 - aversion)))) / (1 - aversion)
const worthOf = (returns, aversion, periods = 12) =>
  100 * (Math.exp(periods * sureLog(returns, aversion)) - 1)
const near = (value, digits = 9) => expect.closeTo(value, digits)
const describing = (columns, settings = {}, unit = undefined) =>
  analyse(columns, { kind: 'describe', series: { source: 0 }, ...settings }, unit)

async function describedFile(text, settings = {}) {
  const options = analysisSchema.parse({ kind: 'describe', series: { source: 0 }, ...settings })
  return analysisOf('describe').compute(options, [await sourceOf(text, { values: 'percent' })], inThisThread)
}

describe('the figures', () => {
  test('match a case worked by hand', async () => {
    // A fall of 20% from the start, a rise of 25% back to it, and then 28 flat months.
    const Fund = [-20, 25, ...range(28).map(() => 0)]
    const deviation = Math.sqrt((1025 - 25 / 30) / 29)
    expect((await describing({ Fund }, { riskAversion: 2 })).result.performance).toEqual([
      {
        name: 'Fund',
        annualReturn: near(0),
        annualVolatility: near(deviation * Math.sqrt(12)),
        sharpe: near(Math.sqrt(12) / 6 / deviation),
        sortino: near(Math.sqrt(12) / 6 / Math.sqrt(400 / 30)),
        maximumDrawdown: near(20),
        expectedShortfall: near(-20 / 1.5),
        certaintyEquivalent: near(100 * ((30 / 30.05) ** 12 - 1)),
      },
    ])
  })

  test('are of total returns, but for the two ratios', async () => {
    const [total] = (await describing({ A })).result.performance
    const [withRate] = (await describing({ A, RF }, { riskFree: 'RF' })).result.performance
    const [ofExcess] = (await describing({ A: A.map((value, row) => value - RF[row]) })).result.performance
    expect(withRate).toEqual({ ...total, sharpe: near(ofExcess.sharpe), sortino: near(ofExcess.sortino) })
  })

  test.each([
    ['every day', () => true, 365],
    ['weekdays', (day) => day % 6 !== 0, 252],
    ['Monday to Saturday', (day) => day !== 0, 252],
  ])('count a year of rows on %s', async (_, isOpen, periods) => {
    const days = range(200)
      .map((day) => new Date(Date.UTC(2020, 0, day + 1)))
      .filter((date) => isOpen(date.getUTCDay()))
    const rows = B.map((value, row) => `${days[row].toISOString().slice(0, 10)},${value}`)
    const { periodsPerYear, performance } = await describedFile(['Date,B', ...rows].join('\n'))
    expect([periodsPerYear, performance[0].annualReturn]).toEqual([periods, near(worthOf(B, 1, periods))])
  })

  test('are per period without dates and in distress, where nothing grows or falls from a peak', async () => {
    expect((await describedFile(['B', ...B].join('\n'))).performance[0].annualReturn).toBeCloseTo(
      worthOf(B, 1, 1),
      9,
    )
    const { result, document } = await compare({ A, B }, { distress: { threshold: 1 } })
    const inDistress = A.filter((value, row) => value <= 1 && B[row] <= 1)
    expect(result.performance[0]).toMatchObject({
      certaintyEquivalent: near(worthOf(inDistress, 3, 1)),
      maximumDrawdown: null,
    })
    expect(result.focus.growth).toBeUndefined()
    expect(tableTitled(document, 'Performance').columns).toContain('Return a month')
  })

  test('leave out what cannot be compounded, plain numbers and standardised shocks', async () => {
    const { result, verdict } = await compare({ A: A.with(9, -100), B, C })
    expect(result.performance[0]).toMatchObject({
      annualReturn: null,
      certaintyEquivalent: null,
      sharpe: expect.any(Number),
    })
    expect(result.focus.worth).toBeUndefined()
    expect(verdict.detail).toContain('A, which cannot be compounded, comes last')
    expect((await compare({ A, B }, {}, 'level')).result.performance).toBeUndefined()
    const shocks = await compare({ A, B }, { residuals: { garch: true, refit: false } })
    expect(shocks.result.performance).toBeUndefined()
  })

  test('set an excess return against another, never against a total return', async () => {
    const Excess = A.map((value, row) => value - RF[row])
    const source = await sourceOf(csvOf({ Excess, B, RF }), { values: 'percent' })
    source.series[0].excess = true
    const options = analysisSchema.parse({ kind: 'dominance', series: ['Excess', 'B'], riskFree: 'RF' })
    const { performance, focus } = await analysisOf('dominance').compute(options, [source], inThisThread)
    expect(performance.map(({ annualReturn }) => annualReturn)).toEqual([
      near(worthOf(Excess, 1)),
      near(worthOf(B, 1)),
    ])
    const excessOfB = B.map((value, row) => value - RF[row])
    expect(focus.worth.chosen.gain).toBeCloseTo(worthOf(Excess, 3) - worthOf(excessOfB, 3), 9)
  })

  test.each([
    { kind: 'efficiency', resampling: { draws: 20 } },
    { kind: 'admissibility', resampling: { draws: 20 } },
    { kind: 'portfolio', objective: 'variance' },
  ])('of $kind are of the benchmark and the mix found', async (settings) => {
    const { result } = await analyse(
      { A, B, C, RF },
      { benchmark: 'C', assets: ['A', 'B'], riskFree: 'RF', riskAversion: 4.2, ...settings },
    )
    const worths = [C, mixOf([A, B], Object.values(result.weights))].map((returns) => worthOf(returns, 4.2))
    expect(result.performance.map(({ certaintyEquivalent }) => certaintyEquivalent)).toEqual(
      worths.map((one) => near(one)),
    )
    expect(result.worth).toMatchObject({ b: 'C', chosen: { gain: near(worths[1] - worths[0]) } })
  })
})

test('the growth of 100 keeps its end and its deepest fall when it is thinned', async () => {
  const Long = normals(4, 2000, 0.1, 2)
  const {
    growth: [{ values, drawdowns }],
    performance: [figures],
  } = (await describing({ Long })).result
  expect(values.length).toBeLessThan(500)
  expect(values.at(-1) / Long.reduce((value, next) => value * (1 + next / 100), 100)).toBeCloseTo(1, 9)
  expect(Math.max(...drawdowns)).toBe(figures.maximumDrawdown)
})

/** Each draw's move of θ, by the row weights of the test's own draws. */
function movesOf(returns, mask, timeline, aversion, { resampling: plan, seed }) {
  const kept = returns.filter((_, row) => mask[row])
  const theta = sureLog(kept, aversion)
  const partOf = (value) =>
    aversion === 1
      ? Math.log(1 + value / 100) - theta
      : ((1 + value / 100) ** (1 - aversion) / Math.exp((1 - aversion) * theta) - 1) / (1 - aversion)
  const [parts, weights] = [returns.map(partOf), new Float64Array(mask.length)]
  return range(plan.draws).map((draw) => {
    new BootstrapSampler(plan, Float64Array.from(mask)).fillWeights(
      randomStream(seed, draw, timeline),
      weights,
    )
    return parts.reduce((total, part, row) => total + weights[row] * part, 0) / kept.length
  })
}

const everyRow = A.map(() => 1)
const quantile = (values) => values.toSorted((x, y) => x - y)[Math.ceil(0.95 * (values.length + 1)) - 1]

test.each([
  [{}],
  [{ resampling: { method: 'moving', draws: 200 } }],
  [{ resampling: { method: 'gaussian', draws: 200 } }],
  [{ distress: { threshold: 2 } }],
  [{ paired: false }],
])('the band of worth follows its definition under %j', async (settings) => {
  const { result } = await compare({ A, B }, { resampling: { draws: 200 }, ...settings })
  const mask = settings.distress ? A.map((value, row) => Number(value <= 2 && B[row] <= 2)) : everyRow
  const periods = settings.distress ? 1 : 12
  const moves = result.focus.worth.riskAversion.map((aversion) => {
    const ofB = movesOf(B, mask, Number(settings.paired === false), aversion, result)
    return movesOf(A, mask, 0, aversion, result).map((move, draw) => move - ofB[draw])
  })
  const deviations = moves.map(standardDeviation)
  const factor = quantile(
    range(200).map((draw) => Math.max(...moves.map((one, at) => Math.abs(one[draw]) / deviations[at]))),
  )
  const edge = (sign) =>
    range(21).map((at) => {
      const [ofA, ofB] = [A, B].map((returns) =>
        sureLog(
          returns.filter((_, row) => mask[row]),
          at / 2,
        ),
      )
      return near(
        100 * Math.exp(periods * ofB) * Math.expm1(periods * (ofA - ofB + sign * factor * deviations[at])),
        3,
      )
    })
  expect(result.focus.worth).toMatchObject({ low: edge(-1), gain: edge(0), high: edge(1) })
})

test('a series is ruled out as best when another’s largest t passes the draws’ largest', async () => {
  const found = []
  for (const shift of [0, 0.2, 0.4, 0.6, 0.8]) {
    const columns = { A, B, C: C.map((value) => value + 0.6 - shift) }
    const { result } = await compare(columns, { resampling: { draws: 200 } })
    const all = Object.values(columns).map((returns) => ({
      theta: sureLog(returns, 3),
      moves: movesOf(returns, everyRow, 0, 3, result),
    }))
    const own = all.pop()
    const leads = all.map(({ theta, moves }) => {
      const apart = moves.map((move, draw) => move - own.moves[draw])
      const deviation = standardDeviation(apart)
      return { t: (theta - own.theta) / deviation, draws: apart.map((move) => move / deviation) }
    })
    const critical = quantile(range(200).map((draw) => Math.max(...leads.map(({ draws }) => draws[draw]))))
    const margin = quantile(own.moves.map(Math.abs))
    found.push(Math.max(...leads.map(({ t }) => t)) > critical)
    expect(result.ranking.find(({ name }) => name === 'C')).toMatchObject({
      ruledOut: found.at(-1),
      low: near(100 * Math.expm1(12 * (own.theta - margin)), 3),
      high: near(100 * Math.expm1(12 * (own.theta + margin)), 3),
    })
  }
  expect(new Set(found)).toEqual(new Set([false, true]))
})

test('prospect and Markowitz investors get the table, and no curve of worth', async () => {
  const { result } = await compare({ A, B }, { criterion: 'markowitz' })
  expect([result.performance.length, result.focus.growth.length, result.focus.worth]).toEqual([
    2,
    2,
    undefined,
  ])
})
