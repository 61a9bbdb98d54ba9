// Takes the README's picture from the built app, on the example data.
import { join } from 'node:path'
import { findElectron, hasDisplay } from './hosts.js'
import { launchBrowser, launchElectron } from './launch'
import { ROOT } from './setup.js'

const app = await (findElectron() && hasDisplay() ? launchElectron() : launchBrowser())
try {
  const { page } = app
  await page.getByRole('button', { name: 'Open the example' }).click()
  await page.locator('canvas').first().waitFor()
  await page.getByText('Running…').first().waitFor({ state: 'detached' })
  await page.screenshot({ path: join(ROOT, 'docs/workbench.png') })
} finally {
  await app.close()
}
