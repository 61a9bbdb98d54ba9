import { readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { hasShared, NO_SHARED, shared } from '../support/shared'
import { button, exportReport, openFiles, test, type, unfold, verdict } from './fixtures'

test.skip(!hasShared, NO_SHARED)

async function buildInDistress(page, name, aim) {
  await button(page, /^Build a better portfolio/).click()
  await type(page, 'Name', name)
  await type(page, 'From', '2000')
  await type(page, 'To', '2007')
  await page.getByLabel('Only when markets fall together').check()
  await type(page, 'Threshold u (%)', '0.5')
  await page.getByLabel('Aim', { exact: true }).selectOption({ label: aim })
  await page.getByLabel('Benchmark', { exact: true }).selectOption({ label: 'None' })
  await expect(page.getByRole('status', { name: 'Periods in distress' })).toContainText('676 of 2,009')
  await expect(page.getByRole('main')).toHaveAttribute('aria-busy', 'false')
}

async function weightOf(page, ticker) {
  const row = page.getByRole('table', { name: 'Weights' }).getByRole('row', { name: ticker })
  return parseFloat(await row.getByRole('cell').last().textContent())
}

test('repeats Gonzalo and Olmo’s application: two portfolios built in distress, then compared @slow', async ({
  app,
  page,
  scratch,
}) => {
  await openFiles(
    page,
    ['GE', 'MSFT', 'VZ', 'BAC'].map((ticker) => shared(`data/analyst/yahoo_${ticker}.csv`)),
  )
  await expect(page.getByText('4 series from 4 files')).toBeVisible()
  await button(page, 'Import').click()

  // The paper gives its weights in steps of 5%: 85% BAC for the first portfolio, and those below for the second.
  await buildInDistress(page, 'Downside', 'Least chance of a shortfall')
  await expect(verdict(page)).toContainText('No allowed mix has less')
  expect(await weightOf(page, 'BAC')).toBeGreaterThan(85)
  await button(page, 'New question…').click()
  await buildInDistress(page, 'Variance', 'Least variance')
  for (const [ticker, published] of Object.entries({ GE: 10, MSFT: 10, VZ: 40, BAC: 40 }))
    expect(Math.abs((await weightOf(page, ticker)) - published)).toBeLessThan(10)

  await button(page, 'Send to a comparison').click()
  await page.getByLabel('Investors', { exact: true }).selectOption({ label: 'All who prefer more to less' })
  await page
    .getByLabel('Resampling', { exact: true })
    .selectOption({ label: 'Gaussian multiplier bootstrap' })
  const sentence = 'In periods of distress, some investors who want more rather than less prefer Downside'
  await unfold(page, 'Method')
  await expect(page.getByText('P-values come from the Gaussian multiplier bootstrap')).toBeVisible()
  await expect(verdict(page)).toContainText(sentence)
  await expect(page.getByText('were fitted to rows that are used here too')).toBeVisible()

  await page.getByText('More on distress').click()
  await type(page, 'Further thresholds (%)', '0; 1')
  await expect(page.getByRole('img', { name: 'P-value by distress threshold' })).toBeVisible()

  await exportReport(app, scratch.path('distress.html'))
  const report = readFileSync(scratch.path('distress.html'), 'utf8')
  for (const text of [
    sentence,
    '676 of 2,009 daily returns',
    'Mean against risk',
    'Lower partial moments',
    'P-value by distress threshold',
  ])
    expect(report).toContain(text)
})
