import { expect } from '@playwright/test'
import { button, test } from './fixtures'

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

test('a report that cannot be saved gives a message', async ({ app, page, scratch }) => {
  await button(page, 'Open the example').click()
  await app.saving(scratch.path('no-such-folder/report.html'), () => button(page, 'Export report…').click())
  await expect(page.getByRole('alert')).toContainText('report.html cannot be written')
})
