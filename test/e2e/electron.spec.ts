import { spawnSync } from 'node:child_process'
import { copyFileSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from '@playwright/test'
import { electronCommand } from '../../scripts/launch'
import { autosavedIn, button, listed, openExample, SAMPLE, test, verdict } from './fixtures'

const closeWindow = ({ main }) =>
  main.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close())
const pickMenu = ({ main }, wanted) =>
  main.evaluate(({ Menu }, id) => void Menu.getApplicationMenu().getMenuItemById(id).click(), wanted)

test('the page is isolated and sandboxed, and sees nothing but the bridge', async ({ app, page }) => {
  await expect(button(page, 'Open the example')).toBeVisible()
  const preferences = await app.main.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  )
  expect(preferences).toMatchObject({ contextIsolation: true, sandbox: true, nodeIntegration: false })
  expect(await page.evaluate(() => [typeof require, typeof process, Object.keys(window.workbench)])).toEqual([
    'undefined',
    'undefined',
    ['call', 'cancel', 'save'],
  ])
  const forged = () => window.desktop.placeOf({ path: '/a.csv' }).catch(() => null)
  expect(await page.evaluate(forged).catch(() => null), 'a path that the page makes up').toBeNull()
  expect(
    await page.evaluate(() =>
      window.workbench.call({ id: 1, name: 'preview', input: { path: 'a.csv' } }, () => undefined),
    ),
  ).toMatchObject({
    failure: { kind: 'input', message: expect.stringContaining('unknown key') },
  })
})

test('the page can run no inline script, open no window and go nowhere', async ({ app, page }) => {
  await expect(button(page, 'Open the example')).toBeVisible()
  const ran = await page.evaluate(() => {
    document.head.append(
      Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
    )
    return 'ran' in window
  })
  expect(ran).toBe(false)
  await expect.poll(() => app.errors).toEqual([expect.stringContaining('Content Security Policy')])
  app.errors.length = 0
  expect(await page.evaluate(() => window.open('app://workbench/'))).toBeNull()

  const wasPrevented = await app.main.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0]
    return new Promise((resolve) => {
      webContents.on('will-navigate', (event) => resolve(event.defaultPrevented))
      void webContents.executeJavaScript('location.href = "app://workbench/elsewhere"')
    })
  })
  expect(wasPrevented).toBe(true)
})

test('a report that cannot be saved gives a message @slow', async ({ app, page, scratch }) => {
  await button(page, 'Open the example').click()
  await button(page, 'Export report…').click()
  await app.saving(scratch.path('no-such-folder/report.pdf'), () => button(page, 'Save the report…').click())
  await expect(page.getByRole('alert')).toContainText('report.pdf cannot be written')
})

test('closing asks first, stays open if saving fails, and leaves no autosave once it is saved @slow', async ({
  launch,
  scratch,
}) => {
  const profile = scratch.path('closing')
  const app = await launch({ profile })
  const { page } = app
  await openExample(page)
  // Typed, but not yet applied.
  await page.getByLabel('Block size', { exact: true }).fill('6')
  await closeWindow(app)
  await button(page.getByRole('dialog', { name: 'Save “Example”?' }), 'Cancel').click()
  await closeWindow(app)
  await app.saving(scratch.path('no-such-folder/a'), () => button(page.getByRole('dialog'), 'Save').click())
  await expect(page.getByRole('alert')).toContainText('a.dominance cannot be written')
  await closeWindow(app)
  await Promise.all([
    page.waitForEvent('close'),
    app.saving(scratch.path('closed'), () =>
      button(page.getByRole('dialog'), 'Save').click({ noWaitAfter: true }),
    ),
  ])
  await app.close()

  const again = await launch({ profile })
  await button(again.page, /^closed/).click()
  await expect(again.page.getByLabel('Block size', { exact: true })).toHaveValue('6')
  await expect(button(again.page, 'Restore')).toHaveCount(0)
})

test('a thread that never ends neither keeps the closed app alive nor shuts out the next start', async ({
  launch,
  scratch,
}) => {
  const heldLock = scratch.path('heldLock')
  const stuck = `require('node:worker_threads').Worker.prototype.terminate = () => new Promise(() =>
    require('node:fs').writeFileSync(${JSON.stringify(heldLock)}, String(require('electron').app.hasSingleInstanceLock())))`
  const app = await launch({ preload: scratch.write('stuck.cjs', stuck) })
  await expect(button(app.page, 'Open the example')).toBeVisible()
  const pid = await app.main.evaluate(() => process.pid)
  await app.close()
  expect(() => process.kill(pid, 0)).toThrow(/ESRCH/)
  expect(readFileSync(heldLock, 'utf8')).toBe('false')
})

