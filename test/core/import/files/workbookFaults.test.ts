import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { openArchive } from '@core/import/files/archive'
import { readGrids } from '@core/import/files/readGrids'
import { checkWorkbookParts } from '@core/import/files/workbookParts'
import { SizeLimiter } from '@core/import/model/limits'
import { readStudyBook } from '@core/studyBook/readBook'
import { read, tableOf } from '../../../support/data'
import { numbersOf, workbookOf, zipOf } from '../../../support/files'

const rowsWith = (...values) => [
  ['Date', 'A', 'B'],
  ...values.map((value, row) => [200_001 + row, row % 2 ? -2.5 : 1.5, value]),
]
const ROWS = rowsWith(3, -4, 5)
const formula = (v) => ({ t: 'n', f: 'B2*2', v })

async function edited(workbook, part, edit) {
  const members = {}
  for (const { name, unpack } of await openArchive(workbook, new SizeLimiter())) {
    const text = new TextDecoder().decode(await unpack())
    members[name] = name.endsWith(part) ? edit(text) : text
  }
  return zipOf(members)
}

const calculatedOnLoad = (workbook) =>
  edited(workbook, 'workbook.xml', (xml) => xml.replace('</workbook>', '<calcPr fullCalcOnLoad="1"/>$&'))

test.each([
  ['no value', () => workbookOf(rowsWith(3, formula(), -5))],
  [
    'an empty value',
    () =>
      edited(workbookOf(rowsWith(3, formula(7), -5)), 'sheet1.xml', (xml) => xml.replace('<v>7<', '<v><')),
  ],
  ['a 0 in place of its value', () => calculatedOnLoad(workbookOf(rowsWith(3, formula(0), -5)))],
])('a formula with %s is missing, and a warning names its cell', async (_, make) => {
  const table = await tableOf(await make())
  expect(numbersOf(table).B).toEqual([3, NaN, -5])
  expect(table.warnings).toEqual([expect.stringMatching(/never calculated.*Sheet1!C3.*save/)])
})

test.each([
  ['the workbook is calculated', () => workbookOf(rowsWith(3, formula(0), -5))],
  ['other formulas have values', () => calculatedOnLoad(workbookOf(rowsWith(3, formula(0), formula(-5))))],
])('a formula that gives 0 counts where %s', async (_, make) => {
  const table = await tableOf(await make())
  expect([numbersOf(table).B, table.warnings]).toEqual([[3, 0, -5], []])
})

test('a sheet of nothing but uncalculated formulas says so, alone or beside another', async () => {
  const formulas = [['Date', 'A'], ...[200_001, 200_002, 200_003].map((date) => [date, formula()])]
  await expect(read(workbookOf(formulas))).rejects.toThrow(/never calculated.*Sheet1!B2/)
  const { warnings } = await tableOf(workbookOf({ Returns: formulas, Other: ROWS }))
  expect(warnings).toEqual([expect.stringMatching(/never calculated.*Returns!B2/)])
})

test('an uncalculated setting does not take its default', async () => {
  const analyses = [
    ['Question', 'Series', 'Level'],
    ['Which is better', 'A; B', formula()],
  ]
  const bytes = workbookOf({ Analyses: analyses, Returns: ROWS })
  await expect(readStudyBook({ name: 'book.xlsx', bytes })).rejects.toThrow(/never calculated.*Analyses!C2/)
})

const TWO_SHEETS = { First: ROWS, Second: ROWS }

test('refuses a workbook with a sheet that breaks off, instead of reading the other', async () => {
  const cut = (xml) => xml.slice(0, xml.toLowerCase().lastIndexOf('<row'))
  await expect(read(await edited(workbookOf(TWO_SHEETS), 'sheet1.xml', cut))).rejects.toThrow(/damaged/)
  const markup = new TextDecoder().decode(workbookOf(TWO_SHEETS, { bookType: 'xlml' }))
  await expect(read(cut(markup))).rejects.toThrow(/damaged/)
})

const webTable = (rows) =>
  `<table>${rows.map((cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`).join('')}</table>`

test('an empty cell written as <td/> keeps its place in a web table', async () => {
  const table = await tableOf(webTable(ROWS).replace('<td>-2.5</td>', '<td class="x" />'))
  expect(numbersOf(table)).toEqual({ A: [1.5, NaN, 1.5], B: [3, -4, 5] })
})

test('reads a web table that is indented by a tab', async () => {
  expect(numbersOf(await tableOf(`\n\t${webTable(ROWS)}`)).B).toEqual([3, -4, 5])
})

test('says when the alphabet of a web table is a guess', async () => {
  const bytes = iconv.encode(webTable(ROWS).replace('>A<', '>Фонд<'), 'windows-1251')
  expect((await tableOf(bytes)).warnings).toEqual([expect.stringMatching(/choose their alphabet/)])
  expect((await tableOf(bytes, { encoding: 'windows-1251' })).columns[0].name).toBe('Фонд')
})

test('an error cell among unsplit lines is not read as its code', async () => {
  const lines = [['Date,A'], [{ t: 'e', v: 0x1d }], ['200001,1.5,2'], ['200002,-2.5,3'], ['200003,1.5,4']]
  const [{ rows }] = await readGrids(workbookOf(lines))
  expect(rows[1]).toEqual(['#N/A'])
})

test('a declared range neither adds cells nor cuts any off', async () => {
  for (const range of ['A1:XFD1048576', 'A1']) {
    const bytes = await edited(workbookOf(ROWS), 'sheet1.xml', (xml) => xml.replace('"A1:C4"', `"${range}"`))
    expect((await readGrids(bytes))[0].rows).toEqual(ROWS)
  }
})

test.each([
  [
    'a cell two billion rows down',
    () => edited(workbookOf(ROWS), 'sheet1.xml', (xml) => xml.replace('r="C4"', 'r="C2000000000"')),
  ],
  [
    'a cell two billion columns across',
    () => webTable([['x', 'y'], ...Array(20).fill(['z'])]).replace('<td>', '<td colspan="2000000000">'),
  ],
  [
    'a cell repeated a billion times in a flat OpenDocument file',
    () =>
      '<?xml version="1.0"?><office:document><office:spreadsheet><table:table table:name="S"><table:table-row table:number-rows-repeated="1000000"><table:table-cell table:number-columns-repeated="1000" office:value-type="float" office:value="1"></table:table-cell></table:table-row></table:table></office:spreadsheet></office:document>',
  ],
])('refuses %s before it fills the memory', async (_, make) => {
  await expect(read(await make())).rejects.toThrow(/more than 20 million cells/)
})

test('counts cells whose tags have a prefix before they are parsed', async () => {
  const bytes = await edited(workbookOf(ROWS), 'sheet1.xml', (xml) => xml.replace(/<(\/?)(?=\w)/g, '<$1x:'))
  expect((await readGrids(bytes))[0].rows).toEqual(ROWS)
  const limiter = new SizeLimiter()
  limiter.addCells(20_000_000 - 11)
  await expect(checkWorkbookParts(await openArchive(bytes, limiter), limiter)).rejects.toThrow(/20 million/)
})
