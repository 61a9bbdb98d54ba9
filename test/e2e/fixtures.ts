import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { test as base, expect } from '@playwright/test'
import { launchBrowser, launchElectron } from '../../scripts/launch'
import { scratchFolder } from '../support/scratch'
import { startWarmHost } from '../support/warmHost'

export const test = base.extend({
  /** Watches an app's page for errors, and closes the app after the test. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  watched: async ({}, use) => {
    const [running, errors] = [new Set(), []]
    await use((app) => {
      app.page.on('pageerror', (error) => errors.push(error.message))
      app.page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
      running.add(app)
      const ending = (end) => () => (running.delete(app), end())
      return { ...app, errors, close: ending(app.close), kill: ending(app.kill) }
    })
    for (const app of running) await app.close()
    expect(errors, 'errors in the page, such as breaches of the content policy').toEqual([])
  },
  /** Starts the built app in processes of its own, as often as a test needs. */
  launch: ({ watched }, use, { project }) =>
    use(async (settings) =>
      watched(await (project.name === 'electron' ? launchElectron(settings) : launchBrowser(settings))),
    ),
  /** An app with a new profile, for a test that does not care how it was started. */
  app: async ({ launch, watched, warmHost }, use) =>
    use(warmHost ? watched(await warmHost.open()) : await launch()),
  warmHost: [
    // eslint-disable-next-line no-empty-pattern -- As above.
    async ({}, use, { project }) => {
      if (project.name === 'electron') return use(undefined)
      const host = await startWarmHost()
      await use(host)
      await host.close()
    },
    { scope: 'worker' },
  ],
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

/** Opens a folded section of the result. It stays open while the options change. */
export const unfold = (page, name) =>
  page.getByRole('main').getByRole('heading', { name, exact: true }).click()

export async function openFiles(page, paths) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, /^(Open|Add) files/).click(),
  ])
  await chooser.setFiles(paths)
}

/** Takes a changed data file again. */
export async function refresh({ main, page }, path) {
  if (main) return button(page, 'Refresh and run again').click()
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, /^Choose it again/).click(),
  ])
  await chooser.setFiles(path)
}

export async function type(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text)
  await page.keyboard.press('Enter')
}

export async function chooseReport(page, path, kind) {
  await button(page, 'Export report…').click()
  await page.getByLabel('Kind of report').selectOption({ label: kind })
  const label = await page.getByRole('option', { name: `(${extname(path)})` }).textContent()
  await page.getByLabel('Report format').selectOption({ label })
}

export async function exportReport(app, path, kind = 'Full report') {
  await chooseReport(app.page, path, kind)
  await app.saving(path, () => button(app.page, 'Save the report…').click())
  await expect(app.page.getByText('The report is saved.')).toBeVisible()
}

export const listed = (page) => page.getByRole('region', { name: 'Analyses' }).locator('.name')

/** Waits until no analysis is running. */
export async function settled(page) {
  await expect(listed(page).first()).toBeVisible()
  await expect(page.getByText('Running…')).toHaveCount(0)
}

export async function openExample(page) {
  await button(page, 'Open the example').click()
  await settled(page)
}

export async function dropFile(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([new Uint8Array(content)], fileName))
      return transfer
    },
    [name, [...Buffer.from(bytes)]],
  )
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer })
}

export const SAMPLE = 'test/samples/version-1.dominance'

/** The text of each autosave's manifest. */
export function autosavedIn(profile) {
  const folder = join(profile, 'autosave')
  const manifests = (existsSync(folder) ? readdirSync(folder) : []).map((page) =>
    join(folder, page, 'project.json'),
  )
  return manifests
    .filter(existsSync)
    .map((path) => readFileSync(path, 'utf8'))
    .join()
}
