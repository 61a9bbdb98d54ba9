import { expect } from '@playwright/test'
import { button, listed, openExample, settled, test, type, verdict } from '../fixtures'

test('added assets are tested, and both sets are backtested in one click and only once', async ({ page }) => {
  await openExample(page)
  await button(page, 'New question…').click()
  const questions = page
    .getByRole('main')
    .getByRole('button')
    .filter({ has: page.locator('strong') })
  for (const question of [questions.first(), questions.last()])
    await expect(question).toBeInViewport({ ratio: 1 })
  await button(page, /^Would adding these help/).click()
  await expect(verdict(page)).toContainText('adding Value to Market')

  const [held, added] = ['Assets held now', 'Assets that might be added'].map((name) =>
    page.getByRole('group', { name }),
  )
  await expect(added.getByLabel('Market')).toHaveCount(0)
  await added.getByLabel('Defensive').check()
  await held.getByLabel('Value').check()
  await expect(added.getByLabel('Value')).toHaveCount(0)
  await expect(verdict(page)).toContainText('adding Defensive to Market and Value')
  await button(held, 'All').click()
  await expect(verdict(page)).toContainText('adding Defensive to the 5 assets held')
  await button(page, 'Undo').click()

  await page.getByText('Limits on the weights').click()
  await page.getByLabel('Give one asset its own limits').selectOption('Defensive')
  await type(page, 'At most (%)', '30')
  await page.getByText('More options').click()
  await expect(page.getByLabel('Subsample sizes')).toBeVisible()
  await expect(page.getByLabel(/^(Resampling|Draws|Seed)$/)).toHaveCount(0)

  const before = await listed(page).count()
  for (let time = 0; time < 2; time++) {
    await button(page, /^Would adding Defensive help/).click()
    await settled(page)
    await button(page, 'Backtest both sets').click()
    await expect(
      page.getByRole('heading', { name: 'Which is better: Held + Defensive or Held only?' }),
    ).toBeVisible()
    await expect(page.locator('.subtitle')).toContainText('360 monthly returns')
    await expect(listed(page)).toHaveCount(before + 3)
  }
  await button(page, 'Undo').click()
  await expect(listed(page)).toHaveCount(before)

  await button(page, /^Would adding Defensive help/).click()
  await settled(page)
  await page
    .getByRole('main')
    .getByRole('button', { name: 'How reliable is this test?', exact: true })
    .click()
  await expect(page.getByLabel('Simulated data').locator('option:checked')).toHaveText(
    'Funds to add, with GARCH',
  )
  await type(page, 'Sample sizes', '30')
  await type(page, 'Replications', '10')
  await expect(verdict(page)).toContainText('rejects a true claim in')
})
