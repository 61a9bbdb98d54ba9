import fc from 'fast-check'
import { expect, test } from 'vitest'
import { lineChart, zip } from '@core/document/charts'
import { roundScale } from '@core/document/fit/scale'
import { growthChart } from '@core/document/growthChart'
import { range } from '@core/numeric'
import { chartSvg, titledSvg } from '@core/report/chartSvg'
import { compare } from '../../support/analyse'
import { normals } from '../../support/data'
import { SEEDED } from '../../support/definitions'
import { collisionsIn, readChart } from '../../support/drawnChart'

const BRIEFING = [
  { width: 366, height: 260 },
  { width: 366, height: 200 },
]
const NARROW_PANE = { width: 310, height: 250 }
const LONG = ['A', 'B'].map(
  (share) => `Worldwide Emerging Markets Opportunities Fund, hedged, class ${share}`,
)

async function chartsOf([a, b], settings = {}) {
  const columns = { [a]: normals(1, 120, 0.8, 3), [b]: normals(2, 120, 0.4, 5) }
  const { document } = await compare(columns, { resampling: { draws: 39 }, ...settings })
  return document.blocks.flatMap((block) => block.charts ?? [])
}

test('the two charts of a briefing fit its room at full size', async () => {
  const charts = (await chartsOf(['Distressed Securities', 'Event Driven'])).slice(0, 2)
  expect(charts.map(({ title }) => title)).toEqual(['Who prefers which', 'The growth of 100'])
  for (const { option } of charts) {
    for (const size of BRIEFING) {
      const chart = readChart(chartSvg(option, size))
      expect(chart).toMatchObject(size)
      expect(collisionsIn(chart)).toEqual([])
    }
  }
})

test.each([
  ['subsamples', { criterion: 'prospect', resampling: { method: 'subsample' } }, 'P-value by subsample size'],
  ['windows', { rolling: { window: 60, step: 20 } }, 'P-value over time'],
  ['distress', { distress: { threshold: [1, 2, 3] } }, 'P-value by distress threshold'],
])('with %s and long names, no words collide in a narrow pane', async (_, settings, title) => {
  const charts = await chartsOf(
    LONG.map((name) => name.replaceAll(',', '')),
    settings,
  )
  expect(charts.map((chart) => chart.title)).toContain(title)
  for (const chart of charts) {
    expect(structuredClone(chart)).toEqual(chart)
    expect(collisionsIn(readChart(chartSvg(chart.option, NARROW_PANE))), chart.title).toEqual([])
  }
})

test('names that differ only at their ends are told apart in a legend', () => {
  const lines = LONG.map((name, at) => ({ name, points: zip([0, 1], [at, 2]) }))
  const { texts } = readChart(chartSvg(lineChart({ xName: 'x', yName: 'y', lines }), BRIEFING[0]))
  for (const name of LONG) expect(texts.map(({ text }) => text).join(' ')).toContain(name)
})

test.each([2, 5, 9])('the ticks of growth by %i powers of ten stay apart', (powers) => {
  const years = range(101)
  const lines = (valueOf) =>
    ['Stocks', 'Bonds'].map((name, at) => ({
      name,
      points: years.map((year) => [Date.UTC(1925 + year, 0), valueOf(year / 100 / (1 + at))]),
    }))
  const option = growthChart(
    lines((share) => 100 * 10 ** (powers * share)),
    lines((share) => -80 * share),
    true,
  )
  for (const size of BRIEFING) {
    const chart = readChart(chartSvg(option, size))
    expect(collisionsIn(chart)).toEqual([])
    const ticks = chart.texts.filter(({ text }) => /^10*(,000)*$/.test(text))
    expect(ticks.length).toBeGreaterThan(1)
    ticks.slice(1).forEach(({ y }, at) => expect(ticks[at].y - y).toBeGreaterThan(15))
  }
})

test.each([{ x: 0 }, { x: 5 }, { x: 10 }, { y: 0.05 }, { y: 0 }, { y: 1 }])(
  'no line crosses the label of a rule at %o',
  (place) => {
    const points = range(101).map((step) => [step / 10, step % 2])
    const rules = [{ ...place, label: '5% level' }]
    const option = lineChart({
      xName: 'Size',
      yName: 'Subsamples of 346 rows',
      lines: [{ name: 'p', points }],
      rules,
    })
    const chart = readChart(chartSvg(option, NARROW_PANE))
    expect(chart.lines.length).toBeGreaterThan(1)
    expect(chart.texts.map(({ text }) => text).join(' ')).toContain('5% level')
    expect(collisionsIn(chart)).toEqual([])
  },
)

test('an axis holds its values, and passes 0 or 1 only if they do', () => {
  const shares = fc.array(
    fc.integer({ min: 0, max: 1000 }).map((count) => count / 1000),
    { minLength: 1 },
  )
  fc.assert(
    fc.property(shares, fc.integer({ min: 2, max: 10 }), (values, steps) => {
      // Rounding can leave a value that cannot be negative just below 0.
      const { min, max, interval } = roundScale(
        values.map((value) => value - 1e-17),
        steps,
      )
      expect(min).toBeLessThanOrEqual(Math.min(...values))
      expect(max).toBeGreaterThanOrEqual(Math.max(...values))
      expect([min >= 0, max <= 1, Math.round((max - min) / interval) <= steps]).toEqual([true, true, true])
    }),
    { ...SEEDED, examples: [[[0], 5]] },
  )
})

test('a copied chart has its whole title, as text', () => {
  const option = lineChart({ xName: 'x', yName: 'y', lines: [{ name: 'p', points: zip([0, 1], [0, 1]) }] })
  const svg = titledSvg({ title: `<b> ${LONG.join(' dominates ')}`, caption: '', option })
  const lines = [...svg.matchAll(/<text x[^>]*>([^<]*)/g)].map(([, line]) => line)
  expect(lines.length).toBeGreaterThan(1)
  expect(lines.join(' ')).toBe(`&#60;b&#62; ${LONG.join(' dominates ')}`)
})
