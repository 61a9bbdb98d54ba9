import { expect } from '@playwright/test'
import { csvOf, normals, OBJECT_NAMES } from '../support/data'
import { button, listed, openFiles, settled, test, type } from './fixtures'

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

test('names such as __proto__ keep their units, weights and limits, and change no prototype @electronFirst', async ({
  app,
  page,
  scratch,
}) => {
  const funds = OBJECT_NAMES.map((name, at) => [name, normals(at, 60, 0.6, 3)])
  const keysOfBuiltIns = () => page.evaluate(() => [Object, Object.prototype].map(Object.getOwnPropertyNames))
  const before = await keysOfBuiltIns()
  await openFiles(page, [scratch.write('names.csv', csvOf(Object.fromEntries(funds)))])
  await page.getByLabel('Unit of hasOwnProperty').selectOption({ label: 'Log return, in percent' })
  await button(page, 'Import').click()
  await button(page, /^What are these returns like/).click()
  await expect(page.getByRole('img', { name: 'Mean-variance frontier' }).locator('canvas')).toBeVisible()
  const performance = page.getByRole('table', { name: 'Performance' })
  await expect(performance.locator('tbody td:first-child')).toHaveText(OBJECT_NAMES)

  await button(page, 'New mix…').click()
  await page.getByLabel('__proto__ (%)').fill('60')
  await type(page, 'hasOwnProperty (%)', '40')
  await button(page, 'New question…').click()
  await button(page, /^Build a better portfolio/).click()
  await page.getByLabel('Aim', { exact: true }).selectOption({ label: 'Least mean shortfall' })
  await page.getByText('Limits on the weights').click()
  const shares = [['hasOwnProperty', '37'], ['__proto__', '41']] // prettier-ignore
  for (const [name, share] of shares) {
    await page.getByLabel('Give one asset its own limits').selectOption(name)
    const own = page.getByRole('group', { name: `Limits of ${name}` })
    await own.getByLabel('At least (%)').fill(share)
    await page.keyboard.press('Enter')
  }
  const holdsShares = async () => {
    for (const [name, share] of shares)
      await expect(page.getByRole('row', { name: `${name} ${share}.0%` }).first()).toBeVisible()
  }
  await holdsShares()
  await settled(page)
  expect(await keysOfBuiltIns()).toEqual(before)

  const project = scratch.path('names.dominance')
  await app.saving(project, () => page.keyboard.press('ControlOrMeta+s'))
  await expect(page.getByText('names.dominance is saved.')).toBeVisible()
  await button(page, 'Undo').click()
  await openFiles(page, [project])
  await button(page, 'Don’t save').click()
  await listed(page).last().click()
  await holdsShares()
  await expect(page.getByRole('region', { name: 'Data', exact: true })).toContainText(
    '60% __proto__ and 40% hasOwnProperty',
  )
})
