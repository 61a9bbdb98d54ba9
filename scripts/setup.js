// This and the scripts that use it run before anything is installed, so they are plain JavaScript on Node alone.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('..', import.meta.url))

/** Every build starts by emptying this folder, so the mark cannot outlive the build that it describes. */
const BUILT_FROM = join(ROOT, 'out/main/sources.sha256')
/** The build writes this among the sources. */
const KERNELS = join('src/core/kernels/binary.js')

/**
 * Runs a command to its end, and ends this process too if it fails.
 * @param {string} command
 * @param {string[]} words
 */
export function run(command, words) {
  const { status, error } = spawnSync(command, words, { cwd: ROOT, stdio: 'inherit' })
  if (error) console.error(`${command} could not be started: ${error.message}`)
  if (status !== 0) process.exit(status ?? 1)
}

/** @param {string[]} words */
function npm(words) {
  // On Windows npm is a batch file, which cannot be spawned without a shell.
  const script = process.env.npm_execpath
  if (script) run(process.execPath, [script, ...words])
  else run('npm', words)
}

/**
 * @param {string} path
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function lockedPackages(path) {
  return existsSync(join(ROOT, path)) ? JSON.parse(readFileSync(join(ROOT, path), 'utf8')).packages : {}
}

export const build = () => npm(['run', '--silent', 'build'])

/** Of all that a build may read: the files at the top, and these folders. */
function hashOfSources() {
  const nested = ['src', 'docs', 'resources', 'scripts'].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((path) => join(folder, path)),
  )
  const hash = createHash('sha256')
  for (const path of [...readdirSync(ROOT), ...nested].sort())
    if (path !== KERNELS && statSync(join(ROOT, path), { throwIfNoEntry: false })?.isFile())
      hash.update(`${path}\0`).update(readFileSync(join(ROOT, path)))
  return hash.digest('hex')
}

function buildIfChanged() {
  const hash = hashOfSources()
  if (existsSync(BUILT_FROM) && readFileSync(BUILT_FROM, 'utf8') === hash) return
  build()
  writeFileSync(BUILT_FROM, hash)
}

export function installAndBuild() {
  const installed = lockedPackages('node_modules/.package-lock.json')
  const isCurrent = Object.entries(lockedPackages('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  )
  if (!isCurrent) {
    console.log('Installing packages…')
    npm(['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'])
  }
  buildIfChanged()
}
