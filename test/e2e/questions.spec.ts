import { expect } from '@playwright/test'
import { button, test, type, unfold, verdict } from './fixtures'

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
  await expect(page.getByRole('alert')).toContainText('Raise the threshold (“Threshold u”) to')

  await type(page, 'Threshold u (%)', '-0,5')
  await expect(count).not.toContainText('Too few')
  await expect(page.getByRole('slider', { name: 'Distress threshold' })).toHaveAttribute(
    'aria-valuetext',
    /^-0\.5%/,
  )
})

test('many series get a ranking, whose first two are charted until a cell of the matrix is picked', async ({
  page,
}) => {
  await ask(page, /^Which of these/)
  for (const name of ['Growth', 'Defensive'])
    await page.getByRole('group', { name: 'Series to compare' }).getByLabel(name).check()
  const names = page.getByRole('table', { name: 'Ranking by worth' }).locator('td:first-child')
  await expect(names).toHaveText(['Value', 'Defensive', 'Market', 'Growth'])
  await expect(page.getByRole('heading', { name: 'Value against Defensive' })).toBeVisible()
  await type(page, 'Risk aversion', '10')
  await expect(page.getByRole('heading', { name: 'Defensive against Value' })).toBeVisible()
  await expect(page.getByLabel('Chart', { exact: true }).locator(':checked')).toHaveText('Defensive')

  await page
    .getByRole('table', { name: 'Each pair' })
    .getByTitle('Defensive against Growth: Row is ahead')
    .click()
  await expect(page.getByRole('heading', { name: 'Defensive against Growth' })).toBeVisible()
})

test('maximality folds away, and is tested by subsampling in one click', async ({ page }) => {
  await button(page, /^Which is better: Defensive or Growth/).click()
  await expect(page.getByRole('img', { name: 'Who prefers which' }).locator('canvas')).toBeVisible()
  await expect(page.getByText('the maximality test')).toHaveCount(0)
  await unfold(page, 'Does any series dominate another?')
  await button(page, 'Test it by subsampling').click()
  await expect(page.getByText('subsampling rejected such a claim wrongly')).toBeVisible()
})

test('compares residuals under another criterion, and shows the fitted models @slow', async ({ page }) => {
  await button(page, /^Which is better: Defensive or Growth/).click()
  await page.getByLabel('Investors', { exact: true }).selectOption({ label: 'Risk-seeking in losses only' })
  await type(page, 'Reference point (%)', '0,5')
  await page.getByText('Allow for factors or volatility').click()
  await page.getByRole('group', { name: 'Factors to take out' }).getByLabel('Market').check()
  await expect(verdict(page)).toContainText('After allowing for Market, counting gains from 0.5%')
  await unfold(page, 'Fitted models')
  await expect(page.getByRole('table', { name: 'Regressions' })).toContainText('Intercept')
  await page.getByLabel('Changing volatility', { exact: true }).selectOption({ label: 'GARCH(1,1)' })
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
  await expect(verdict(page)).toContainText('100.0% Value')
  await type(page, 'Name', 'Mine')
  await button(page, /^Which is better: Mine or Market/).click()
  await unfold(page, 'Method')
  await expect(page.getByText('Mine is 100% Value')).toBeVisible()
})

test('describes what the returns earned, and that they need blocks', async ({ page }) => {
  await ask(page, /^What are these returns like/)
  await expect(verdict(page)).toContainText('earned most')
  await expect(page.getByText('dependent over time, so tests on them need blocks')).toBeVisible()
  await expect(page.getByRole('img', { name: 'Mean-variance frontier' }).locator('canvas')).toBeVisible()
})

test('a warning stands under the verdict, and a p-value near the level is settled in one click', async ({
  page,
}) => {
  await ask(page, /^Which is better when markets fall/)
  await expect(page.getByText('Marked by Market and Value.')).toBeVisible()
  await expect(page.getByLabel('Investors', { exact: true }).locator('optgroup').last()).toHaveAttribute(
    'label',
    /^Prospect/,
  )

  await button(page, /^Is Market best/).click()
  await page.getByText('More options').click()
  await type(page, 'Draws', '39')
  const warning = page.getByText('another seed could put it on the other side')
  await expect(warning).toBeInViewport()
  await button(page, 'Run again with 390 draws').click()
  await unfold(page, 'Method')
  await expect(page.getByText('with 390 draws,')).toBeVisible()
  await expect(warning).toHaveCount(0)
})
