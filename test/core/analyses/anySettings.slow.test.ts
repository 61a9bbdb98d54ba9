import fc from 'fast-check'
import { expect, test } from 'vitest'
import { analysisOf } from '@core/analyses/all'
import { InputError } from '@core/errors'
import { DESIGN_WORDS, DESIGNS } from '@core/models/designs/catalogue'
import { buildReport } from '@core/report/buildReport'
import { plotsOf } from '@core/report/chartData'
import { excelChartsOf } from '@core/report/excel/excelCharts'
import { writeHtml } from '@core/report/html'
import { METHODS } from '@core/resampling/methods'
import { analyse } from '../../support/analyse'
import { normals } from '../../support/data'
import { ALL_CRITERIA, SEEDED } from '../../support/definitions'

const maybe = (arbitrary) => fc.oneof(fc.constant(undefined), arbitrary)
const level = fc.constantFrom(-9, -2, 0, 0.5, 3, 9)

/** Short and long, tied and smooth, with one series far off, and one that is a mix of two others. */
const tablesOf = (...rows) =>
  fc
    .record({
      seed: fc.nat(999),
      rows: fc.constantFrom(...rows),
      step: fc.constantFrom(0.01, 2),
      scale: fc.constantFrom(1, 1, 1e-3, 1e3),
    })
    .map(({ seed, rows, step, scale }) => {
      const [A, B, C] = [
        [0, 2],
        [1, 4],
        [12, 1],
      ].map(([mean, deviation], index) =>
        normals(seed + index, rows, mean, deviation).map((value) => scale * step * Math.round(value / step)),
      )
      return { A, B, C, D: A.map((value, row) => (value + B[row]) / 2) }
    })
const someSeries = fc.shuffledSubarray(['A', 'B', 'C', 'D'], { minLength: 2 })
const distress = maybe(
  fc.record({ threshold: fc.oneof(level, fc.tuple(level, level)), assets: maybe(fc.constant(['A'])) }),
)

const rolling = fc.oneof(
  { arbitrary: fc.constant(undefined), weight: 4 },
  fc.constantFrom({ window: 20, step: 25 }, { window: 10, step: 30 }),
)

const benchmarkTest = {
  rolling,
  benchmark: fc.constantFrom('A', 'C', 'D'),
  assets: fc.shuffledSubarray(['A', 'B', 'C', 'D'], { minLength: 1 }),
  bounds: maybe(fc.record({ min: fc.constantFrom(-1, 0, 0.25), max: fc.constantFrom(0.25, 0.5, 2) })),
  constraints: maybe(
    fc.constantFrom(
      [{ weights: { A: 1, B: -2 }, max: 0 }],
      [{ weights: { B: 1, D: 1 }, min: 0.5, max: 0.5 }],
    ),
  ),
  groups: fc.oneof(
    { arbitrary: fc.constant(undefined), weight: 3 },
    fc.constant([
      ['A', 'B'],
      ['B', 'D'],
    ]),
  ),
  effort: fc.constant('quick'),
  resampling: fc.record({
    method: fc.constantFrom(...METHODS),
    draws: fc.constant(5),
    sizes: fc.constantFrom([2], [5]),
  }),
}
/** Limits mostly name assets that are there. */
const withNamedAssets = (settings) =>
  settings.constraints || settings.groups
    ? { ...settings, assets: [...new Set([...settings.assets, 'A', 'B', 'D'])] }
    : settings

