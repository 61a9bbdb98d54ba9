import { readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { hasReaders, NO_READERS, textOfPdf } from '../support/readers'
import { hasShared, NO_SHARED, shared } from '../support/shared'
import { button, exportReport, listed, openExample, openFiles, settled, test, type } from './fixtures'

const preview = (page) => page.getByRole('region', { name: 'Preview' })

async function chooseLogo(page, path) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Add a logo…').click()])
  await chooser.setFiles(path)
}

test('the EDHEC file becomes a briefing of at most two pages @electronFirst', async ({
  app,
  page,
  scratch,
}) => {
  test.skip(!hasShared, NO_SHARED)
  test.skip(!hasReaders, NO_READERS)
  await openFiles(page, [shared('data/analyst/edhec-hedgefundindices.csv')])
  await button(page, 'Import').click()
  await button(page, /^Which of these is better/).click()
  await button(page, 'All').click()
  await expect(listed(page)).toHaveText('Which of these 13 series is best?')
  await button(page, 'Export report…').click()
  await expect(preview(page)).toContainText(/The briefing has [12] page/)
  await expect(page.getByAltText('Page 1')).toBeVisible()
  const path = scratch.path('edhec.pdf')
  await app.saving(path, () => button(page, 'Save the report…').click())
  await expect(page.getByText('The report is saved.')).toBeVisible()

  const pages = textOfPdf(path).split('\f').slice(0, -1)
  expect(pages.length).toBeLessThanOrEqual(2)
  expect(pages[0]).toContain('Distressed Securities ranks first')
  expect(pages[0]).toMatch(/Ranking by worth[^]*Short Selling/)
  expect(pages.at(-1).replace(/\s+/g, ' ')).toMatch(/Data: edhec.*1997-01-31 to 2018-11-30.*seed 1/)
})

test('the dialog’s letterhead and choice of analyses reach the report, and the project keeps them @slow', async ({
  app,
  page,
  scratch,
}) => {
  await openExample(page)
  await button(page, 'Export report…').click()
  await expect(preview(page)).toContainText('The briefing has 3 pages.')
  const checks = page.getByRole('dialog').getByRole('checkbox')
  for (const at of [0, 1]) await checks.nth(at).uncheck()
  await expect(button(page, 'Save the report…')).toBeDisabled()
  await checks.nth(1).check()
  await type(page, 'Report title', 'Q4 <review>')
  await type(page, 'Author', 'The office')
  await chooseLogo(page, scratch.write('words.png', 'no picture'))
  await expect(page.getByRole('alert')).toContainText('words.png cannot be read as a picture')
  await chooseLogo(page, 'resources/icon.svg')
  await expect(page.getByAltText('The logo')).toBeVisible()
  await expect(preview(page)).toContainText('The briefing has 1 page.')
  await page.keyboard.press('Escape')
  await expect(button(page, 'Export report…')).toBeFocused()

  const project = scratch.path('letterhead.dominance')
  await app.saving(project, () => button(page, 'Save').click())
  await expect(page.getByText('.dominance is saved.')).toBeVisible()
  await button(page, 'New').click()
  await button(page, 'Open the example').waitFor()
  await openFiles(page, [project])
  await settled(page)
  await exportReport(app, scratch.path('kept.html'), 'Briefing')
  const report = readFileSync(scratch.path('kept.html'), 'utf8')
  expect(report).toMatch(/<h1>Q4 &#60;review&#62;<\/h1>\s*<p>The office · [^]*<img alt="Logo"/)
  expect(report).toContain('Defensive or Growth')
  expect(report).not.toContain('Is Market best')
})
