import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { _electron, chromium, type ElectronApplication, type JSHandle, type Page } from '@playwright/test'
import { findBrowser, findElectron, ROOT_FLAGS } from './hosts.js'
import { ROOT } from './setup.js'

const WINDOW = { width: 1280, height: 720 }

type ElectronModule = typeof import('electron')

/** The built app, driven by Playwright. */
export interface RunningApp {
  page: Page
  /** Electron's module in the main process. Absent in the browser host. */
  main?: JSHandle<ElectronModule>
  /** Does something that saves a file, and directs the file to the path. */
  saving(path: string, act: () => Promise<void>): Promise<void>
  close(): Promise<void>
}

export async function launchElectron(): Promise<RunningApp> {
  const executablePath = findElectron()
  if (!executablePath)
    throw new Error('Electron was not found. Set ELECTRON_BINARY, or run npx install-electron.')
  const profile = mkdtempSync(join(tmpdir(), 'dominance-profile-'))
  const electron = await _electron.launch({
    executablePath,
    args: [...ROOT_FLAGS, `--user-data-dir=${profile}`, ROOT],
  })
  const page = await electron.firstWindow()
  await page.setViewportSize(WINDOW)
  const main = await mainModuleOf(electron)
  return {
    page,
    main,
    async saving(path, act) {
      // The system's dialog is out of Playwright's reach.
      await main.evaluate(({ dialog }, filePath) => {
        dialog.showSaveDialog = () => Promise.resolve({ canceled: false, filePath, bookmark: '' })
      }, path)
      await act()
    },
    async close() {
      const exited = once(electron.process(), 'exit')
      await main.evaluate(
        ({ BrowserWindow }) => void setImmediate(() => BrowserWindow.getAllWindows()[0].close()),
      )
      await exited
      rmSync(profile, { recursive: true, force: true })
    },
  }
}

/** Playwright fetches the module in a way that needs Node 20, and Electron 25 has Node 18. */
function mainModuleOf(electron: ElectronApplication): Promise<JSHandle<ElectronModule>> {
  return electron.evaluateHandle((given) =>
    given instanceof Error ? (process.mainModule?.require('electron') as ElectronModule) : given,
  )
}

export async function launchBrowser(): Promise<RunningApp> {
  const executablePath = findBrowser()
  if (!executablePath) throw new Error('No Chromium-family browser was found. Set BROWSER_BINARY.')
  const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] })
  const server = spawn(process.execPath, [join(ROOT, 'out/main/cli.cjs'), 'serve'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const announcement = String(await once(server.stdout, 'data'))
  const page = await browser.newPage({ viewport: WINDOW })
  await page.goto(/http\S+/.exec(announcement)?.[0] ?? announcement)
  return {
    page,
    async saving(path, act) {
      const [download] = await Promise.all([page.waitForEvent('download'), act()])
      await download.saveAs(path)
    },
    async close() {
      await browser.close()
      server.kill()
    },
  }
}
