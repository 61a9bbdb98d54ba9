import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { read, utils } from 'xlsx'
import { cell, heading } from '@core/document/model'
import { range } from '@core/numeric'
import { writeExcel } from '@core/report/excel/excel'
import { sheetNamer } from '@core/report/excel/sheetNames'

const tableOf = (length, title = 'Long') => ({
  type: 'table',
  title,
  columns: ['Name', 'Value'],
  rows: range(length).map((row) => [`Row ${row}`, cell(row, 'count')]),
})
const part = (title, blocks, pages = 1) => ({ title, subtitle: 'Rows', footnote: 'Data', pages, blocks })

async function bookOf(parts) {
  const bytes = await writeExcel(
    { title: 'Report', subtitle: 'By', summary: [], briefings: [], appendices: [], ...parts },
    [],
  )
  const book = read(bytes)
  return {
    ...book,
    rowsOf: (name) => utils.sheet_to_json(book.Sheets[name], { header: 1, range: 0 }),
    xmlOf: (name) =>
      strFromU8(unzipSync(bytes)[`xl/worksheets/sheet${book.SheetNames.indexOf(name) + 1}.xml`]),
  }
}

test('a title becomes a name that Excel allows, once', () => {
  const titles = [
    "'a/b: [c]?'",
    'A B C',
    'history',
    '',
    '4. Which is better: Util or Steel?',
    'x'.repeat(40),
    'x'.repeat(41),
  ]
  expect(titles.map(sheetNamer())).toEqual([
    'a b c',
    'A B C (2)',
    'history (2)',
    'Sheet',
    '4. Which is better Util',
    'x'.repeat(31),
    `${'x'.repeat(27)} (2)`,
  ])
})

test('a briefing takes its second page only if it needs it, and then repeats its table’s headings', async () => {
  const briefings = [part('Short', [tableOf(40)], 2), part('Tall', [tableOf(80)], 2)]
  const { xmlOf, rowsOf, Workbook } = await bookOf({ briefings })
  expect(['Short', 'Tall'].map((name) => /fitToHeight="(\d)"/.exec(xmlOf(name))[1])).toEqual(['1', '2'])
  const row = 1 + rowsOf('Tall').findIndex(([first]) => first === 'Name')
  expect(Workbook.Names).toMatchObject([
    { Name: '_xlnm.Print_Titles', Sheet: 1, Ref: `'Tall'!$${row}:$${row}` },
  ])
})

test('a page of an appendix ends before a heading, not after it or within its table', async () => {
  const blocks = range(6).flatMap((at) => [heading(`Part ${at}`), tableOf(17)])
  const { xmlOf, rowsOf } = await bookOf({ appendices: [part('Appendix', blocks)] })
  const breaks = [...xmlOf('Appendix').matchAll(/<brk id="(\d+)"/g)].map(([, row]) => Number(row))
  // A heading has an empty row above it.
  expect(breaks.map((row) => rowsOf('Appendix')[row + 1][0])).toEqual(['Part 2', 'Part 4'])
})

test('a long table of an appendix is whole on a sheet of its own, under frozen headings', async () => {
  const { SheetNames, Sheets, rowsOf, xmlOf } = await bookOf({
    appendices: [part('Appendix 2: A', [tableOf(500)])],
  })
  expect(SheetNames).toEqual(['Appendix 2 A', '2. Long'])
  expect(rowsOf('Appendix 2 A').at(-1)[0]).toContain('“2. Long”')
  expect(Object.values(Sheets['Appendix 2 A']).flatMap(({ l }) => l?.Target ?? [])).toEqual(["#'2. Long'!A1"])
  const frozen = Number(/ySplit="(\d+)"/.exec(xmlOf('2. Long'))[1])
  expect(rowsOf('2. Long').slice(frozen - 1)).toEqual([
    ['Name', 'Value'],
    ...range(500).map((row) => [`Row ${row}`, row]),
  ])
})
