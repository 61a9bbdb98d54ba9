import { expect, test } from 'vitest'
import { previewOf } from '@core/data/preview'
import { surveyFile } from '@core/import/readFile'
import { read, tableOf } from '../../../support/data'
import { datesOf, numbersOf, workbookOf } from '../../../support/files'

const BOOK = workbookOf({
  Notes: [['Nothing here']],
  Funds: [
    [null, null, 'Alpha', 'Beta'],
    ['Start', 'End', 'x1', 'x2'],
    ...[1, 2, 3, 4, 5, 6].map((month) => [
      `2020-0${month}-01`,
      `2020-0${month + 1}-01`,
      month - 3.5,
      4.5 - 2 * month,
    ]),
  ],
})

test('follows the sheet, header row, range and date column that the user picks', async () => {
  const table = await tableOf(BOOK, { sheet: 'funds', headerRow: 1, range: 'B4:C6', dateColumn: 'B' })
  expect([numbersOf(table), datesOf(table), table.problems]).toEqual([
    { Alpha: [-1.5, -0.5, 0.5] },
    ['2020-03-01', '2020-04-01', '2020-05-01'],
    [],
  ])
  expect(table.placement).toMatchObject({ sheet: 'Funds', headerRow: 1, dateColumn: 'B' })
})

test('takes a date column by its heading, and reads without dates or headings', async () => {
  expect(datesOf(await tableOf(BOOK, { sheet: 'Funds', dateColumn: 'End' }))[0]).toBe('2020-02-01')
  const bare = await tableOf(BOOK, { sheet: 'Funds', range: 'D:D', dateColumn: 'none', headerRow: 0 })
  expect([bare.frequency, numbersOf(bare)]).toEqual([
    'undated',
    { 'Column D': [2.5, 0.5, -1.5, -3.5, -5.5, -7.5] },
  ])
})

test.each([
  [{ sheet: 'Fund' }, /no sheet “Fund”. Did you mean “Funds”/],
  [{ range: 'A1:C9' }, /2 sheets. Name the one that is meant \(sheet\)/],
  [{ sheet: 'Funds', headerRow: 40 }, /Row 40 holds no headings/],
  [{ sheet: 'Funds', dateColumn: 'When' }, /no column “When”/],
  [{ sheet: 'Funds', dateColumn: 'C' }, /holds no dates. Cell Funds!C8 holds 2.5/],
  [{ sheet: 'Funds', range: 'H1:K9' }, /No table .*range/],
])('names the setting in %j that does not fit', async (settings, message) => {
  await expect(read(BOOK, settings)).rejects.toThrow(message)
})

test('shows the cells of a file in which no table is found', async () => {
  const preview = previewOf(
    { file: 'book.xlsx' },
    await surveyFile({ name: 'book.xlsx', bytes: BOOK, sheet: 'Notes' }),
  )
  expect(preview).toMatchObject({ columns: [], problems: [{ setting: 'range' }] })
  expect(preview.sheets[1].rows[2]).toEqual({ number: 3, cells: ['2020-01-01', '2020-02-01', '-2.5', '2.5'] })
})
