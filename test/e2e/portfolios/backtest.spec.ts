import { expect } from '@playwright/test'
import { button, listed, openExample, settled, test, type, verdict } from '../fixtures'

const QUESTION = 'Would it have worked?'

async function ask(page, question) {
  await button(page, 'New question…').click()
  await button(page.getByRole('main'), question).click()
}

async function takeOffer(page, label) {
  await settled(page)
  await button(page.getByRole('main'), label).click()
}

const aimOf = (page) => page.getByLabel('Aim', { exact: true })
const nameOf = (page) => page.getByLabel('Name', { exact: true })

test.beforeEach(({ page }) => openExample(page))

test('backtests are asked for, warn of each other, and are ranked without hindsight', async ({ page }) => {
  const result = page.getByRole('main')
  const warning = result.getByText(/one of 2 backtests on these assets.*hindsight again/)
  await ask(page, /^Would it have worked/)
  await expect(verdict(page)).toContainText('Out of sample and after costs')
  await expect(nameOf(page)).toHaveValue('Backtested portfolio')
  await expect(page.locator('.subtitle')).toContainText('360 monthly returns')
  await type(page, 'Fit on', '120')
  await expect(page.locator('.subtitle')).toContainText('300 monthly returns')
  await expect(warning).toHaveCount(0)

  await ask(page, /^Build a better portfolio/)
  await aimOf(page).selectOption({ label: 'Mildest worst periods' })
  await type(page, 'Worst periods (%)', '10')
  await expect(verdict(page)).toContainText('worst 10% of months')
  await takeOffer(page, QUESTION)
  await expect(page.getByRole('heading', { name: QUESTION, exact: true })).toBeVisible()
  await expect(page.getByLabel('Worst periods (%)')).toHaveValue('10')
  await expect(warning).toBeVisible()

  await button(page, /^Backtested portfolio:/).click()
  await expect(warning).toBeVisible()
  await takeOffer(page, 'Send to a comparison')
  const ranked = page.getByRole('table', { name: 'Ranking by worth' }).locator('td:first-child')
  await expect(ranked).toHaveCount(3)
  expect((await ranked.allInnerTexts()).sort()).toEqual([
    'Backtested portfolio',
    'Backtested portfolio (2)',
    'Market',
  ])
  await expect(page.locator('.subtitle')).toContainText('300 monthly returns')
  await expect(result).not.toContainText(/hindsight|fitted to rows/)
})

test('a challenger is backtested in one click, and only once', async ({ page }) => {
  const before = await listed(page).count()
  for (let time = 0; time < 2; time++) {
    await button(page, /^Is Market best/).click()
    await takeOffer(page, QUESTION)
    await expect(verdict(page)).toContainText('Out of sample and after costs')
    await expect(aimOf(page).locator(':checked')).toHaveText('Widest margin over the benchmark')
    await expect(listed(page)).toHaveCount(before + 1)
  }
  await button(page, 'Undo').click()
  await expect(listed(page)).toHaveCount(before)
})
