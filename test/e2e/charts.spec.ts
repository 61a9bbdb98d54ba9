import { expect } from '@playwright/test'
import { csvOf, normals } from '../support/data'
import { button, openFiles, test } from './fixtures'

test('a chart of many dots follows the window’s width, and makes room for its key', async ({
  page,
  scratch,
}) => {
  const funds = Array.from({ length: 13 }, (_, at) => [
    `Worldwide Emerging Markets Opportunities Fund number ${at}`,
    normals(at, 90, 0.6, 2 + at / 3),
  ])
  await page.setViewportSize({ width: 1800, height: 900 })
  await openFiles(page, [scratch.write('funds.csv', csvOf(Object.fromEntries(funds)))])
  await button(page, 'Import').click()
  await button(page, /^What are these returns like/).click()
  await expect(page.getByRole('heading', { name: 'The returns of 13 series' })).toBeVisible()
  const frame = page.getByRole('img', { name: 'Mean-variance frontier' })
  const canvas = frame.locator('canvas')
  const wide = await canvas.boundingBox()
  await page.setViewportSize({ width: 1100, height: 720 })
  await expect.poll(async () => (await canvas.boundingBox()).width).toBeLessThan(wide.width)
  const [narrow, room] = [await canvas.boundingBox(), await frame.boundingBox()]
  expect(narrow.width).toBeLessThanOrEqual(room.width)
  expect(narrow.height).toBeGreaterThan(wide.height)
})
