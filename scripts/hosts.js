import { existsSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { ROOT } from './setup.js'

export const ELECTRON_PACKAGE = join(ROOT, 'node_modules/electron')

const BROWSER_COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
]
const BROWSER_PATHS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
]

/** Chromium's own sandbox refuses to start for root. */
export const ROOT_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : []

export const hasDisplay = () =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)

/** @param {string} command */
export function findOnPath(command) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync)
}

/** The binary that ELECTRON_BINARY names, else the installed one. */
export function findElectron() {
  if (process.env.ELECTRON_BINARY) return process.env.ELECTRON_BINARY
  const pointer = join(ELECTRON_PACKAGE, 'path.txt')
  const binary = existsSync(pointer)
    ? join(ELECTRON_PACKAGE, 'dist', readFileSync(pointer, 'utf8').trim())
    : ''
  return existsSync(binary) ? binary : undefined
}

export function requireElectron() {
  const binary = findElectron()
  if (!binary) throw new Error('Electron was not found. Set ELECTRON_BINARY, or run npx install-electron.')
  return binary
}

export function findBrowser() {
  return (
    process.env.BROWSER_BINARY ||
    (BROWSER_COMMANDS.map(findOnPath).find(Boolean) ?? BROWSER_PATHS.find(existsSync))
  )
}
