import { readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { button, exportReport, test, type, unfold, verdict } from './fixtures'

const table = (page, name) => page.getByRole('table', { name })

test.beforeEach(async ({ page }) => {
  await button(page, 'Open the example').click()
  await expect(verdict(page)).toContainText('would do better with a mix of the 5 assets than with Market')
})

test('asks whether the portfolio is best for every investor of each class @slow', async ({ page }) => {
  const classes = {
    'All who prefer more to less': ['every investor who prefers more to less', 'with a return of'],
    'All who are also prudent': ['every risk-averse, prudent investor', 'the deep ones weighing most'],
    'Risk-seeking in losses only': [
      'seeks risk in losses and avoids it in gains',
      'larger gains than Market',
    ],
    'Risk-seeking in gains only': [
      'avoids risk in losses and seeks it in gains',
      'a larger mean excess than',
    ],
  }
  await unfold(page, 'Critical values, and what is proven')
  for (const [label, [scope, lead]] of Object.entries(classes)) {
    await page.getByLabel('Investors', { exact: true }).selectOption({ label })
    await expect(page.getByRole('main').getByRole('heading', { level: 2 })).toContainText(scope, {
      timeout: 30_000,
    })
    await expect(page.getByText(lead)).toBeVisible()
    await expect(page.getByText('is proven: no allowed mix has a wider gap')).toBeVisible()
  }
  await type(page, 'Reference point (%)', '1')
  await expect(verdict(page)).toContainText('Counting gains from 1%')
  await expect(table(page, 'The two sides')).toContainText('Losses')
})

async function searchQuicklyAtOrderOne(page) {
  await page.getByText('More options').click()
  await type(page, 'Draws', '100')
  await page.getByLabel('Effort', { exact: true }).selectOption({ label: 'Quick' })
  await page.getByLabel('Investors', { exact: true }).selectOption({ label: 'All who prefer more to less' })
}

test('the fixed mixes give a finding where the search does not settle @slow', async ({ page }) => {
  await searchQuicklyAtOrderOne(page)
  await page.getByLabel('Level', { exact: true }).selectOption({ label: '1%' })
  await expect(page.getByText('is rejected at the 1% level against 262 fixed mixes')).toBeVisible()
  await expect(verdict(page)).toContainText(/^Some investors .* the finding comes from a second test/)
  await expect(button(page, 'Search with thorough effort')).toHaveCount(0)
  await unfold(page, 'Critical values, and what is proven')
  await expect(page.getByText('is only the best found at quick effort')).toBeVisible()
  await expect(table(page, 'The strongest of the fixed mixes')).toContainText('Defensive')
})

test('a verdict that is not settled offers the effort that settles it @slow', async ({ page }) => {
  await type(page, 'From', '2006')
  await searchQuicklyAtOrderOne(page)
  await expect(verdict(page)).toContainText(/It is not settled whether any investor who prefers more to less/)
  await unfold(page, 'Critical values, and what is proven')
  await expect(page.getByText('it is not proven on which side of the statistic')).toBeVisible()
  await button(page, 'Search with thorough effort').click()
  await expect(verdict(page)).toContainText(/^No evidence that any investor who prefers more to less/)
})

test('limits shape the challenger, and a conflict names its rules', async ({ page }) => {
  await page.getByText('Limits on the weights').click()
  await page.getByLabel('Give one asset its own limits').selectOption('Growth')
  const own = page.getByRole('group', { name: 'Limits of Growth' })
  await own.getByLabel('At least (%)').fill('-20')
  await own.getByLabel('At most (%)').fill('-20')
  await page.keyboard.press('Enter')
  await expect(table(page, 'What the challenger holds').getByRole('row', { name: 'Growth' })).toContainText(
    '−20.0%',
  )

  await button(page, 'Limit some assets together').click()
  const joint = page.getByRole('group', { name: /^Limit 1/ })
  await joint.getByLabel('Growth').check()
  await joint.getByText('Count some more than others').click()
  await type(page, 'Factor of Growth', '-10')
  await expect(page.getByRole('alert')).toContainText(
    'Growth is at least −20% and at most −20%; Value − 10 × Growth is at most 100%',
  )
  await button(joint, 'Remove').click()
  await expect(verdict(page)).toContainText('within the limits')
})

test('offers the other question, which runs under both tests and goes into the report @slow', async ({
  app,
  page,
  scratch,
}) => {
  await button(page, 'Ask if it is best for at least one').click()
  await expect(verdict(page)).toContainText('every risk-averse investor would gain by moving from Market')
  await expect(page.getByRole('img', { name: /^The best-suited investor/ }).locator('canvas')).toBeVisible()

  await unfold(page, 'Method')
  await type(page, 'From', '2021')
  await page.getByLabel('Test', { exact: true }).selectOption({ label: 'Linton, Post and Whang' })
  await expect(page.getByLabel('Resampling', { exact: true }).locator('option:checked')).toHaveText(
    'Subsampling',
  )
  await type(page, 'Subsample sizes', '20')
  await expect(page.getByText('on every run of 20 consecutive rows')).toBeVisible({ timeout: 30_000 })
  await expect(page.getByText('far more often than its level says')).toBeVisible()
  await exportReport(app, scratch.path('both.html'))
  expect(readFileSync(scratch.path('both.html'), 'utf8')).toMatch(
    /best for every risk-averse.*best for at least one/s,
  )

  await type(page, 'From', '')
  await page.getByLabel('Test', { exact: true }).selectOption({ label: 'Marginal utility' })
  await expect(page.getByText('Each draw holds it fixed')).toBeVisible()
  await button(page, 'Ask if it is best for every investor').click()
  await expect(verdict(page)).toContainText('Some risk-averse investors would do better')
  await expect(button(page, /^Is Market best for every/)).toHaveCount(1)
})
