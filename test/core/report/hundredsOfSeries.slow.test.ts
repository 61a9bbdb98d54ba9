import { afterAll, beforeAll, expect, test } from 'vitest'
import { read, utils } from 'xlsx'
import { shortened } from '@core/document/shorten'
import { range } from '@core/numeric'
import { buildReport } from '@core/report/buildReport'
import { writeExcel } from '@core/report/excel/excel'
import { rasteriserOf } from '@core/report/raster'
import { assetsFor } from '@main/service/reportAssets'
import { compare, tableTitled } from '../../support/analyse'
import { AWKWARD_NAMES, csvOf, normals, sourceOf } from '../../support/data'
import { hasValidator, NO_VALIDATOR, schemaErrorsOf } from '../../support/readers'
import { scratchFolder } from '../../support/scratch'

const nameAt = (at) => [...AWKWARD_NAMES, 'NS1: _x0041_'][at] ?? `Fund ${at}`
// Three stand far above the rest, so that the leaders have arrows between them.
const columns = Object.fromEntries(
  range(111).map((at) => [nameAt(at), normals(at, 460, at % 50 === 1 ? 5 : 0, 2)]),
)
const scratch = scratchFolder()
let result, document, bytes, sources

beforeAll(async () => {
  ;({ result, document } = await compare(columns, { resampling: { method: 'iid', draws: 39 } }))
  sources = [await sourceOf(csvOf(columns), { values: 'percent' })]
  const report = buildReport([{ document, result }], { sources })
  bytes = await writeExcel(report, sources, await rasteriserOf(await assetsFor(report)))
})
afterAll(() => scratch.remove())

const testOf = (first, second) => result.pairs.find(({ a, b }) => a === first && b === second)

test('the matrix and the diagram keep the top of the ranking, and say where the rest is', () => {
  const leaders = result.ranking.slice(0, 40).map(({ name }) => name)
  const matrix = tableTitled(document, 'Each pair among the 40 highest-ranked of the 111 series')
  expect(matrix.labels).toEqual(leaders)
  expect(matrix.cells[39][0].pValue).toBe(testOf(leaders[39], leaders[0]).pValueAdjusted)
  const diagram = document.blocks.flatMap(({ charts = [] }) => charts).find(({ title }) => /whom/.test(title))
  const { data, links } = diagram.option.series
  expect(data.map(({ name }) => name)).toEqual(leaders)
  expect(links.length).toBeGreaterThan(0)
  for (const { source, target } of links) expect(testOf(leaders[source], leaders[target]).shown).toBe(true)
  for (const words of [matrix.note, diagram.caption]) expect(words).toContain('in Excel has every pair')
  expect(tableTitled(document, 'Ranking').rows.map((row) => row.at(-1).value)).toEqual(
    result.ranking.map(({ name }) => result.pairs.filter(({ b, shown }) => shown && b === name).length),
  )
})

test('the table of tests keeps the claims on the leader and those with the smallest p', () => {
  const table = tableTitled(document, 'Tests of each claim')
  expect(table.note).toMatch(/^These are 40 of 12,210 rows.*in Excel has every pair/)
  expect(shortened(table, 5, '')).toBe(table)
  const byP = result.pairs.toSorted((one, other) => one.pValueAdjusted - other.pValueAdjusted)
  const [first, ...next] = result.ranking.slice(0, 11).map(({ name }) => name)
  const wanted = [...byP.slice(0, 20), ...next.flatMap((name) => [testOf(first, name), testOf(name, first)])]
  expect(table.rows).toHaveLength(40)
  expect(table.rows.map(([claim]) => claim)).toEqual(
    expect.arrayContaining(wanted.map(({ a, b }) => `${a} dominates ${b}`)),
  )
})

test('the workbook has every number of every claim, and every return', () => {
  const { Sheets, SheetNames } = read(bytes, { dense: true })
  const rowsOf = (sheet) => utils.sheet_to_json(sheet, { header: 1, range: 2, defval: null })
  const rows = rowsOf(Sheets['Every pair'])
  const found = new Map(rows.map(([a, b, , ...numbers]) => [`${a}|${b}`, numbers.join()]))
  expect(rows).toHaveLength(111 * 110)
  const wrong = result.pairs.filter((one) => {
    const { a, b, statistic, pValue, pValueStandardError, pValueAdjusted, criticalValues, rejected } = one
    const critical = criticalValues.map(({ value }) => value)
    const numbers = [statistic, pValue, pValueStandardError, pValueAdjusted, ...critical]
    return found.get(`${a}|${b}`) !== [...numbers, rejected ? 'Yes' : 'No'].join()
  })
  expect(wrong).toEqual([])
  const shown = rows.filter(([, , verdict]) => verdict === 'First shown better').map(([a, b]) => a + b)
  expect(new Set(shown)).toEqual(new Set(result.pairs.filter((one) => one.shown).map(({ a, b }) => a + b)))
  const returns = rowsOf(Sheets[SheetNames.find((name) => name.startsWith('Returns'))])
  expect(returns.map((row) => row[111])).toEqual([...sources[0].series[110].returns])
  expect(returns[1][0]).toBe(36557)
})

test('rolling windows show 40 of the pairs, and say so', async () => {
  const settings = { to: '2003-04', rolling: { window: 30, step: 10 }, resampling: { draws: 19 } }
  const { rows, note } = tableTitled((await compare(columns, settings)).document, 'Every pair, by its share')
  expect(rows).toHaveLength(40)
  expect(note).toMatch(/^These are 40 of 6,105 rows.*JSON has every pair/)
})

test('a briefing’s workbook has no sheet of every pair', async () => {
  const briefing = await writeExcel(buildReport([{ document, result }], { brief: true }), [])
  expect(read(briefing, { bookSheets: true }).SheetNames).not.toContain('Every pair')
})

test('the workbook follows the Open XML schema', async ({ skip }) => {
  skip(!hasValidator, NO_VALIDATOR)
  expect(await schemaErrorsOf(scratch.write('report.xlsx', bytes))).toEqual([])
})
