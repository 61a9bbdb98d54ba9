import { readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { csvOf, datedCsvOf, normals, pricesOf } from '../support/data'
import { weekdays } from '../support/files'
import { button, exportReport, openFiles, settled, test, verdict } from './fixtures'

const DAYS = weekdays('2023-01-02', '2023-05-19')
const [ALDER, BIRCH] = [1, 2].map((seed) =>
  pricesOf(normals(seed, 99, 0, 1.5)).map((price) => price.toFixed(2)),
)
const SPLIT = datedCsvOf(DAYS, {
  Alder: ALDER.map((price, row) => (row < 50 ? price : price / 4)),
  Birch: BIRCH.with(20, 0),
})

test('a zero price is settled in the preview, and a split from the result, which undo takes back', async ({
  app,
  page,
  scratch,
}) => {
  await openFiles(page, [scratch.write('shares.csv', SPLIT)])
  const check = page.getByRole('region', { name: 'Data check' })
  await expect(check).toContainText('“Birch” is read as prices, but is 0 at 2023-01-30')
  await expect(check).toContainText('on 2023-03-13, as after a 4-for-1 split')
  await expect(button(page, 'Import')).toBeDisabled()
  await button(check, 'Treat those prices as missing').click()
  await expect(page.getByRole('img', { name: /^Growth of Birch/ })).toBeVisible()
  await button(check, 'It is right').click()
  await expect(check).not.toContainText('4-for-1')
  await button(check, 'Undo').last().click()
  await expect(check).toContainText('4-for-1')
  await button(page, 'Import').click()

  await button(page, /^Which of these/).click()
  const results = page.getByRole('main', { name: 'Results' })
  await expect(results).toContainText('as after a 4-for-1 split')
  await button(results, 'Adjust for the jump').click()
  await expect(results).not.toContainText('as after a 4-for-1 split')
  await settled(page)
  await exportReport(app, scratch.path('corrected.html'))
  expect(readFileSync(scratch.path('corrected.html'), 'utf8')).toContain(
    'In shares.csv, “Alder” is adjusted for a 4-for-1 split on 2023-03-13.',
  )
  await page.keyboard.press('ControlOrMeta+z')
  await expect(results).toContainText('as after a 4-for-1 split')
})

test('a yield becomes the risk-free rate, and a column is marked as an excess return', async ({
  page,
  scratch,
}) => {
  const [Fund, Factor] = [1, 2].map((seed) => normals(seed, 80, 0.5, 4))
  const content = csvOf({
    Fund,
    Factor,
    Other: Fund.toReversed(),
    'T-bill yield': pricesOf(normals(3, 79, 0, 3), 4.8),
  })
  await openFiles(page, [scratch.write('funds.csv', content)])
  await expect(page.getByLabel('Unit of T-bill yield').locator(':checked')).toHaveText('Yearly rate (4.5)')
  await page.getByLabel('Factor is an excess return').check()
  await button(page, 'Import').click()
  await button(page, /^Which of these/).click()
  await expect(page.getByRole('heading', { name: 'Which is better: Fund or Other?' })).toBeVisible()
  await expect(page.getByLabel('Risk-free rate', { exact: true }).locator(':checked')).toHaveText(
    'T-bill yield',
  )
})

test('a project that the first release misread opens with its results, and says so', async ({ page }) => {
  await openFiles(page, ['test/samples/misread.dominance'])
  await expect(verdict(page)).toBeVisible()
  await expect(page.getByText('computing it again will read the file differently')).toBeVisible()
  await button(page, /^financial\.csv/).click()
  await page.getByLabel('A financial year is named by').selectOption({ label: 'Year of its end' })
  await button(page, 'Import').click()
  await expect(page.getByText('2000-07 to 2004-06')).toBeVisible()
  await expect(page.getByText('computing it again will read the file differently')).toBeHidden()
  await expect(page.getByText('59 monthly returns, 2000-02 to 2004-12')).toBeVisible()
})
