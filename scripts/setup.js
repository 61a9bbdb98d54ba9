// This and the scripts that use it run before anything is installed, so they are plain JavaScript on Node alone.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('..', import.meta.url))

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

export function installAndBuild() {
  const installed = lockedPackages('node_modules/.package-lock.json')
  const isCurrent = Object.entries(lockedPackages('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  )
  if (!isCurrent) {
    console.log('Installing packages…')
    npm(['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'])
  }
  build()
}