const SETTINGS = {
  efficiency: fc
    .record({
      criterion: fc.constantFrom(...ALL_CRITERIA),
      range: maybe(fc.tuple(fc.option(level, { freq: 2 }), fc.option(level, { freq: 2 }))),
      referencePoint: maybe(level),
      ...benchmarkTest,
    })
    .map(withNamedAssets),
  admissibility: fc
    .record({
      criterion: fc.constantFrom(2, 3),
      test: fc.constantFrom('marginalUtility', 'lintonPostWhang'),
      ...benchmarkTest,
    })
    .map(withNamedAssets),
  spanning: fc
    .record({
      order: fc.shuffledSubarray(['A', 'B', 'C', 'D'], { minLength: 4 }),
      held: fc.constantFrom(1, 2, 3),
      bounds: maybe(fc.record({ min: fc.constantFrom(-1, 0, 0.25), max: fc.constantFrom(0.5, 2) })),
      constraints: benchmarkTest.constraints,
      groups: benchmarkTest.groups,
      riskAversion: maybe(fc.constantFrom(0, 30)),
      rolling: fc.constantFrom(undefined, undefined, { window: 30, step: 30 }),
      resampling: fc.record({ sizes: maybe(fc.constant([2, 5])) }),
    })
    .map(({ order, held, ...rest }) => ({ assets: order.slice(0, held), added: order.slice(held), ...rest })),
  dominance: fc.record({
    criterion: fc.constantFrom(...ALL_CRITERIA),
    series: someSeries,
    range: maybe(fc.tuple(fc.option(level, { freq: 2 }), fc.option(level, { freq: 2 }))),
    referencePoint: maybe(level),
    residuals: maybe(
      fc.record({ factors: maybe(fc.constant(['D'])), lags: maybe(fc.constant(1)), garch: fc.boolean() }),
    ),
    distress,
    rolling,
    contactSet: fc.boolean(),
    paired: fc.boolean(),
    resampling: fc.record({
      method: fc.constantFrom(...METHODS),
      draws: fc.constant(20),
      sizes: fc.constant([4, 5]),
    }),
  }),
  portfolio: fc.record({
    objective: fc.constantFrom('lpm', 'variance', 'dominate', 'margin', 'expectedShortfall'),
    backtest: maybe(
      fc.record({
        window: maybe(fc.constant(12)),
        hold: maybe(fc.constant(20)),
        drift: fc.boolean(),
        cost: fc.constantFrom(0, 0.5, 49),
      }),
    ),
    holdings: fc.constantFrom('A', 'B'),
    maximumTrade: fc.constantFrom(undefined, undefined, 0.5),
    degree: fc.constantFrom(0, 1, 2),
    target: level,
    assets: someSeries,
    benchmark: fc.constantFrom('A', 'D'),
    minimumMean: maybe(level),
    bounds: maybe(fc.record({ min: fc.constantFrom(-1, 0, 0.25), max: fc.constantFrom(0.25, 0.5, 2) })),
    effort: fc.constant('quick'),
    distress,
  }),
  describe: fc.record({ series: someSeries }),
  simulation: fc.constantFrom(...DESIGNS).chain((design) =>
    fc.record({
      design: fc.constant(design),
      test: fc.constantFrom(...DESIGN_WORDS[design].tests.filter((name) => name !== 'lintonPostWhang')),
      criterion: maybe(fc.constantFrom(...ALL_CRITERIA)),
      assets: DESIGN_WORDS[design].needsData ? someSeries : fc.constant(undefined),
      distress: DESIGN_WORDS[design].hasVariants
        ? maybe(fc.record({ threshold: level }))
        : fc.constant(undefined),
      sampleSizes: fc.constantFrom([20], [20, 30]),
      blockSizes: maybe(fc.constant([2, 12])),
      approach: fc.constantFrom('full', 'full', 'oneDraw'),
      replications: fc.constant(10),
      resampling: fc.record({ method: fc.constantFrom(...METHODS), draws: fc.constant(5) }),
    }),
  ),
}

const withoutNaN = (key, value) =>
  typeof value === 'number' && !Number.isFinite(value) ? `NaN at ${key}` : value

test.each([
  ['dominance', 250],
  ['efficiency', 120],
  ['admissibility', 50],
  ['spanning', 80],
  ['portfolio', 200],
  ['describe', 30],
  ['simulation', 60],
])('any settings of %s end in a report without NaN, or in a message for the user', async (kind, numRuns) => {
  const tables = kind === 'spanning' ? tablesOf(25, 30, 45, 70) : tablesOf(10, 25, 70)
  let reports = 0
  await fc.assert(
    fc.asyncProperty(tables, SETTINGS[kind], async (columns, settings) => {
      const outcome = await analyse(columns, { kind, ...settings }).catch((error) => {
        if (!(error instanceof InputError)) throw error
      })
      if (!outcome) return
      reports++
      const { result, document } = outcome
      const fromProject = analysisOf(kind).present(JSON.parse(JSON.stringify(result)))
      expect(JSON.stringify(fromProject)).toBe(JSON.stringify(document))
      const chartData = document.blocks.flatMap(({ charts = [] }) => charts.map(plotsOf))
      expect(JSON.stringify(chartData, withoutNaN)).not.toMatch(/NaN|null/)
      const inExcel = document.blocks.flatMap(({ charts = [] }) =>
        charts.map((chart) => excelChartsOf(chart, { width: 770, height: 280 })),
      )
      expect(JSON.stringify(inExcel, withoutNaN)).not.toMatch(/NaN|Infinity/)
      const report = writeHtml(buildReport([outcome]))
      expect(JSON.stringify(outcome, withoutNaN) + report).not.toMatch(/NaN|undefined|Infinity/)
    }),
    { ...SEEDED, numRuns },
  )
  expect(reports).toBeGreaterThan(numRuns / 4)
})
