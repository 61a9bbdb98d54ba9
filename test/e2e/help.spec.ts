import { expect } from '@playwright/test'
import { MANUAL } from '../../src/core/manual'
import { faultsOn } from '../support/accessibility'
import { button, listed, openExample, test } from './fixtures'

const opening = async (page, act) => (await Promise.all([page.context().waitForEvent('page'), act()]))[0]
const title = (help) => help.getByRole('heading', { level: 1 })

test('help opens beside the work, with its pictures, and follows the screen', async ({ page }) => {
  const help = await opening(page, () => page.getByRole('link', { name: 'the ten-minute guide' }).click())
  await expect(title(help)).toHaveText('A first analysis in ten minutes')
  await help.waitForLoadState()
  const widths = await help.getByRole('img').evaluateAll((all) => all.map((picture) => picture.naturalWidth))
  expect(widths.length).toBeGreaterThan(2)
  expect(widths).not.toContain(0)
  expect(await faultsOn(help)).toEqual([])

  await help.getByRole('navigation').getByRole('link', { name: MANUAL.choosing }).click()
  await expect(title(help)).toHaveText(MANUAL.choosing)
  expect(await faultsOn(help)).toEqual([])

  await openExample(page)
  await button(page, 'Help').click()
  await expect(help.getByRole('heading', { name: 'Best for every investor' })).toBeInViewport()
  await listed(page).last().click()
  await page.keyboard.press('F1')
  await expect(help).toHaveURL(/results.html#which-of-these-is-better$/)
  expect(page.context().pages()).toHaveLength(2)
})

test('a search of Help forgives a typo, leads to a heading, and shows typed markup as text', async ({
  page,
}) => {
  const help = await opening(page, () => page.getByRole('link', { name: 'the ten-minute guide' }).click())
  const box = help.getByRole('searchbox', { name: 'Search Help' })
  const hits = help.getByRole('list', { name: 'Search results' }).getByRole('link')
  const heading = (name) => help.getByRole('heading', { name, exact: true })

  await box.fill('compuonding')
  await expect(hits.first()).toContainText(`Compounding ${MANUAL.data}`)
  expect(await faultsOn(help)).toEqual([])
  await hits.first().click()
  await expect(help).toHaveURL(/data.html#compounding$/)
  await expect(heading('Compounding')).toBeInViewport()
  await expect(box).toHaveValue('compuonding')

  // By keyboard alone, to a heading of the same page.
  const scrolled = () => help.evaluate(() => window.scrollY)
  const before = await scrolled()
  await help.keyboard.press('/')
  await help.keyboard.type('layou')
  expect(await scrolled()).toBe(before)
  await help.keyboard.press('ArrowDown')
  await expect(hits.first()).toBeFocused()
  await help.keyboard.press('Enter')
  await expect(help).toHaveURL(/data.html#layouts$/)
  await expect(heading('Layouts')).toBeInViewport()
  await expect(hits).toHaveCount(0)

  const markup = '<b>zeppelin</b>'
  await box.fill(markup)
  await expect(help.getByRole('status')).toContainText(`Nothing in Help matches “${markup}”.`)
  await help.keyboard.press('Escape')
  await expect(help.getByRole('status')).toBeHidden()
})

test('the Help menu opens every page, in a window that has no bridge and ends with the app', async ({
  app,
  page,
}) => {
  test.skip(!app.main, 'Only Electron has menus.')
  const pick = (wanted) =>
    app.main.evaluate(({ Menu }, id) => void Menu.getApplicationMenu().getMenuItemById(id).click(), wanted)
  await button(page, 'Open the example').waitFor()
  const help = await opening(page, () => pick('help'))
  for (const [name, label] of Object.entries(MANUAL)) {
    await pick(name)
    await expect(help).toHaveTitle(`${label} – Dominance Workbench Help`)
  }
  expect(await help.evaluate(() => [typeof window.workbench, typeof require])).toEqual([
    'undefined',
    'undefined',
  ])

  const inHelp = (act, given) =>
    app.main.evaluate(
      ({ BrowserWindow }, [code, value]) =>
        new Function('contents', 'value', code)(
          BrowserWindow.getAllWindows().find((window) => window.getTitle().endsWith('Help')).webContents,
          value,
        ),
      [`return (${act})(contents, value)`, given],
    )
  await inHelp((contents) =>
    contents.sendInputEvent({ type: 'keyDown', keyCode: 'Left', modifiers: ['alt'] }),
  )
  await expect(title(help)).toHaveText(MANUAL.scripting)
  const leaves = (contents, address) =>
    new Promise((resolve) => {
      contents.once('will-navigate', (event) => resolve(!event.defaultPrevented))
      void contents.executeJavaScript(`location.href = "${address}"`)
    })
  expect(await inHelp(leaves, 'app://workbench/')).toBe(false)

  await Promise.all([help.waitForEvent('close'), page.evaluate(() => void setTimeout(window.desktop.close))])
})
