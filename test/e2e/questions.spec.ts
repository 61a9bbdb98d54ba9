import { expect } from '@playwright/test'
import { button, test, type, verdict } from './fixtures'

async function ask(page, question) {
  await button(page, 'New question…').click()
  await button(page.getByRole('main'), question).click()
  await expect(verdict(page)).toBeVisible()
}

test.beforeEach(({ page }) => button(page, 'Open the example').click())

test('the slider counts the distress periods while it moves, and runs when it is let go', async ({
  page,
}) => {
  await ask(page, /^Which is better when markets fall/)
  const count = page.getByRole('status', { name: 'Periods in distress' })
  await expect(count).toContainText('of 420 periods')
  const before = parseInt(await count.textContent())
  const slider = page.getByRole('slider', { name: 'Distress threshold' })
  const { x, y, width, height } = await slider.boundingBox()
  await page.mouse.move(x + 0.8 * width, y + height / 2)
  await page.mouse.down()
  await expect(count).not.toContainText(`${before} of`)
  const after = parseInt(await count.textContent())
  expect(after).toBeGreaterThan(before)
  await expect(page.locator('.subtitle')).toContainText(`${before} of 420`)
  await page.mouse.up()
  await expect(page.locator('.subtitle')).toContainText(`${after} of 420`)

  await slider.press('Home')
  await expect(count).toContainText('Too few to use')
  await expect(page.getByRole('alert')).toContainText('Raise the threshold')
})

test('many series get a matrix whose cells choose the charts, and the draws for Holm in one click', async ({
  page,
}) => {
  await ask(page, /^Which of these/)
  for (const name of ['Growth', 'Defensive'])
    await page.getByRole('group', { name: 'Series to compare' }).getByLabel(name).check()
  await page.getByText('More options').click()
  await type(page, 'Draws', '100')
  await button(page, 'Adjust for many tests, with 240 draws').click()
  const matrix = page.getByRole('table', { name: 'Each pair, by Holm-adjusted p-values' })
  await matrix.getByTitle('Defensive against Growth: Row is favoured').click()
  await expect(page.getByRole('heading', { name: 'Defensive against Growth' })).toBeVisible()
  await expect(page.getByRole('img', { name: /^Diagram/ }).locator('canvas')).toBeVisible()
})

test('compares residuals under another criterion, and shows the fitted models', async ({ page }) => {
  await button(page, /^Which is better: Defensive or Growth/).click()
  await page.getByLabel('Investors').selectOption({ label: 'Risk-seeking in losses only' })
  await type(page, 'Reference point (%)', '0,5')
  await page.getByText('Allow for factors or volatility').click()
  await page.getByRole('group', { name: 'Factors to take out' }).getByLabel('Market').check()
  await expect(verdict(page)).toContainText('counting gains from 0.5%, after allowing for Market')
  await expect(page.getByRole('table', { name: 'Regressions' })).toContainText('Intercept')
  await page.getByLabel('Changing volatility').selectOption({ label: 'GARCH(1,1)' })
  await expect(page.getByRole('table', { name: 'GARCH(1,1)' })).toContainText('Last shock')
})

test('a comparison follows the limits and the name of its built portfolio', async ({ page }) => {
  await ask(page, /^Build a better portfolio/)
  await button(page, 'Send to a comparison').click()
  await expect(
    page.getByRole('heading', { name: 'Which is better: Built portfolio or Market?' }),
  ).toBeVisible()

  await button(page, /^Built portfolio:/).click()
  await page.getByText('Limits on the weights').click()
  await type(page, 'Each at most (%)', '10')
  await expect(page.getByRole('alert')).toContainText(
    'the weights add up to 100%; each weight is at most 10%',
  )
  await type(page, 'Each at most (%)', '')
  await button(page, 'Limit some assets together').click()
  await type(page, 'At least (%)', '100')
  await expect(verdict(page)).toContainText('comes from 100.0% Value')
  await type(page, 'Name', 'Mine')
  await button(page, /^Which is better: Mine or Market/).click()
  await expect(page.getByText('Mine is 100% Value')).toBeVisible()
})

test('describes the returns and says that they need blocks', async ({ page }) => {
  await ask(page, /^What are these returns like/)
  await expect(verdict(page)).toContainText('dependent over time, so tests on them need blocks')
  await expect(page.getByRole('img', { name: 'Mean-variance frontier' }).locator('canvas')).toBeVisible()
})

test('a verdict leads to its warnings, and a p-value near the level is settled in one click', async ({
  page,
}) => {
  await ask(page, /^Which is better when markets fall/)
  await expect(page.getByText('Marked by Market and Value.')).toBeVisible()
  await expect(page.getByLabel('Investors').locator('optgroup').last()).toHaveAttribute('label', /^Prospect/)

  await button(page, /^Is Market best/).click()
  await page.getByText('More options').click()
  await type(page, 'Draws', '39')
  const warning = page.getByText('another seed could put it on the other side')
  await expect(warning).toBeAttached()
  await expect(warning).not.toBeInViewport()
  await button(page, 'Go to the warnings').click()
  await expect(warning).toBeInViewport()
  await button(page, 'Run again with 390 draws').click()
  await expect(page.getByText('with 390 draws,')).toBeVisible()
  await expect(button(page, 'Go to the warnings')).toHaveCount(0)
})
