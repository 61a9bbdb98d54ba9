import { readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { button, exportReport, listed, openFiles, settled, test, type, verdict } from './fixtures'

test('a simulation runs, is saved and is reported without any data', async ({ app, page, scratch }) => {
  await button(page, 'Run a simulation').click()
  await type(page, 'Replications', '20')
  await type(page, 'Sample sizes', '60, 120')
  await type(page, 'Shift (%)', '5')
  await expect(verdict(page)).toContainText('catches a false claim in 100.0% of samples')

  await page
    .getByLabel('Simulated data', { exact: true })
    .selectOption({ label: 'GARCH system, inefficient' })
  await expect(page.getByRole('heading', { name: 'How reliable is the efficiency test?' })).toBeVisible()
  await page.getByLabel('Simulated data', { exact: true }).selectOption({ label: 'Burr 1c' })
  await type(page, 'Block sizes', '2, 6')
  await expect(page.getByRole('img', { name: 'By block size' })).toBeVisible()
  await settled(page)
  const sentence = await verdict(page).textContent()
  await exportReport(app, scratch.path('simulated.html'))
  expect(readFileSync(scratch.path('simulated.html'), 'utf8')).toContain('all the data are simulated')

  await app.saving(scratch.path('simulated.dominance'), () => button(page, 'Save').click())
  await expect(page.getByText('.dominance is saved')).toBeVisible()
  await button(page, 'New').click()
  await button(page, 'Open the example').waitFor()
  await openFiles(page, [scratch.path('simulated.dominance')])
  await expect(listed(page)).toHaveText('How reliable is the maximality test?')
  await expect(verdict(page)).toHaveText(sentence)
})
