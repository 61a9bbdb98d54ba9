import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium, expect } from '@playwright/test'
import { ROOT_FLAGS } from '../../scripts/hosts.js'

/**
 * Through Chromium's own debugging port, since the fuses shut the one that Playwright uses for Electron. `user` has the
 * uid and gid of someone other than root.
 */
export async function launchPackaged(executable, profile, { words = [], env = {}, user } = {}) {
  const flags = [...(user ? [] : ROOT_FLAGS), `--user-data-dir=${profile}`, '--remote-debugging-port=0']
  const host = spawn(executable, [...flags, ...words], {
    env: { ...process.env, ...env },
    stdio: 'pipe',
    ...user,
  })
  const exited = once(host, 'exit')
  let printed = ''
  for (const stream of [host.stdout, host.stderr]) stream.on('data', (text) => (printed += text))
  try {
    const portFile = join(profile, 'DevToolsActivePort')
    const port = () => (existsSync(portFile) ? parseInt(readFileSync(portFile, 'utf8')) : printed)
    await expect.poll(port, { timeout: 90_000 }).toEqual(expect.any(Number))
    const [context] = (
      await chromium.connectOverCDP(`http://127.0.0.1:${port()}`, { noDefaults: true })
    ).contexts()
    await expect.poll(() => context.pages().length).toBe(1)
    return {
      pid: host.pid,
      context,
      page: context.pages()[0],
      exited,
      printed: () => printed,
      kill: () => host.kill('SIGKILL'),
    }
  } catch (error) {
    host.kill('SIGKILL')
    throw error
  }
}
