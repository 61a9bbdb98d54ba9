import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdirSync, rmSync } from 'node:fs'
import { expect } from '@playwright/test'
import { electronCommand } from '../../../scripts/launch'
import { openFiles, SAMPLE, test, verdict } from '../fixtures'

/** Picks a menu item, answers its dialog with the path, and returns where the dialog began. */
const answer = ({ main }, id, path) =>
  main.evaluate(
    ({ dialog, Menu }, [item, filePath]) =>
      new Promise((resolve) => {
        dialog.showOpenDialog = dialog.showSaveDialog = async (_, { defaultPath }) => {
          resolve(defaultPath)
          return { canceled: !filePath, filePath, filePaths: filePath ? [filePath] : [] }
        }
        Menu.getApplicationMenu().getMenuItemById(item).click()
      }),
    [id, path],
  )

test('dialogs begin in the last folder, also after a restart, while it exists', async ({
  launch,
  scratch,
}) => {
  const [profile, opened, saved] = ['dialogs', 'opened', 'saved'].map(scratch.path)
  for (const folder of [opened, saved]) mkdirSync(folder)
  copyFileSync(SAMPLE, scratch.path('opened/mine.dominance'))
  const first = await launch({ profile })
  const documents = await first.main.evaluate(({ app }) => app.getPath('documents'))
  expect(await answer(first, 'open', scratch.path('opened/mine.dominance'))).toBe(documents)
  await expect(verdict(first.page)).toContainText('Defensive')
  expect(await answer(first, 'open')).toBe(opened)
  expect(await answer(first, 'saveAs', scratch.path('saved/mine.dominance'))).toContain(opened)
  await expect(first.page.getByText('mine.dominance is saved.')).toBeVisible()
  await first.close()

  const second = await launch({ profile })
  expect(await answer(second, 'open')).toBe(saved)
  rmSync(saved, { recursive: true })
  expect(await answer(second, 'open')).toBe(documents)
  await openFiles(second.page, scratch.path('opened/mine.dominance'))
  await expect(verdict(second.page)).toContainText('Defensive')
  expect(await answer(second, 'open'), 'after a choice in the page').toBe(opened)
})

test('closing the window while it loads ends the app without a message', ({ scratch }) => {
  const preload = scratch.write(
    'closing.cjs',
    `const { app, dialog } = require('electron')
    dialog.showErrorBox = () => undefined
    app.on('browser-window-created', (_, window) => window.webContents.once('did-navigate', () => window.close()))`,
  )
  mkdirSync(scratch.path('closing'))
  const { status } = spawnSync(...electronCommand(scratch.path('closing'), { preload }), { timeout: 60_000 })
  expect(status).toBe(0)
})
