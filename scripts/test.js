import { downloadElectron } from './downloadElectron.js'
import { findBrowser, findElectron, findOnPath, hasDisplay } from './hosts.js'
import { installAndBuild, run } from './setup.js'

const isSlow = process.argv.includes('--slow')

installAndBuild()
run(process.execPath, [
  'node_modules/vitest/vitest.mjs',
  'run',
  isSlow ? '--project=slow' : '--project=!slow',
])

const browser = findBrowser()
const virtualDisplay = hasDisplay() ? undefined : findOnPath('xvfb-run')
const canShowWindow = hasDisplay() || virtualDisplay !== undefined
const electron = canShowWindow && (findElectron() ?? (browser ? undefined : downloadElectron()))
const found = [electron ? 'electron' : [], browser ? 'browser' : []].flat()

// Hosts that E2E_HOSTS names must run, so that a missing one fails instead of being skipped.
const hosts = process.env.E2E_HOSTS?.split(',') ?? found
if (!hosts.includes('electron'))
  console.log(
    'Skipped: the end-to-end tests in Electron. They need its binary (ELECTRON_BINARY) and a display or xvfb-run.',
  )
if (!hosts.includes('browser'))
  console.log(
    'Skipped: the end-to-end tests in a browser. They need Chromium, Chrome or Edge (BROWSER_BINARY).',
  )

if (hosts.length > 0) {
  process.env.E2E_HOSTS = hosts.join()
  process.env.E2E_SUITE = isSlow ? 'slow' : 'quick'
  const [command, ...words] = [
    ...(process.env.E2E_WRAPPER ? [process.env.E2E_WRAPPER] : []),
    ...(virtualDisplay && electron
      ? [virtualDisplay, '--auto-servernum', '--server-args=-screen 0 1600x1000x24']
      : []),
    process.execPath,
    'node_modules/@playwright/test/cli.js',
    'test',
    ...hosts.map((host) => `--project=${host}`),
  ]
  run(command, words)
}
