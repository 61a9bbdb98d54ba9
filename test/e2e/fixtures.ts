import { test as base, expect } from '@playwright/test'
import { launchBrowser, launchElectron } from '../../scripts/launch'
import { scratchFolder } from '../support/scratch'

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  app: async ({}, use, { project }) => {
    const app = await (project.name === 'electron' ? launchElectron() : launchBrowser())
    const errors = []
    app.page.on('pageerror', (error) => errors.push(error.message))
    app.page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    await use({ ...app, errors })
    await app.close()
    expect(errors, 'errors in the page, such as breaches of the content policy').toEqual([])
  },
  page: ({ app }, use) => use(app.page),
  scratch: [
    // eslint-disable-next-line no-empty-pattern -- As above.
    async ({}, use) => {
      const scratch = scratchFolder()
      await use(scratch)
      scratch.remove()
    },
    { scope: 'worker' },
  ],
})

export const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' })

export const verdict = (page) => page.getByRole('status', { name: 'Verdict' })

export async function openFiles(page, paths) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, /^(Open|Add) files/).click(),
  ])
  await chooser.setFiles(paths)
}

export async function type(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text)
  await page.keyboard.press('Enter')
}

export async function exportReport(app, path) {
  await app.saving(path, () => button(app.page, 'Export report…').click())
  await expect(app.page.getByText('The report is saved.')).toBeVisible()
}
