import { expect, test } from 'vitest'
import { messageFor } from '@core/analyses/optionNames'
import { analysisOf } from '@core/analyses/all'
import { analysisSchema } from '@core/analyses/registry'
import { compare, inThisThread, simulate, tableTitled } from '../../../support/analyse'
import { csvOf, normals, sourceOf } from '../../../support/data'

const PAIR = { A: normals(1, 200, 1, 3), B: normals(2, 200, 0, 1.5) }
const MANY = { ...PAIR, C: normals(3, 200, -1.5, 3), D: normals(4, 200, 0, 2) }
const FEW_DRAWS = { resampling: { draws: 199 } }
const VARIANTS = [
  { distance: 'l1' },
  { distance: 'l2', contactSet: true },
  { distance: 'l2', numericalDelta: true },
  { numericalDelta: true },
]

const textOf = (document) => JSON.stringify(document.blocks)
const describing = ({ pairs, tiers }) => ({
  tiers,
  pairs: pairs.map(({ threshold, almostDominanceRatio, failedEndConditions, shownPValue }) => ({
    threshold,
    almostDominanceRatio,
    failedEndConditions,
    shownPValue: shownPValue.toFixed(8),
  })),
})

test.each(VARIANTS)('the sample’s own order and the test that shows dominance ignore %o', async (variant) => {
  for (const criterion of [2, 3]) {
    const { result: usual } = await compare(MANY, { criterion, ...FEW_DRAWS })
    const { result } = await compare(MANY, { criterion, ...FEW_DRAWS, ...variant })
    expect(describing(result)).toEqual(describing(usual))
    expect(result.pairs.map(({ statistic }) => statistic === 0)).toEqual(
      usual.pairs.map(({ statistic }) => statistic === 0),
    )
    for (const { statistic, pValueAdjusted } of result.pairs)
      if (statistic === 0) expect(pValueAdjusted).toBe(1)
    expect(result.pairs.find(({ a, b }) => a === 'C' && b === 'A').rejected).toBe(true)
  }
})

test.each(VARIANTS)('%o gives one result on any number of threads, and for a pair alone', async (variant) => {
  const source = await sourceOf(csvOf(MANY), { values: 'percent' })
  const run = (series, threads) => {
    const resampling = { method: 'circular', blockSize: 4, draws: 1500 }
    const options = analysisSchema.parse({ kind: 'dominance', series, resampling, ...variant })
    return analysisOf('dominance').compute(options, [source], { ...inThisThread, threads })
  }
  const result = await run({ source: 0 }, 1)
  expect(await run({ source: 0 }, 7)).toEqual(result)
  const [{ statistic, pValue, criticalValues }] = (await run(['B', 'D'], 2)).pairs
  expect(result.pairs.find(({ a, b }) => a === 'B' && b === 'D')).toMatchObject({
    statistic,
    pValue,
    criticalValues,
  })
})

test.each([{ draws: 199 }, { method: 'subsample' }])(
  'an area far below the tolerance for ties keeps its p-value (%o)',
  async (resampling) => {
    const settings = { criterion: 3, distance: 'l2', resampling }
    const small = Object.fromEntries(
      Object.entries(PAIR).map(([name, values]) => [name, values.map((value) => value / 4096)]),
    )
    const [{ result: wanted }, { result }] = await Promise.all(
      [PAIR, small].map((columns) => compare(columns, settings, 'level')),
    )
    expect(Math.max(...result.pairs.map(({ statistic }) => statistic))).toBeLessThan(1e-9)
    expect(result.pairs.map(({ pValue }) => pValue)).toEqual(wanted.pairs.map(({ pValue }) => pValue))
    expect(result.pairs[0].criticalValues[1].value * 4096 ** 5).toBeCloseTo(
      wanted.pairs[0].criticalValues[1].value,
      3,
    )
    expect(result.focus.forward.pValueBySize).toEqual(wanted.focus.forward.pValueBySize)
    expect(result.maximality.pValue).toBe(wanted.maximality.pValue)
  },
)

test('a range that reaches beyond the returns adds no area', async () => {
  const statisticsOver = async (range) =>
    (await compare(PAIR, { distance: 'l1', range, ...FEW_DRAWS })).result.pairs.map(
      ({ statistic }) => statistic,
    )
  expect(await statisticsOver([-90, 90])).toEqual(await statisticsOver(undefined))
})

test('a gap at the very end of the range has no area, but is no dominance in the sample', async () => {
  const filled = (counts) =>
    Object.entries(counts).flatMap(([value, count]) => Array(count).fill(Number(value)))
  const columns = { A: filled({ 0: 30, 2: 10 }), B: filled({ '-1': 20, 3: 20 }) }
  const { result, verdict } = await compare(columns, {
    criterion: 1,
    distance: 'l1',
    range: [null, 0],
    ...FEW_DRAWS,
  })
  expect(result.pairs[0]).toMatchObject({ statistic: 0, threshold: 0 })
  expect(result.tiers).toEqual([['A', 'B']])
  expect(verdict.sentence).not.toContain('all did')
})

test('each rolling window is tested by the chosen distance', async () => {
  const settings = { distance: 'l2', numericalDelta: true, ...FEW_DRAWS }
  const { result } = await compare(PAIR, { ...settings, rolling: { window: 100, step: 100 } })
  const { result: alone } = await compare({ A: PAIR.A.slice(100), B: PAIR.B.slice(100) }, settings)
  expect(result.windows[1].pairs).toEqual(alone.pairs)
})

