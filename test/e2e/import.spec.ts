import { expect } from '@playwright/test'
import { utils, write } from 'xlsx'
import { csvOf, month, normals } from '../support/data'
import { button, openFiles, test, verdict } from './fixtures'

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
  await expect(verdict(page)).toContainText('The data favour <b>x</b> over Łódź μ')
  await page
    .locator('figure canvas')
    .first()
    .hover({ position: { x: 180, y: 100 } })
  await expect(page.locator('.chart-tooltip').first()).toContainText('<b>x</b>: ')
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
    const dataTransfer = await page.evaluateHandle(
      ([text, fileName]) => {
        const transfer = new DataTransfer()
        transfer.items.add(new File([text], fileName))
        return transfer
      },
      [csvOf({ Fund: normals(seed, 100, 0, 4) }), name],
    )
    await page.getByRole('main').dispatchEvent('drop', { dataTransfer })
    await button(page, 'Import').click()
  }
  await button(page, /^Which of these/).click()
  await expect(page.getByRole('heading', { name: 'Which is better: Fund or Fund (two)?' })).toBeVisible()
  await button(page, /^two\.csv/).click()
  await page.getByLabel('Unit of all series').selectOption({ label: 'Decimal (0.015)' })
  await button(page, 'Import').click()
  await expect(page.getByText(/“Fund \(two\)” varies \d+ times as much/)).toBeVisible()
})
