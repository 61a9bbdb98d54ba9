import fc from 'fast-check'
import { expect, test } from 'vitest'
import { columnsOf, withoutShortcuts } from '@core/document/diagram'
import { range } from '@core/numeric'
import { compare, tableTitled } from '../../../support/analyse'
import { normals } from '../../../support/data'
import { SEEDED } from '../../../support/definitions'

const columns = {
  Low: normals(1, 300, -2, 2),
  Middle: normals(2, 300, 0, 2),
  Bold: normals(3, 300, 3, 9),
  High: normals(4, 300, 2, 2),
}

const symbolsOf = (document) => {
  const { cells, legend } = tableTitled(document, 'Each pair')
  return cells.map((row) => row.map((cell) => (cell ? legend[cell.mark].symbol : ' ')).join(''))
}

test('the ranking, the matrix, the diagram and the undominated set tell one story', async () => {
  const { result, document, verdict } = await compare(columns, { criterion: 1 })
  const { labels, cells } = tableTitled(document, 'Each pair')
  // The sure returns at risk aversion 3 are near 1.9, 1.8, −0.1 and −2.1% a month.
  expect(labels.slice(2)).toEqual(['Middle', 'Low'])
  expect(result.ranking.map(({ name }) => name)).toEqual(labels)
  expect(tableTitled(document, 'Ranking').rows.map(([name]) => name)).toEqual(labels)
  expect(symbolsOf(document).slice(2)).toEqual(labels[0] === 'High' ? ['▼× ▲', '▼×▼ '] : ['×▼ ▲', '×▼▼ '])
  expect(cells[2][0].pValue).toBe(
    result.pairs.find(({ a, b }) => a === 'Middle' && b === labels[0]).pValueAdjusted,
  )
  const charts = document.blocks.flatMap((block) => block.charts ?? [])
  const { data, links } = charts.find(({ title }) => title.endsWith('beat whom')).option.series
  expect(links.map(({ source, target }) => `${data[source].name}>${data[target].name}`).sort()).toEqual([
    'High>Middle',
    'Middle>Low',
  ])
  expect(result.undominated).toEqual(['Bold', 'High'])
  expect(result.tiers).toEqual([['Bold', 'High'], ['Middle'], ['Low']])
  expect(verdict.sentence).toContain('Middle and Low are ruled out as best')
  expect(verdict.detail).toContain('shown to be better than Low and Middle')
})

test('a lead in the sample that is not shown is marked as such, and beats nobody', async () => {
  const A = normals(1, 40, 0, 3)
  const rotated = (rows, lift) => A.map((_, row) => A[(row + rows) % 40] + lift)
  const { result, document } = await compare({ A, B: rotated(13, 0.1), C: rotated(27, 0.2) })
  expect(symbolsOf(document)).toEqual([' △△', '▽ △', '▽▽ '])
  expect(result.tiers).toEqual([['C'], ['B'], ['A']])
  expect(result.undominated).toEqual(['A', 'B', 'C'])
})

test('few draws are adjusted too, and subsampling keeps Holm', async () => {
  const { result } = await compare(columns, { resampling: { draws: 200 } })
  expect(result).toMatchObject({ adjustment: 'stepDown', drawsForHolm: 240 })
  expect(
    result.pairs.filter(({ rejected, pValueHolm }) => rejected && pValueHolm > 0.05).length,
  ).toBeGreaterThan(3)
  const subsampled = (await compare(columns, { resampling: { method: 'subsample', sizes: [60] } })).result
  expect(subsampled.adjustment).toBe('holm')
  for (const test of subsampled.pairs) expect(test.pValueAdjusted).toBe(test.pValueHolm)
})

test('a study charts its first two series, unless it asks for those of the ranking', async () => {
  const focusOf = async (focus) =>
    (await compare(columns, { focus, riskAversion: 8, resampling: { draws: 99 } })).result.focus
  expect(await focusOf()).toMatchObject({ a: 'Low', b: 'Middle' })
  expect(await focusOf('ranking')).toMatchObject({
    a: 'High',
    b: 'Middle',
    worth: { a: 'High', b: 'Middle' },
  })
})

test('the sweep over thresholds ranks every series as each threshold alone does', async () => {
  const settings = { series: ['Low', 'Middle', 'Bold'], resampling: { draws: 99 } }
  const { result, document } = await compare(columns, { ...settings, distress: { threshold: [1, 3] } })
  const alone = await compare(columns, { ...settings, distress: { threshold: 3 } })
  expect(result.distress.thresholds[1].ranking).toEqual(alone.result.ranking)
  expect(tableTitled(document, 'Rank at each').rows.map(([name]) => name)).toEqual(['Middle', 'Low', 'Bold'])
})

test.each([
  ['behavioural investors', { criterion: 'prospect' }, 'percent'],
  ['plain numbers', {}, 'level'],
])('%s are ranked by tier, and nobody is ruled out', async (_, settings, unit) => {
  const { Low, Middle, High } = columns
  const { result, verdict } = await compare({ Low, High, Middle }, settings, unit)
  expect(result.ranking.map(({ name, ruledOut }) => [name, ruledOut])).toEqual([
    ['High', undefined],
    ['Middle', undefined],
    ['Low', undefined],
  ])
  expect(verdict.sentence).toContain('another series is shown to be better than Low and Middle')
})

const graphs = fc.uniqueArray(
  fc.tuple(fc.nat(6), fc.nat(6)).filter(([from, to]) => from !== to),
  { selector: String, maxLength: 20 },
)

function reachOf(arrows) {
  const reach = range(7).map((from) => range(7).map((to) => arrows.some(([a, b]) => a === from && b === to)))
  for (const via of range(7))
    for (const from of range(7))
      for (const to of range(7)) reach[from][to] ||= reach[from][via] && reach[via][to]
  return reach
}

test('the diagram drops just the arrows that chains span, and places every node once, rings included', () => {
  fc.assert(
    fc.property(graphs, (arrows) => {
      const kept = withoutShortcuts(7, arrows)
      expect(reachOf(kept)).toEqual(reachOf(arrows))
      for (const arrow of kept)
        expect(reachOf(kept.filter((other) => other !== arrow))).not.toEqual(reachOf(arrows))
      const placed = columnsOf(7, arrows)
      expect(placed.flat().sort()).toEqual(range(7))
      if (reachOf(arrows).some((row, node) => row[node])) return
      const columnOf = (node) => placed.findIndex((column) => column.includes(node))
      for (const [from, to] of arrows) expect(columnOf(from)).toBeLessThan(columnOf(to))
    }),
    SEEDED,
  )
})
