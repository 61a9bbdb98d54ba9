import { expect, test } from 'vitest'
import { utils, write } from 'xlsx'
import { inspect } from '@core/data/inspection'
import { read, tableOf } from '../../../support/data'
import { datesOf, numbersOf, zipOf } from '../../../support/files'

function workbook(bookType, { date1904 = false, format = '0.0%' } = {}) {
  const date = (serial) => ({ t: 'n', v: serial - (date1904 ? 1462 : 0), z: 'mmm-yy' })
  const value = (stored) => ({ t: 'n', v: stored, z: format })
  const book = utils.book_new()
  book.Workbook = { WBProps: { date1904 } }
  utils.book_append_sheet(book, utils.aoa_to_sheet([['About this file']]), 'Notes')
  const rows = [
    [null, 'Month', 'Fund', 'Index'],
    [null, date(43_861), value(0.012345), 100],
    [null, date(43_890), value(-0.02), { t: 'e', v: 0x2a }],
    [null, date(43_921), '3.5%', 104],
  ]
  utils.book_append_sheet(book, utils.aoa_to_sheet([[], [null, 'My funds'], [], ...rows]), 'Returns')
  return new Uint8Array(write(book, { type: 'array', bookType }))
}

test.each([
  ['xlsx', false],
  ['xlsx', true],
  ['xls', false],
  ['xls', true],
  ['xlsm', false],
  ['xlsb', false],
  ['xlsb', true],
  ['xlml', false],
])(
  'reads stored values and serial dates from a later sheet of an .%s (1904 dates: %s)',
  async (bookType, date1904) => {
    const imported = await read(workbook(bookType, { date1904 }))
    expect([...imported.tables[0].columns[0].numbers]).toEqual([0.012345, -0.02, 0.035])
    expect(inspect(imported).tables).toMatchObject([
      {
        title: 'Returns: My funds',
        firstDate: '2020-01-31',
        lastDate: '2020-03-31',
        series: [
          { name: 'Fund', values: 'decimal' },
          { name: 'Index', values: 'price', missing: 1, mean: 102 },
        ],
      },
    ])
  },
)

test('a % that is only a label in the format does not mark a fraction, and a problem names its sheet and cell', async () => {
  const { tables } = await read(workbook('xlsx', { format: '0.0"%"' }))
  expect(tables[0].problems[0].message).toMatch(/cell Returns!C5 lacks the % sign/)
})

test('reads an .ods file whose percent format belongs to the column, with dates before 1900', async () => {
  const cell = (type, value, shown) =>
    `<table:table-cell office:value-type="${type}" ${value}><text:p>${shown}</text:p></table:table-cell>`
  const row = (date, value, shown) =>
    cell('date', `office:date-value="${date}"`, 'x') + cell('percentage', `office:value="${value}"`, shown)
  const rows = [
    cell('string', '', 'Date') + cell('string', '', 'A'),
    row('1899-11-30', 0.251, '25%'),
    row('1899-12-31', -0.304, '-30%'),
  ]
  const content = `<office:spreadsheet><table:table table:name="S">${rows.map((cells) => `<table:table-row>${cells}</table:table-row>`).join('')}</table:table></office:spreadsheet>`
  const table = await tableOf(
    await zipOf({
      'META-INF/manifest.xml': '<manifest:manifest/>',
      'styles.xml': '<styles/>',
      'content.xml': content,
    }),
  )
  expect([datesOf(table), numbersOf(table)]).toEqual([['1899-11-30', '1899-12-31'], { A: [0.251, -0.304] }])
  expect(table.columns[0]).toMatchObject({ unit: 'decimal', unitIsCertain: true })
})
