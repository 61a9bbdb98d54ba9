import { expect } from '@playwright/test'
import { button, openExample, test, verdict } from './fixtures'

test('the options fold away so that charts get the width, and come back when they are needed', async ({
  page,
}) => {
  await openExample(page)
  const fold = button(page, 'Options pane')
  const field = page.getByLabel('Investors', { exact: true })
  const chart = page.getByRole('img', { name: 'Who prefers which' }).locator('canvas')
  const widthOfChart = async () => (await chart.boundingBox()).width
  const narrow = await widthOfChart()

  await fold.press('Enter')
  await expect(fold).toHaveAttribute('aria-expanded', 'false')
  await expect(fold).toBeFocused()
  await expect(field).toBeHidden()
  await expect.poll(widthOfChart).toBeGreaterThan(narrow + 100)
  await fold.press('Space')
  await expect(field).toBeVisible()
  await expect.poll(widthOfChart).toBe(narrow)

  await fold.click()
  await page.keyboard.press('F2')
  await expect(page.getByLabel('Title', { exact: true })).toBeFocused()

  await fold.click()
  await button(page, /^Which is better: Defensive or Growth/).click()
  await expect(fold).toHaveAttribute('aria-expanded', 'false')
  await button(page, 'New question…').click()
  await button(page.getByRole('main'), /^What are these returns like/).click()
  await expect(fold).toHaveAttribute('aria-expanded', 'true')
})

test('folded options are remembered @slow', async ({ page }) => {
  await openExample(page)
  await button(page, 'Options pane').click()
  await page.reload()
  await button(page, 'Open the example').click()
  await expect(verdict(page)).toBeVisible()
  await expect(button(page, 'Options pane')).toHaveAttribute('aria-expanded', 'false')
})
