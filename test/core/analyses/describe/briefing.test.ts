import { expect, test } from 'vitest'
import { range } from '@core/numeric'
import { divide } from '@core/report/briefing'
import { chartSvg } from '@core/report/chartSvg'
import { POINTS_PER_PIXEL } from '@core/report/paged/layout'
import { analyse } from '../../../support/analyse'
import { normals } from '../../../support/data'
import { collisionsIn, readChart } from '../../../support/drawnChart'

const nameOf = (index) => `Fund ${String(index).padStart(3, '0')}`
const chartsIn = (blocks) => blocks.flatMap((block) => block.charts ?? [])

async function described(count, values = 'percent') {
  const columns = range(count).map((index) => [nameOf(index), normals(index, 120, 0.6, 2 + (index % 7))])
  const settings = { kind: 'describe', series: { source: 0 } }
  const analysis = await analyse(Object.fromEntries(columns), settings, values)
  return { ...analysis, ...divide(analysis.document, 100, '') }
}

function namesDrawn({ option }, size) {
  const chart = readChart(chartSvg(option, size))
  expect(chart).toMatchObject(size)
  expect(collisionsIn(chart)).toEqual([])
  return chart.texts.flatMap(({ text }) => text.match(/Fund \d+/) ?? []).sort()
}

test.each([
  [2, 'The returns of Fund 000 and Fund 001', 'Who prefers which'],
  [5, 'The returns of 5 series', 'Mean-variance frontier'],
  [16, 'The returns of 16 series', 'Mean and risk of all 16 series'],
])('the briefing on %i series is “%s”, and opens its charts with “%s”', async (count, title, first) => {
  const { document, blocks } = await described(count)
  expect(document.title).toBe(title)
  expect(chartsIn(blocks).map((chart) => chart.title)).toEqual([first, 'The growth of 100'])
})

test.each([
  [16, 'percent'],
  [49, 'percent'],
  [49, 'level'],
])(
  'of %i series in %s, the briefing names those of the answer and the appendix all',
  async (count, values) => {
    const { verdict, blocks, appendix } = await described(count, values)
    const inAnswer = new Set(`${verdict.sentence} ${verdict.detail}`.match(/Fund \d+/g))
    expect(namesDrawn(chartsIn(blocks)[0], { width: 366, height: 260 })).toEqual([...inAnswer].sort())
    const full = chartsIn(appendix).find(({ title }) => title === 'Mean-variance frontier')
    expect(namesDrawn(full, { width: 735, height: full.height })).toEqual(range(count).map(nameOf))
  },
)

test.each([13, 15])('the briefing on %i series names every dot, at its yearly figures', async (count) => {
  const { result, blocks, chartSize } = await described(count)
  const [chart, ...others] = chartsIn(blocks)
  expect(others).toEqual([])
  const size = {
    width: Math.round(chartSize.width / POINTS_PER_PIXEL),
    height: Math.round(chartSize.height / POINTS_PER_PIXEL),
  }
  expect(namesDrawn(chart, size)).toEqual(range(count).map(nameOf))
  const [volatility, mean] = chart.option.series[1].data[0].value
  expect(volatility).toBeCloseTo(result.performance[0].annualVolatility, 9)
  expect(mean).toBeCloseTo(12 * result.series[0].mean, 9)
})

test('of very many plain numbers, the briefing keeps those with the highest means', async () => {
  const { result, blocks } = await described(100, 'level')
  const { rows } = blocks.find(({ type }) => type === 'table')
  expect(rows.length).toBeLessThan(100)
  const highest = result.series.toSorted((one, other) => other.mean - one.mean).slice(0, rows.length)
  expect(rows.map(([name]) => name)).toEqual(highest.map(({ name }) => name).sort())
})