test.each([
  [
    { distance: 'l1', criterion: 'prospect' },
    'Choose other investors, or set the distance between the curves to “Widest gap”.',
  ],
  [
    { contactSet: true, numericalDelta: true },
    'Turn off either “Sharpen with the contact set” or “Sharpen with the numerical delta method”.',
  ],
  [
    { numericalDelta: true, resampling: { recentre: false } },
    'Turn recentring (“Recentre the draws”) on, or turn off “Sharpen',
  ],
  [
    { distance: 'l2', range: [1, 1] },
    'Widen the range of returns (“Returns from”, “Returns up to”), or set the distance',
  ],
])('%j is refused, with the remedy in the app’s words', async (settings, remedy) => {
  const { message } = await compare(PAIR, settings).catch((error) => error)
  expect(messageFor('app', { analysis: { kind: 'dominance' } }, message)).toContain(remedy)
})

test('subsampling ignores the numerical delta method, and says so', async () => {
  const resampling = { method: 'subsample' }
  const { result, document } = await compare(PAIR, { resampling, numericalDelta: true })
  expect(result.pairs).toEqual((await compare(PAIR, { resampling })).result.pairs)
  expect(result.warnings.join()).toContain('Subsampling needs no numerical delta method')
  expect(textOf(document)).not.toContain('Hong')
})

test('the page and the footnote name the distance and the sharpening, and cite their sources', async () => {
  const { result, document } = await compare(PAIR, { distance: 'l2', numericalDelta: true, ...FEW_DRAWS })
  for (const words of [
    'The statistic is the number of rows times the area of the squared gap',
    'sharpened by the numerical delta method',
    'The tests measure the shaded area',
    'Linton, O., Song, K.',
    'Hong, H. and Li, J.',
    'Test it by subsampling',
  ])
    expect(textOf(document)).toContain(words)
  expect(textOf(document)).not.toContain('published recentred minimum')
  expect(tableTitled(document, 'Tests of each claim').note).toContain('the area of the squared gap')
  expect(analysisOf('dominance').methodInBrief(result)).toContain(
    'by the area of the squared gap with the numerical delta method',
  )
})

test('a stored result without the two fields reads as one of the widest gap', async () => {
  const { result, document } = await compare(PAIR, FEW_DRAWS)
  const { distance, numericalDelta, ...stored } = result
  expect([distance, numericalDelta]).toEqual(['supremum', false])
  expect(textOf(analysisOf('dominance').present(stored))).toBe(textOf(document))
  expect(textOf(document)).not.toMatch(/Song|Hong|shaded area/)
})

const SIMULATION = { sampleSizes: [60], replications: 10, resampling: { draws: 39 } }

test('a simulation runs the chosen distance and sharpening, and names them', async () => {
  const runs = await Promise.all(
    [{}, ...VARIANTS].map((variant) => simulate({ ...SIMULATION, test: 'dominance', ...variant })),
  )
  const medians = runs.map(({ result }) => result.rates.map(({ medianPValue }) => medianPValue).join())
  expect(new Set(medians).size).toBe(runs.length)
  expect(textOf(runs[3].document)).toMatch(
    /by the area of the squared gap, with the numerical delta method.*Song.*Hong/,
  )
})

test.each(['full', 'oneDraw'])(
  'simulated maximality by an area has no published minimum (%s)',
  async (approach) => {
    const { rates } = await simulate({ ...SIMULATION, test: 'maximality', distance: 'l1', approach })
    expect(rates).toEqual([expect.any(Number)])
  },
)

test.each([
  [{ test: 'efficiency', distance: 'l1' }, 'takes that setting (distance)'],
  [{ test: 'efficiency', numericalDelta: true }, 'takes that setting (numericalDelta)'],
  [{ criterion: 'markowitz', distance: 'l2' }, 'not by an area'],
])('a simulation refuses %o', (settings, words) =>
  expect(simulate({ ...SIMULATION, ...settings })).rejects.toThrow(words),
)

const firstRows = (rows, shift = 0) => ({ A: normals(1, rows, shift, 2), B: normals(2, rows, 0, 2) })

test.each([
  [{ criterion: 1, numericalDelta: true }, firstRows(80), /On 60 simulated rows .* order 1, .* 8\.8%/],
  [
    { criterion: 1, numericalDelta: true },
    firstRows(499),
    /On 120 simulated rows .* 8\.6% .* turn off numericalDelta/,
  ],
  [{ criterion: 1, numericalDelta: true }, firstRows(500), /^$/],
  [{ criterion: 1, numericalDelta: true, distress: { threshold: 1 } }, firstRows(500), /8\.6%/],
  [{ criterion: 1, numericalDelta: true, resampling: { method: 'subsample' } }, firstRows(80), /^$/],
  [{ criterion: 2, numericalDelta: true }, firstRows(80), /^$/],
  [{ criterion: 4, distance: 'l1' }, firstRows(80), /the area of the gap .* order 6, .* 9\.7%/],
  [{ criterion: 6, distance: 'l2', numericalDelta: true }, firstRows(80), /^$/],
  [{ criterion: 6 }, firstRows(80, 3), /the widest gap .* 9\.5%/],
  [{ criterion: 6 }, firstRows(80), /^$/],
])('a measured rate above 8%% is quoted where it applies: %j (%#)', async (settings, columns, wanted) => {
  const { result } = await compare(columns, { ...FEW_DRAWS, ...settings })
  expect(result.warnings.filter((warning) => warning.includes('false alarms')).join()).toMatch(wanted)
})
