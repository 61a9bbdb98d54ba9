import fc from 'fast-check'
import { expect, test } from 'vitest'
import { range } from '@core/numeric'
import { columnsOf, withoutShortcuts } from '@core/report/document/diagram'
import { compare, tableTitled } from '../../support/analyse'
import { normals } from '../../support/data'
import { SEEDED } from '../../support/definitions'

const columns = {
  Low: normals(1, 300, -2, 2),
  Middle: normals(2, 300, 0, 2),
  Bold: normals(3, 300, 3, 9),
  High: normals(4, 300, 2, 2),
}

test('the matrix, the diagram and the undominated set tell one story', async () => {
  const { result, document, verdict } = await compare(columns, { criterion: 1 })
  const { labels, cells, legend, title } = tableTitled(document, 'Each pair')
  expect(title).toContain('Holm-adjusted')
  expect(labels).toEqual(['High', 'Middle', 'Bold', 'Low'])
  expect(cells.map((row) => row.map((cell) => (cell ? legend[cell.mark].symbol : ' ')).join(''))).toEqual([
    ' ▲×▲',
    '▼ ×▲',
    '×× ×',
    '▼▼× ',
  ])
  expect(cells[1][0].pValue).toBe(result.pairs.find(({ a, b }) => a === 'Middle' && b === 'High').pValueHolm)
  const { data, links } = document.blocks.find(({ type }) => type === 'charts').charts[0].option.series
  expect(links.map(({ source, target }) => `${data[source].name}>${data[target].name}`).sort()).toEqual([
    'High>Middle',
    'Middle>Low',
  ])
  expect(result.undominated).toEqual(['Bold', 'High'])
  expect(verdict.sentence).toContain('High over Middle')
})

test('with too few draws for Holm it says so, and offers enough', async () => {
  const { result, document } = await compare(columns, { resampling: { draws: 200 } })
  expect(result).toMatchObject({ adjustment: 'none', drawsForHolm: 240 })
  expect(tableTitled(document, 'Each pair').title).toContain('unadjusted')
  expect(document.blocks.find(({ type }) => type === 'offer').offer).toEqual({ kind: 'draws', draws: 240 })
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
