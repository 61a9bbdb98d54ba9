import { readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { csvOf, normals } from '../support/data'
import { button, exportReport, openFiles, settled, test, type, verdict } from './fixtures'

test('rolling windows arrive as they are tested, can be cancelled, and reach the report', async ({
  app,
  page,
  scratch,
}) => {
  const columns = {
    A: normals(1, 600, 0, 3).map((value, row) => value + (row < 300 ? 4 : -4)),
    B: normals(2, 600, 0, 3),
  }
  await openFiles(page, [scratch.write('turning.csv', csvOf(columns))])
  await button(page, 'Import').click()
  await button(page, /^Which of these/).click()
  await page.getByLabel('Repeat over time', { exact: true }).check()
  await expect(verdict(page).last()).toContainText('41 windows of 120 rows')

  await page.getByText('More options').click()
  await type(page, 'Draws', '40000')
  await type(page, 'Step', '1')
  await expect(verdict(page).last()).toContainText(/No verdict on the windows yet: [1-9]\d* of 481/)
  await button(page, 'Cancel').click()
  await expect(page.getByText('The results are those that had arrived')).toBeVisible()
  await expect(page.getByRole('table', { name: 'Spells' })).toContainText('A is better than B')
  await expect(page.locator('.stale')).toHaveCount(0)

  await type(page, 'Step', '120')
  await type(page, 'Draws', '200')
  await expect(page.getByRole('table', { name: 'Spells' })).toContainText('B is better than A')
  await settled(page)
  await page.getByRole('img', { name: 'P-value over time' }).hover()
  await expect(page.locator('.chart-tooltip').first()).toContainText('At 2029-12-01')
  await exportReport(app, scratch.path('rolling.html'))
  expect(readFileSync(scratch.path('rolling.html'), 'utf8')).toMatch(
    /of 5 windows[^]*P-value over time[^]*Each window/,
  )

  await button(page, 'How reliable is this test?').click()
  await expect(
    page.getByText('Two like funds, with GARCH, second order, 200 simulated samples of 600 rows'),
  ).toBeVisible()
})

test('an edit that would take long waits for Run, with its estimate and the setting that costs most', async ({
  page,
  scratch,
}) => {
  const columns = { A: normals(1, 3000, 0, 3), B: normals(2, 3000, 0, 3) }
  await openFiles(page, [scratch.write('long.csv', csvOf(columns).replace(/^[^,]*,/gm, ''))])
  await button(page, 'Import').click()
  await button(page, /^Which of these/).click()
  await page.getByLabel('Repeat over time', { exact: true }).check()
  await page.getByText('More options').click()
  await type(page, 'Window', '1500')
  await type(page, 'Step', '1')
  await type(page, 'Draws', '1000000')
  await expect(page.getByRole('main')).toContainText(
    /roughly \d+ (minute|hour)s\. What costs most is the number of draws: with 1,000 draws, it would take/,
  )
  await expect(page.getByText('Not run yet')).toBeVisible()
  await expect(page.getByRole('progressbar')).toHaveCount(0)

  await button(page, 'Run').click()
  await expect(page.getByText(/about \d+ (minute|hour)s left/)).toBeVisible()
  await type(page, 'Step', '1000')
  await type(page, 'Draws', '200')
  await expect(verdict(page).last()).toContainText('2 windows of 1,500 rows')
})
