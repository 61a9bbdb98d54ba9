import { expect } from '@playwright/test'
import { hasShared, NO_SHARED, shared } from '../../support/shared'
import { button, openExample, openFiles, test, type, verdict } from '../fixtures'

test('the assets follow the benchmark, and a part that may not be held is pointed out', async ({ page }) => {
  await openExample(page)
  const asset = (name) => page.getByRole('checkbox', { name, exact: true })
  const inForm = page.getByRole('status', { name: 'Parts that may not be held' })
  const inResult = page.getByRole('main').getByText('no allowed mix can copy the benchmark')
  await page.getByLabel('Portfolio to test').selectOption({ label: 'Value' })
  await expect(asset('Market')).toBeChecked()
  await expect(asset('Value')).not.toBeChecked()

  await asset('Growth').uncheck()
  await page.getByLabel('Portfolio to test').selectOption({ label: 'A mix of my own…' })
  await type(page, 'Growth (%)', '100')
  for (const name of ['Value', 'Growth']) await expect(asset(name)).toBeChecked()

  await asset('Growth').uncheck()
  await expect(inForm).toContainText('holds 100% “Growth”, which is not among the assets')
  await expect(inResult).toBeVisible()
  await button(inForm, 'Add it').click()
  await expect(asset('Growth')).toBeChecked()
  await expect(inForm).toHaveCount(0)
  await expect(inResult).toHaveCount(0)
})

test('a challenger of all cash is explained, and left out in one click @slow', async ({ page }) => {
  test.skip(!hasShared, NO_SHARED)
  await openFiles(page, [shared('data/analyst/course_multi_asset_etf_data.xlsx')])
  await button(page, 'Import').click()
  await button(page, /^Is this portfolio best for every investor/).click()
  await expect(verdict(page)).toContainText(/nearly all “SHV”.*avoiding losses/)
  await button(page, 'Leave out SHV').click()
  await expect(page.getByRole('checkbox', { name: 'SHV' })).not.toBeChecked()
  await expect(verdict(page)).not.toContainText('SHV')
})

test('a first portfolio beats a benchmark, and one of all cash is mended in one click', async ({ page }) => {
  test.skip(!hasShared, NO_SHARED)
  await openFiles(page, [shared('data/analyst/course_multi_asset_etf_data.xlsx')])
  await button(page, 'Import').click()
  await button(page, /^Build a better portfolio/).click()
  await expect(verdict(page)).toContainText(/SPY and .* IEF dominates Equal weights.*no forecast/s)

  const warning = page.getByText('The mix is nearly all “SHV”')
  await page.getByLabel('Aim', { exact: true }).selectOption({ label: 'Least mean shortfall' })
  await expect(warning).toBeInViewport()
  await button(page, 'Ask for the mean return of Equal weights').click()
  await expect(warning).toHaveCount(0)

  await type(page, 'Least mean (%)', '')
  await button(page, 'Leave out SHV').click()
  await expect(page.getByRole('checkbox', { name: 'SHV' })).not.toBeChecked()
  await expect(verdict(page)).not.toContainText('SHV')
})
