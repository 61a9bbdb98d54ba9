import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ELECTRON_PACKAGE, findElectron } from './hosts.js'
import { ROOT } from './setup.js'

/** It lies in Electron's package, so that installing another version forgets it. */
const LAST_FAILURE = join(ELECTRON_PACKAGE, 'download-failure.json')

const REMEDY =
  'To try again, run npm start -- --download. For a proxy or a mirror, see “Starting from a checkout” in docs/install.md.'

/** @param {string[]} names */
const firstSet = (...names) => names.map((name) => process.env[name]).find(Boolean)

/** @param {string | undefined} proxy */
const withScheme = (proxy) => (!proxy || proxy.includes('://') ? proxy : `http://${proxy}`)

/** The proxy and the certificates that npm uses. Electron's downloader reads none of npm's settings. */
function networkSettings() {
  const ofNpm = ['npm_config_https_proxy', 'npm_config_proxy']
  const https = withScheme(firstSet(...ofNpm, 'https_proxy', 'HTTPS_PROXY', 'http_proxy', 'HTTP_PROXY'))
  const http = withScheme(firstSet(...ofNpm, 'http_proxy', 'HTTP_PROXY'))
  const exempt = firstSet('npm_config_noproxy', 'no_proxy', 'NO_PROXY')
  return {
    ELECTRON_GET_USE_PROXY: https && 'true',
    // The downloader prefers lower case, and Windows keeps only upper case.
    ...{ https_proxy: https, http_proxy: http, no_proxy: exempt },
    ...{ HTTPS_PROXY: https, HTTP_PROXY: http, NO_PROXY: exempt },
    NODE_EXTRA_CA_CERTS: firstSet('NODE_EXTRA_CA_CERTS', 'npm_config_cafile'),
  }
}

/** @returns {{ settings?: string, cause?: string }} */
function lastFailure() {
  try {
    return JSON.parse(readFileSync(LAST_FAILURE, 'utf8'))
  } catch {
    return {}
  }
}

/**
 * @param {string} settings
 * @param {string} cause
 */
function noteFailure(settings, cause) {
  try {
    writeFileSync(LAST_FAILURE, JSON.stringify({ settings, cause }))
  } catch {
    // In a read-only checkout the app can still be served to a browser.
  }
}

/** Returns the binary, or says why there is none. A failed download is repeated only if asked, or with other settings. */
export function downloadElectron(isAskedFor = false) {
  const network = networkSettings()
  const mirror = firstSet('npm_config_electron_mirror', 'ELECTRON_MIRROR')
  // Hashed, since a proxy's address may hold a password.
  const settings = createHash('sha256')
    .update(JSON.stringify([network, mirror]))
    .digest('hex')
  const earlier = lastFailure()
  if (!isAskedFor && earlier.settings === settings) {
    console.log(`Electron could not be downloaded last time: ${earlier.cause}\n${REMEDY}`)
    return undefined
  }

  noteFailure(settings, 'It was interrupted.')
  const { stderr, error } = spawnSync(process.execPath, [join(ROOT, 'scripts/installElectron.js')], {
    env: { ...process.env, ...network },
    stdio: ['ignore', 'inherit', 'pipe'],
    encoding: 'utf8',
  })
  const binary = findElectron()
  if (binary) rmSync(LAST_FAILURE, { force: true })
  else {
    const cause = error?.message ?? (stderr.trim() || 'It was interrupted.')
    noteFailure(settings, cause)
    console.log(`Electron could not be downloaded: ${cause}\n${REMEDY}`)
  }
  return binary
}
