import { readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { utils, write } from 'xlsx'
import { csvOf, month, normals } from '../support/data'
import { dateCell, monthEnd, textOf, weekdays, workbookOf, zipOf } from '../support/files'
import { button, dropFile, exportReport, openFiles, test, type, unfold, verdict } from './fixtures'

test('an unreadable file is named, and the workbook beside it still leads to a verdict', async ({
  page,
  scratch,
}) => {
  const [good, poor] = [normals(1, 120, 0.03, 0.02), normals(2, 120, 0, 0.05)]
  const rows = good.map((value, row) => [`${month(row)}-15`, value, poor[row]])
  const book = utils.book_new(utils.aoa_to_sheet([['Date', '<b>x</b>', 'Łódź μ'], ...rows]), 'Funds')
  await openFiles(page, [
    scratch.write('broken.xlsx', 'PK\x03\x04 cut off'),
    scratch.write('funds.xlsx', write(book, { type: 'buffer' })),
  ])
  await expect(page.getByRole('alert')).toContainText('broken.xlsx cannot be read')
  await expect(page.getByLabel('Unit of Łódź μ').locator(':checked')).toHaveText('Decimal (0.015)')
  await button(page, 'Import').click()
  await button(page, /^Which of these/).click()
  await expect(verdict(page)).toContainText('<b>x</b> is better than Łódź μ')
  await page
    .locator('figure canvas')
    .first()
    .hover({ position: { x: 180, y: 100 } })
  await expect(page.locator('.chart-tooltip').first()).toContainText('<b>x</b> less Łódź μ: ')
})

test('asks about ambiguous dates and units before it imports', async ({ page, scratch }) => {
  const rows = [0.3, -0.4, 0.2, -0.1].map((value, row) => `01/0${row + 1}/2020,${value}`)
  await openFiles(page, [scratch.write('unclear.csv', ['Date,Fund', ...rows].join('\n'))])
  await expect(page.getByRole('alert')).toContainText('day first or month first')
  await expect(button(page, 'Import')).toBeDisabled()
  await page.getByLabel('Date order').selectOption({ label: 'Day first (31/01)' })
  await expect(page.getByRole('alert')).toContainText('The unit of “Fund”')
  await page.getByLabel('Unit of Fund').selectOption({ label: 'Percent (1.5)' })
  await button(page, 'Import').click()
  await expect(page.getByText('2020-01-01 to 2020-04-01')).toBeVisible()
})

test('a dropped file is previewed, a clash of names is settled, and a change of unit reruns the analysis', async ({
  page,
}) => {
  for (const [seed, name] of ['one.csv', 'two.csv'].entries()) {
    await dropFile(page, name, csvOf({ Fund: normals(seed, 100, 0, 4) }))
    await button(page, 'Import').click()
  }
  await button(page, /^Which of these/).click()
  await expect(page.getByRole('heading', { name: 'Which is better: Fund or Fund (two)?' })).toBeVisible()
  await button(page, /^two\.csv/).click()
  await page.getByLabel('Unit of all series').selectOption({ label: 'Decimal (0.015)' })
  await button(page, 'Import').click()
  await expect(page.getByText(/“Fund \(two\)” varies \d+ times as much/)).toBeVisible()
})

test('a table that is not found is picked by hand in the cells as stored', async ({ page, scratch }) => {
  const [one, two] = [normals(1, 30, 0, 4), normals(2, 30, 0, 4)]
  const rows = one.map((value, row) => [
    dateCell(monthEnd(row)),
    dateCell(monthEnd(row + 1)),
    value,
    two[row],
  ])
  const book = workbookOf({
    Notes: [['Nothing']],
    Funds: [[null, null, 'Alpha', 'Beta'], ['From', 'To', 'x1', 'x2'], ...rows],
  })
  await openFiles(page, [scratch.write('periods.xlsx', book)])
  await expect(page.getByRole('alert')).toContainText('two columns of different dates')
  await button(page, 'Dates are in column B').click()
  await expect(page.getByText('30 monthly rows, 2020-02-29 to 2022-07-31')).toBeVisible()
  await button(page, 'Headings are in row 1').click()
  await expect(page.getByLabel('Name of Alpha')).toBeVisible()
  await type(page, 'Range', 'H1:K9')
  await expect(page.getByRole('alert')).toContainText('Row 1 holds no headings within H1:K9')
  await expect(button(page, 'Import')).toBeDisabled()
  await type(page, 'Range', 'B3:D22')
  await expect(page.getByText('20 monthly rows')).toBeVisible()
  await button(page, 'Import').click()
  await button(page, /^Which of these/).click()
  await expect(page.getByRole('heading', { name: 'Which is better: Alpha or Beta?' })).toBeVisible()
  await expect(page.getByText(/^20 monthly returns, 2020-02-29 to 2021-09-30/)).toBeVisible()
})

test('a zipped long table of days is compounded to meet a monthly file, and the report says so', async ({
  app,
  page,
  scratch,
}) => {
  const days = weekdays('2021-01-01', '2022-12-31')
  const long = ['One', 'Two'].flatMap((name, seed) =>
    normals(seed, days.length, 0, 0.01).map((value, row) => [name, days[row], value]),
  )
  await openFiles(page, [
    scratch.write('days.zip', await zipOf({ 'days.csv': textOf([['Fund', 'Date', 'Return'], ...long]) })),
    scratch.write('months.csv', csvOf({ Market: normals(5, 36, 0, 4) }, 246)),
  ])
  await expect(page.getByText('3 series from 2 files')).toBeVisible()
  await page.getByLabel('Frequency', { exact: true }).selectOption({ label: 'Compound to monthly' })
  await expect(page.getByText('24 monthly rows, 2021-01 to 2022-12')).toBeVisible()
  await button(page, 'Import').click()
  await button(page, /^Which of these/).click()
  await unfold(page, 'Method')
  await expect(page.getByText('The returns of days.zip are compounded from daily rows.')).toBeVisible()
  const report = scratch.write('compounded.html', '')
  await exportReport(app, report)
  expect(readFileSync(report, 'utf8')).toContain(
    'Return by Fund; cells A1:C1043; dates in column B; compounded from daily to monthly',
  )
})

test('among many series, the one with an unclear unit is found and left out, and a second table is added', async ({
  page,
  scratch,
}) => {
  const columns = Object.fromEntries(
    [...Array(70).keys()].map((seed) => [`S${seed}`, normals(seed, 30, 0, seed === 55 ? 0.04 : 4)]),
  )
  await openFiles(page, [
    scratch.write('many.csv', `${csvOf(columns)}\nRates\n${csvOf({ Other: normals(99, 30, 0, 4) })}`),
  ])
  await expect(page.getByText('Series 1 to 30 of 70')).toBeVisible()
  await page.getByLabel('Only those that need attention (1)').check()
  await expect(page.getByLabel('Unit of S55')).toBeVisible()
  await button(page, 'Untick them').click()
  await button(page, 'Add another table of this file').click()
  await expect(page.getByText('70 series from 1 file')).toBeVisible()
  await expect(page.getByLabel('Name of Other')).toBeVisible()
})

test('reading a large file can be stopped, and the next file opens', async ({ page, scratch }) => {
  await openFiles(page, [scratch.write('large.csv', `A,B\n${'1.5,-2.5\n'.repeat(1_500_000)}`)])
  await button(page, 'Stop').click()
  await expect(page.getByText('Your data stay on this computer.')).toBeVisible()
  await openFiles(page, [scratch.write('small.csv', csvOf({ A: normals(1, 30, 0, 4) }))])
  await expect(page.getByText('1 series from 1 file')).toBeVisible()
})

test('many files do not push the analyses out of sight', async ({ page, scratch }) => {
  const names = [...'ABCDEFGHIJKL']
  await openFiles(
    page,
    names.map((name, seed) => scratch.write(`${name}.csv`, csvOf({ [name]: normals(seed, 60, 0, 4) }))),
  )
  await expect(page.getByText('12 series from 12 files')).toBeVisible()
  await button(page, 'Import').click()
  await button(page, /^Which of these is better/).click()
  await expect(page.getByRole('region', { name: 'Analyses' }).getByRole('listitem')).toBeInViewport({
    ratio: 1,
  })
})
