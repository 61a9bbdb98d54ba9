import { expect, test } from 'vitest'
import { analysisSchema } from '@core/analyses/registry'
import { labelled } from '@core/document/labels'
import { cautionsOf, verdictsOf } from '@core/document/model'
import { buildReport, failedDocument } from '@core/report/buildReport'
import { layOut } from '@core/report/paged/layout'
import { analyse, compare, tableTitled } from '../../support/analyse'
import { csvOf, normals, sourceOf } from '../../support/data'

const resampling = { draws: 99 }
const columns = { A: normals(1, 120, 1, 3), B: normals(2, 120, 0, 3), C: normals(3, 120, 0, 3) }
const LOOSE = { name: 'Mix', weights: { B: 0.5, C: 0.55 } }

async function reported(settings) {
  const options = analysisSchema.parse({ kind: 'dominance', series: ['A', LOOSE], resampling, ...settings })
  const { result, document } = await analyse(columns, options)
  return { options, result, document: labelled(document, options) }
}

const titlesIn = ({ blocks }) =>
  blocks.flatMap((block) => block.charts?.map(({ title }) => title) ?? block.title ?? [])

const pair = await reported({ seed: 77, note: 'For the committee.' })

test('a briefing has the answer, its warnings, the note, the figures and two charts, and no p-value', () => {
  const { briefings, summary, appendices, data } = buildReport([pair], { brief: true })
  const [briefing] = briefings
  expect([summary, appendices, data]).toEqual([[], [], undefined])
  expect(verdictsOf(briefing)).toEqual(verdictsOf(pair.document))
  expect(cautionsOf(briefing).join()).toContain('add up to 105%')
  expect(briefing.blocks).toContainEqual({ type: 'userNote', text: 'For the committee.' })
  expect(titlesIn(briefing)).toEqual(['Performance', 'Who prefers which', 'The growth of 100'])
})

test('its footnote has the file that was used and no other, the period, the method and the seed', async () => {
  const sources = [
    await sourceOf(csvOf(columns), { file: 'funds.csv', values: 'percent' }),
    await sourceOf(csvOf({ D: columns.A }), { file: 'other.csv', values: 'percent' }),
  ]
  const [{ footnote }] = buildReport([pair], { sources, brief: true }).briefings
  expect(footnote).toMatch(/^Data: funds.csv\. .*2000-01 to 2009-12.*Method: .*99 draws; seed 77\.$/)
})

test('the full report has every table and chart of the result once', () => {
  const { briefings, appendices } = buildReport([pair])
  expect([...briefings, ...appendices].flatMap(titlesIn).sort()).toEqual(titlesIn(pair.document).sort())
})

test('the summary has each answer, a shared warning once, and an analysis that failed', async () => {
  const later = await reported({ seed: 77, from: '2003' })
  const failed = { document: failedDocument(3, { kind: 'input', message: 'Too few rows.' }) }
  const { summary } = buildReport([pair, later, failed], { brief: true })
  expect(summary.map(({ title }) => title)).toEqual([
    '1. Which is better: A or Mix?',
    '2. Which is better: A or Mix? (from 2003)',
    '3. Analysis 3',
  ])
  expect(summary.map(verdictsOf)).toEqual([pair, later, failed].map(({ document }) => verdictsOf(document)))
  expect(cautionsOf(summary[0])).toEqual(cautionsOf(pair.document))
  expect(cautionsOf(summary[1]).at(-1)).toBe('Each warning under 1 holds here too.')
})

test('an analysis can be left out, but not all of them', () => {
  const left = { ...pair, options: { ...pair.options, inReport: false } }
  expect(buildReport([left, pair]).briefings).toHaveLength(1)
  expect(() => buildReport([left])).toThrow('Choose at least one analysis')
})

test('a long note is never cut: the charts make way for it', async () => {
  const note = 'The committee asked for this. '.repeat(150).trim()
  const [briefing] = buildReport([await reported({ note })], { brief: true }).briefings
  expect(briefing.blocks).toContainEqual({ type: 'userNote', text: note })
  expect(titlesIn(briefing)).toEqual(['Performance'])
})

test('a ranking whose subtitle says “in excess of” tells that its figures are not', async () => {
  const RF = columns.A.map(() => 0.5)
  const settings = { series: ['A', 'B', 'C'], resampling }
  const [plain, excess] = await Promise.all(
    [{}, { riskFree: 'RF' }].map(async (more) => {
      const { document } = await compare({ ...columns, RF }, { ...settings, ...more })
      return tableTitled(document, 'Ranking by worth')
    }),
  )
  for (const column of ['Worth a year', 'Return a year'].map((name) => plain.columns.indexOf(name)))
    expect(excess.rows[0][column].value).toBeCloseTo(plain.rows[0][column].value, 10)
  expect(excess.note).toContain('RF is not taken off worth and return.')
})

const fundsEndingInTheBest = (count, rows = 40) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, at) => [`F${at}`, normals(at, rows, at === count - 1 ? 5 : 0, 2)]),
  )

test('the cut of the claims on 13 series keeps those on the best, though its column is the last', async () => {
  const { elements } = layOut(buildReport([await compare(fundsEndingInTheBest(13), { resampling })]))
  const { rows, note } = elements.find(({ title }) => title === 'Tests of each claim')
  expect(note).toContain('40 of 156 rows')
  expect(rows.filter(([{ text }]) => text.includes('F12'))).toHaveLength(24)
})

test('a briefing on 90 series cuts its table to the best, and the appendix has it whole', async () => {
  const described = await analyse(fundsEndingInTheBest(90, 12), { kind: 'describe', series: { source: 0 } })
  const { briefings, appendices } = buildReport([described])
  const [cut, whole] = [briefings[0], appendices[0]].map(({ blocks }) =>
    blocks.find(({ title }) => title === 'Performance'),
  )
  expect([briefings[0].pages, whole.rows.length]).toEqual([2, 90])
  expect(cut.note).toContain(`${cut.rows.length} of 90 rows`)
  expect(cut.rows.map(([name]) => name)).toContain('F89')
})
