import { readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { faultsOn } from '../support/accessibility'
import { dominance } from '../support/cli'
import { csvOf, month, normals } from '../support/data'
import { workbookOf } from '../support/files'
import { hasShared, NO_SHARED, shared } from '../support/shared'
import { button, exportReport, listed, openFiles, refresh, settled, test, type, verdict } from './fixtures'

const dataList = (page) => page.getByRole('region', { name: 'Data', exact: true })
const tick = (page, name) => page.getByRole('checkbox', { name, exact: true })
const returnsOf = (...names) =>
  Object.fromEntries(names.map((name, seed) => [name, normals(seed, 60, 0.5, 4)]))

async function importFiles(page, ...paths) {
  await openFiles(page, paths)
  await button(page, 'Import').click()
}

async function addMix(page) {
  await button(page, 'New mix…').click()
  await page.getByLabel('Stocks (%)').fill('60')
  await type(page, 'Bonds (%)', '40')
}

test('three questions on 60/40 take at most 20 actions from the ETF workbook', async ({ page }) => {
  test.skip(!hasShared, NO_SHARED)
  // The page counts each click, each key, each text that is entered, and the choice of the file.
  await button(page, 'Open the example').waitFor()
  await page.evaluate(() => {
    window.actions = 0
    for (const kind of ['pointerdown', 'keydown', 'input'])
      addEventListener(kind, () => window.actions++, true)
  })
  await importFiles(page, shared('data/analyst/course_multi_asset_etf_data.xlsx'))
  await button(page, 'New mix…').click()
  for (const [fund, weight] of Object.entries({ SPY: '60', IEF: '40' })) {
    await page.getByLabel(`${fund} (%)`).click()
    await page.keyboard.insertText(weight)
  }
  await button(page, 'Add the mix').click()
  await expect(dataList(page)).toContainText('60% SPY and 40% IEF')

  await button(page, /^Which of these is better/).click()
  await expect(verdict(page)).toContainText('some risk-averse investors prefer 60/40, and others prefer SPY')
  for (const question of [/^Is this portfolio best for every/, /^Build a better portfolio/]) {
    await button(page, 'New question…').click()
    await button(page, question).click()
    await expect(page.getByLabel(/^(Portfolio to test|Benchmark)$/).locator(':checked')).toHaveText('60/40')
    await settled(page)
    await expect(verdict(page)).toContainText('60/40')
  }
  await expect(listed(page)).toHaveCount(3)
  const actions = await page.evaluate(() => window.actions)
  expect(actions).toBeGreaterThan(10)
  expect(actions).toBeLessThanOrEqual(20)
})

test('pasted weights make a mix, which its analyses follow and a project keeps @slow', async ({
  app,
  page,
  scratch,
}) => {
  await importFiles(page, scratch.write('funds.csv', csvOf(returnsOf('Stocks', 'Bonds', 'Gold'))))
  await button(page, 'New mix…').click()
  await button(page, 'Add the mix').click()
  await expect(page.getByRole('alert')).toHaveText('Give at least one series a weight.')
  await page.evaluate(() => navigator.clipboard.writeText('Stocks\t30%\r\nBonds\t20%\r\nGoldd\t50%\r\n'))
  await page.keyboard.press('ControlOrMeta+v')
  await expect(page.getByRole('alert')).toContainText('Did you mean “Gold”?')
  await expect(page.getByText('The weights add up to 50%')).toBeVisible()
  expect(await faultsOn(page)).toEqual([])
  await button(page, 'Scale them to 100%').click()
  await type(page, 'Name of the mix', 'Gold')
  await expect(page.getByText('“Gold” is already the name of a series')).toBeVisible()
  await type(page, 'Name of the mix', '')
  await button(page, /^Which of these is better/).click()
  await expect(listed(page)).toHaveText('Which is better: 60/40 or Stocks?')

  await dataList(page).getByText('60/40').click()
  await page.getByLabel('Stocks (%)').fill('70')
  await type(page, 'Bonds (%)', '30')
  await expect(listed(page)).toHaveText('Which is better: 70/30 or Stocks?')
  await settled(page)
  await exportReport(app, scratch.path('mix.html'))
  expect(readFileSync(scratch.path('mix.html'), 'utf8')).toContain('70/30 is 70% Stocks and 30% Bonds')

  await button(page, 'Remove 70/30').click()
  await expect(page.getByRole('alert')).toContainText('uses the mix “70/30”, which was removed')
  await button(page, 'Undo').click()
  await button(page, 'Undo').click()
  await expect(listed(page)).toHaveText('Which is better: 60/40 or Stocks?')
  await settled(page)
  const project = scratch.path('mix.dominance')
  await app.saving(project, () => button(page, 'Save').click())
  await expect(page.getByText('.dominance is saved.')).toBeVisible()
  expect(JSON.parse(dominance('run', project, '--json', '--recompute').stdout).results[0].mixes).toEqual([
    { name: '60/40', weights: { Stocks: 0.6, Bonds: 0.4 } },
  ])
  await button(page, 'New').click()
  await button(page, 'Open the example').waitFor()
  await openFiles(page, [project])
  await expect(dataList(page)).toContainText('60% Stocks and 40% Bonds')
  await expect(verdict(page)).toContainText('60/40')
})

test('analyses and mixes follow a renamed series, and name a file that they lose', async ({
  page,
  scratch,
}) => {
  const rates = scratch.write('rates.csv', csvOf({ RF: normals(9, 60, 0.3, 0.05).map((rate) => `${rate}%`) }))
  await importFiles(page, scratch.write('funds.csv', csvOf(returnsOf('Stocks', 'Bonds', 'Fun'))))
  await importFiles(page, rates)
  await addMix(page)
  await button(page, /^Which of these is better/).click()
  await button(page, 'Rename series…').first().click()
  await type(page, 'Name of Stocks', '60/40')
  await expect(page.getByRole('alert')).toContainText('“60/40” is already the name of a mix')
  expect(await faultsOn(page)).toEqual([])
  await type(page, 'Name of Stocks', '<b>x</b>')
  await expect(listed(page)).toHaveText('Which is better: 60/40 or <b>x</b>?')
  await expect(dataList(page)).toContainText('60% <b>x</b> and 40% Bonds')
  await button(page, 'Undo').click()
  await expect(listed(page)).toHaveText('Which is better: 60/40 or Stocks?')
  await expect(dataList(page)).toContainText('60% Stocks and 40% Bonds')
  await expect(page.getByLabel('Name of Stocks')).toHaveValue('Stocks')

  await button(page, 'Remove rates.csv').click()
  await expect(page.getByRole('alert')).toContainText('uses “RF” from the file rates.csv, which was removed')
  await expect(page.getByLabel('Risk-free rate').locator(':checked')).toHaveText('RF (missing)')
  await importFiles(page, rates)
  await expect(verdict(page)).toContainText('60/40')
})

test('a hundred series are found by typing', async ({ page, scratch }) => {
  const names = Array.from({ length: 100 }, (_, at) => `${at % 4 ? 'Equity' : 'Bond'} fund ${at + 1}`)
  await importFiles(page, scratch.write('many.csv', csvOf(returnsOf(...names))))
  await button(page, /^Which of these is better/).click()
  await settled(page)
  const picker = page.getByRole('group', { name: 'Series to compare' })
  await picker.getByLabel('Find a series').fill('9 bond')
  await expect(picker.getByRole('checkbox', { name: /fund/ })).toHaveCount(7)
  await button(picker, 'All 7').click()
  await picker.getByLabel('Find a series').fill('')
  await tick(page, 'Only ticked').check()
  await expect(picker.getByRole('checkbox', { name: /fund/ })).toHaveCount(9)
  await expect(picker).toContainText('9 chosen')
  await button(page, 'New mix…').click()
  await expect(button(page, 'Add the mix')).toBeInViewport({ ratio: 1 })
  await page.keyboard.press('Escape')

  await button(page, 'New question…').click()
  await button(page, /^Is it best for at least one/).click()
  await type(page, 'Narrow the list', 'fund 77')
  await expect(page.getByLabel('Portfolio to test').locator(':checked')).toHaveText('Bond fund 77')
})

test('a workbook’s mixes follow its sheet, under the names given in the app @slow', async ({
  app,
  page,
  scratch,
}) => {
  const { Stocks, Bonds } = returnsOf('Stocks', 'Bonds')
  const writeBook = (share, ...rows) =>
    scratch.write(
      'mixes.xlsx',
      workbookOf({
        Analyses: [['Question', 'Series'], ['Which is better', 'Mine; Stocks'], ...rows],
        Returns: [['Date', 'Stocks', 'Bonds'], ...Stocks.map((one, row) => [month(row), one, Bonds[row]])],
        Mixes: [
          ['Mix', 'Series', 'Weight'],
          ['Mine', 'Stocks', share],
          [null, 'Bonds', 1 - share],
        ],
      }),
    )
  await openFiles(page, [writeBook(0.5)])
  await button(page, 'Rename series…').click()
  await type(page, 'Name of Stocks', 'Shares')
  await expect(dataList(page)).toContainText('50% Shares and 50% Bonds')
  await refresh(app, writeBook(0.75, ['Which is better', 'Bonds; Stocks']))
  await expect(dataList(page)).toContainText('75% Shares and 25% Bonds')
  await expect(listed(page)).toHaveText([
    'Which is better: Mine or Shares?',
    'Which is better: Bonds or Shares?',
  ])
})

test('a mix that an earlier project wrote out is edited in its analysis alone @slow', async ({ page }) => {
  await openFiles(page, ['test/samples/version-1-workbook.dominance'])
  await expect(verdict(page)).toContainText('prefer Blend')
  await button(page, 'Edit…').click()
  await page.getByLabel('Name of the mix').fill('Tilt')
  await page.getByLabel('Value (%)').fill('30')
  await type(page, 'Defensive (%)', '70')
  await expect(page.getByRole('group', { name: 'Mix Tilt' })).toContainText('30% Value and 70% Defensive')
  await expect(verdict(page)).toContainText('Tilt')
  await expect(dataList(page)).not.toContainText('Tilt')

  await button(page, /^Is Blend best/).click()
  await page.getByLabel('Portfolio to test').selectOption({ label: 'A mix of my own…' })
  await button(page.getByRole('dialog'), 'Cancel').click()
  await expect(page.getByLabel('Portfolio to test').locator(':checked')).toHaveText('Blend')
  await expect(page.getByRole('group', { name: 'Mix Blend' })).toContainText('50% Growth and 50% Small caps')
})
