import { readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { button, exportReport, test, type, unfold, verdict } from './fixtures'

test.beforeEach(async ({ page }) => {
  await button(page, 'Open the example').click()
  await expect(verdict(page)).toContainText(
    'Some risk-averse investors would do better with a mix of the 5 assets than with Market',
  )
})

test('shows both analyses of the example, follows the options and exports what it shows', async ({
  app,
  page,
  scratch,
}) => {
  await button(page, /^Which is better: Defensive or Growth/).click()
  await expect(verdict(page)).toContainText('Some risk-averse investors prefer Defensive to Growth')
  await page.getByLabel('Investors', { exact: true }).selectOption({ label: 'All who prefer more to less' })
  await expect(verdict(page)).toContainText('It depends on the investor')

  await exportReport(app, scratch.path('example.html'))
  const report = readFileSync(scratch.path('example.html'), 'utf8')
  expect(report).toContain(
    'Some risk-averse investors would do better with a mix of the 5 assets than with Market',
  )
  expect(report).toContain('It depends on the investor')
  expect(report).toContain('Simulated monthly returns')
})

test('tests a mix of the user’s own', async ({ page }) => {
  await page.getByLabel('Portfolio to test').selectOption({ label: 'A mix of my own…' })
  await page.getByLabel('Name of the mix').fill('My portfolio')
  await page.getByLabel('Value (%)').fill('60')
  await type(page, 'Defensive (%)', '40')
  await unfold(page, 'Method')
  await expect(page.getByText('My portfolio is 60% Value and 40% Defensive')).toBeVisible()
  await expect(verdict(page)).toContainText(/^No evidence that .* than with My portfolio/)
})

test('a setting that does not fit replaces the verdict with its remedy', async ({ page }) => {
  await type(page, 'Block size', '400')
  await expect(page.getByRole('alert')).toContainText('does not fit 420 rows. Choose at most 210')
  await expect(verdict(page)).toHaveCount(0)
  await type(page, 'Block size', 'ten')
  await expect(page.getByText('Not applied. Type a whole number')).toBeVisible()
  await type(page, 'Block size', '')
  await expect(verdict(page)).toBeVisible()
})

test('“All” passes over the risk-free rate that is subtracted', async ({ page }) => {
  await button(page, /^Which is better: Defensive or Growth/).click()
  await button(page, 'All').click()
  await expect(page.getByRole('heading', { name: 'Which of these 6 series is best?' })).toBeVisible()
  await expect(page.getByRole('checkbox', { name: 'RF' })).not.toBeChecked()
})