test('opens a project by double-click, also when it is running, and its menus work', async ({
  launch,
  scratch,
}) => {
  const [first, second, profile] = ['first.dominance', 'second one.dominance', 'menus'].map(scratch.path)
  for (const path of [first, second]) copyFileSync(SAMPLE, path)
  const app = await launch({ profile, files: [first] })
  const { page } = app
  await expect(verdict(page)).toContainText('Defensive')
  expect(spawnSync(...electronCommand(profile, { files: [second] }), { timeout: 60_000 }).status).toBe(0)
  await expect(page).toHaveTitle('second one – Dominance Workbench')
  await pickMenu(app, 'duplicate')
  await expect(listed(page).nth(1)).toHaveText('Three funds (2)')
  await expect(page).toHaveTitle(/^• second one/)
  await pickMenu(app, 'save')
  await expect(page.getByText('second one.dominance is saved.')).toBeVisible()
  expect([first, second].map((path) => readFileSync(path).equals(readFileSync(SAMPLE)))).toEqual([
    true,
    false,
  ])
  const recent = await app.main.evaluate(({ Menu }) =>
    Menu.getApplicationMenu()
      .getMenuItemById('recent')
      .submenu.items.map(({ label }) => label),
  )
  expect(recent).toEqual(['second one.dominance', 'first.dominance'])
})

test('a page that crashes comes back and offers its work @slow', async ({ launch, scratch }) => {
  const profile = scratch.path('page-crash')
  const app = await launch({ profile })
  await openExample(app.page)
  await button(app.page, 'Duplicate').click()
  await expect.poll(() => autosavedIn(profile)).toContain('Defensive')
  const inWindow = (act) =>
    app.main.evaluate(({ BrowserWindow }, code) => {
      const { webContents } = BrowserWindow.getAllWindows()[0]
      return code
        ? !webContents.isCrashed() && !webContents.isLoading() && webContents.executeJavaScript(code)
        : webContents.forcefullyCrashRenderer()
    }, act)
  await Promise.all([app.page.waitForEvent('crash'), inWindow()])
  await expect.poll(() => inWindow('document.body.innerText')).toMatch(/stopped before “Example” was saved/)
  await app.kill()
})

test('only the workbench’s own window may call, even where another has the bridge', async ({ app, page }) => {
  await expect(button(page, 'Open the example')).toBeVisible()
  const refusal = await app.main.evaluate(async ({ BrowserWindow }, preload) => {
    const other = new BrowserWindow({ show: false, webPreferences: { preload } })
    await other.loadURL('app://workbench/help/data.html')
    const call = 'workbench.call({ id: 1, name: "earlierWork", input: {} }, () => {}).catch(String)'
    return other.webContents.executeJavaScript(call).finally(() => other.destroy())
  }, resolve('out/preload/bridge.cjs'))
  expect(refusal).toContain('Only the app’s own page may call')
})

test('the page gets no permission but the clipboard, and downloads nothing', async ({ app, page }) => {
  await expect(button(page, 'Open the example')).toBeVisible()
  const stateOf = (name) =>
    page.evaluate(async (one) => (await navigator.permissions.query({ name: one })).state, name)
  expect(
    await Promise.all(['clipboard-read', 'geolocation', 'notifications', 'camera'].map(stateOf)),
  ).toEqual(['granted', 'denied', 'denied', 'denied'])
  const wasPrevented = await app.main.evaluate(
    ({ session }) =>
      new Promise((done) => {
        session.defaultSession.once('will-download', (event) => done(event.defaultPrevented))
        session.defaultSession.downloadURL('data:text/plain,text')
      }),
  )
  expect(wasPrevented).toBe(true)
})

test('opens a project that a file manager gives as a URL', async ({ launch, scratch }) => {
  copyFileSync(SAMPLE, scratch.path('by address.dominance'))
  const { page } = await launch({ files: [pathToFileURL(scratch.path('by address.dominance')).href] })
  await expect(page).toHaveTitle('by address – Dominance Workbench')
})
