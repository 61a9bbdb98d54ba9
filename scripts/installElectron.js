// Electron's own installer shows nothing for 30 s, has no time limit, and hides why a connection failed. So this
// downloads the archive into its cache first. It is a process of its own, since Node reads certificates only on starting.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ELECTRON_PACKAGE } from './hosts.js'

/** A slow download may take as long as it needs, but a silent one ends. */
const STALLED_MILLISECONDS = 30_000

const fromElectron = createRequire(join(ELECTRON_PACKAGE, 'install.js'))

/**
 * @param {unknown} error
 * @returns {string}
 */
function causeOf(error) {
  if (!(error instanceof Error)) return String(error)
  // A connection that was tried at several addresses has no message of its own.
  const inner = error instanceof AggregateError ? error.errors[0] : error.cause
  return [error.message, inner && causeOf(inner)].filter(Boolean).join(': ')
}

function route() {
  const proxy = process.env.HTTPS_PROXY
  if (!proxy) return ''
  // The downloader would ignore it without a word.
  if (!URL.canParse(proxy)) throw new Error('The proxy’s address is not valid. Write it as http://host:port.')
  return ` through the proxy ${new URL(proxy).host}`
}

async function download() {
  const { version } = fromElectron('./package.json')
  console.log(`Downloading Electron ${version}${route()}. This is needed only once.`)
  /** @type {typeof import('@electron/get')} */
  const { downloadArtifact } = await import(pathToFileURL(fromElectron.resolve('@electron/get')).href)
  const stopper = new AbortController()
  const stalled = setTimeout(
    () => stopper.abort(new Error(`Nothing arrived for ${STALLED_MILLISECONDS / 1000} seconds.`)),
    STALLED_MILLISECONDS,
  )
  let shown = ''
  /** @param {import('@electron/get').Progress} progress */
  const show = async ({ transferred, total, percent }) => {
    stalled.refresh()
    const line = total
      ? `  ${10 * Math.floor(10 * percent)}% of ${Math.ceil(total / 1e6)} MB`
      : `  ${10 * Math.floor(transferred / 1e7)} MB`
    if (line !== shown) console.log((shown = line))
  }
  await downloadArtifact({
    version,
    artifactName: 'electron',
    cacheRoot: process.env.electron_config_cache,
    checksums: fromElectron('./checksums.json'),
    downloadOptions: { quiet: true, signal: stopper.signal, getProgressCallback: show },
  }).finally(() => clearTimeout(stalled))
}

try {
  await download()
  fromElectron('./install.js')
} catch (error) {
  console.error(causeOf(error))
  // A connection that is still being tried would keep the process alive.
  process.exit(1)
}
