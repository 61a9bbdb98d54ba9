import { readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { hasShared, NO_SHARED, shared } from '../support/shared'
import { button, exportReport, openFiles, test, type, verdict } from './fixtures'

test.skip(!hasShared, NO_SHARED)

test('goes from the two French files to the verdict on the market and its report', async ({
  app,
  page,
  scratch,
}) => {
  await openFiles(
    page,
    ['6_Portfolios_2x3.CSV', 'F-F_Research_Data_Factors.CSV'].map((file) => shared(`data/french/${file}`)),
  )
  await expect(page.getByText('1,182 monthly rows, 1926-07 to 2024-12')).toBeVisible()
  await expect(page.getByText('11 series from 2 files')).toBeVisible()
  await button(page, 'Import').click()
  await button(page, /^Is this portfolio best/).click()
  await expect(verdict(page)).toContainText('a mix of the 6 assets')

  await type(page, 'From', '1963-07')
  await type(page, 'To', '2001-10')
  const sentence = 'Some risk-averse investors would do better with a mix of the 6 assets than with Mkt.'
  await expect(page.getByText('rejected at the 5% level (statistic 11.85, p = 0.0')).toBeVisible()
  await expect(verdict(page)).toContainText(sentence)
  await expect(page.locator('figure canvas')).toHaveCount(3)

  await exportReport(app, scratch.path('market.html'))
  const report = readFileSync(scratch.path('market.html'), 'utf8')
  expect(report).toContain(sentence)
  expect(report).toContain(await verdict(page).locator('p').last().textContent())
  expect(report).toContain('460 monthly returns, 1963-07 to 2001-10, in excess of RF')
  expect(report.match(/<svg/g)).toHaveLength(5)
})

test('compares two Yahoo files by their adjusted closes, without typing', async ({ page }) => {
  await openFiles(
    page,
    ['GE', 'VZ'].map((ticker) => shared(`data/analyst/yahoo_${ticker}.csv`)),
  )
  await expect(page.getByText('2 series from 2 files')).toBeVisible()
  await button(page, 'Import').click()
  await button(page, /^Which of these/).click()
  await expect(page.getByRole('heading', { name: 'Which is better: yahoo_GE or yahoo_VZ?' })).toBeVisible()
  await expect(page.getByText('6,083 daily returns, 2000-01-04 to 2024-03-08', { exact: true })).toBeVisible()
})
