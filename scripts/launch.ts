import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Readable } from 'node:stream'
import {
  _electron,
  chromium,
  type Browser,
  type BrowserContext,
  type ElectronApplication,
  type JSHandle,
  type Page,
} from '@playwright/test'
import { findBrowser, requireElectron, ROOT_FLAGS } from './hosts.js'
import { ROOT } from './setup.js'

const WINDOW = { width: 1280, height: 720 }

type ElectronModule = typeof import('electron')

export interface Launch {
  /** Where the app keeps autosaves and recent projects. By default a new folder, which closing removes. */
  profile?: string
  /** As a double-click would give them. Electron only. */
  files?: string[]
  /** For Chromium. Electron only. */
  flags?: string[]
  /** A CommonJS file that the host process loads first. */
  preload?: string
}

/** The built app, driven by Playwright. */
export interface RunningApp {
  page: Page
  /** Electron's module in the main process. Absent in the browser host. */
  main?: JSHandle<ElectronModule>
  /** Does something that saves a file, and directs the file to the path. */
  saving(path: string, act: () => Promise<void>): Promise<void>
  /** Ends it without a question. */
  close(): Promise<void>
  /** Ends it as a crash would. */
  kill(): Promise<void>
}

function profileOf({ profile }: Launch): { profile: string; tidy(): void } {
  if (profile) return { profile, tidy: () => undefined }
  const made = mkdtempSync(join(tmpdir(), 'dominance-profile-'))
  return { profile: made, tidy: () => rmSync(made, { recursive: true, force: true, maxRetries: 5 }) }
}

/** An app that loads the file and then ours, since not every Electron takes --require. */
function wrapped(preload: string, folder: string): string {
  const loads = [preload, join(ROOT, 'out/main/electron.cjs')].map(
    (file) => `require(${JSON.stringify(file)})`,
  )
  writeFileSync(join(folder, 'main.cjs'), loads.join('\n'))
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ name: 'wrapped', version: '0.0.0', main: 'main.cjs' }),
  )
  return folder
}

export function electronCommand(
  profile: string,
  { files = [], flags = [], preload }: Launch,
): [string, string[]] {
  return [
    requireElectron(),
    [
      ...ROOT_FLAGS,
      ...flags,
      `--user-data-dir=${profile}`,
      preload ? wrapped(preload, profile) : ROOT,
      ...files,
    ],
  ]
}

export async function launchElectron(launch: Launch = {}): Promise<RunningApp> {
  const folder = profileOf(launch)
  const [executablePath, args] = electronCommand(folder.profile, launch)
  const electron = await _electron.launch({ executablePath, args })
  const host = electron.process()
  const exited = once(host, 'exit')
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
      if (!page.isClosed())
        await main.evaluate(
          ({ BrowserWindow }) =>
            void setImmediate(() =>
              BrowserWindow.getAllWindows().forEach((window) => window.isDestroyed() || window.destroy()),
            ),
        )
      await exited
      folder.tidy()
    },
    async kill() {
      host.kill('SIGKILL')
      await exited
    },
  }
}

/** Playwright fetches the module in a way that needs Node 20, and Electron 25 has Node 18. */
function mainModuleOf(electron: ElectronApplication): Promise<JSHandle<ElectronModule>> {
  return electron.evaluateHandle((given) =>
    given instanceof Error ? (process.mainModule?.require('electron') as ElectronModule) : given,
  )
}

export async function openBrowser(): Promise<{ browser: Browser; context: BrowserContext }> {
  const executablePath = findBrowser()
  if (!executablePath) throw new Error('No Chromium-family browser was found. Set BROWSER_BINARY.')
  const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] })
  const context = await browser.newContext({
    viewport: WINDOW,
    permissions: ['clipboard-read', 'clipboard-write'],
  })
  return { browser, context }
}

/** The address that `dominance serve` prints. */
export async function announcedBy(output: Readable): Promise<string> {
  const announcement = String(await once(output, 'data'))
  return /http\S+/.exec(announcement)?.[0] ?? announcement
}

export function savingByDownload(page: Page): RunningApp['saving'] {
  return async (path, act) => {
    const [download] = await Promise.all([page.waitForEvent('download'), act()])
    await download.saveAs(path)
  }
}

export async function launchBrowser(launch: Launch = {}): Promise<RunningApp> {
  const { browser, context } = await openBrowser()
  const folder = profileOf(launch)
  const flags = launch.preload ? ['-r', launch.preload] : []
  const server = spawn(
    process.execPath,
    [...flags, join(ROOT, 'out/main/cli.cjs'), 'serve', '--profile', folder.profile],
    {
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  )
  const exited = once(server, 'exit')
  const address = await announcedBy(server.stdout)
  const page = await context.newPage()
  await page.goto(address)
  async function end(signal: NodeJS.Signals): Promise<void> {
    await browser.close()
    server.kill(signal)
    await exited
    folder.tidy()
  }
  return {
    page,
    saving: savingByDownload(page),
    close: () => end('SIGTERM'),
    kill: () => end('SIGKILL'),
  }
}
