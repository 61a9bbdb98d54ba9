import { defineConfig } from '@playwright/test'

const hosts = process.env.E2E_HOSTS?.split(',') ?? []

/**
 * These do the same in either host. Where both run, each takes a share, which halves their time.
 * A single test joins Electron's share by the tag `@electronFirst`.
 */
const SHARES = {
  electron: ['access', 'help'],
  browser: [
    'distress',
    'efficiency',
    'example',
    'frenchFiles',
    'import',
    'questions',
    'rolling',
    'simulation',
  ],
}

const leftTo = (host: keyof typeof SHARES): string[] =>
  hosts.includes(host) ? SHARES[host].map((name) => `${name}.spec.ts`) : []

export default defineConfig({
  testDir: 'test/e2e',
  reporter: 'list',
  // The two hosts run side by side, each with one window at a time.
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 40_000 },
  forbidOnly: Boolean(process.env.CI),
  projects: [
    { name: 'electron', workers: 1, testIgnore: leftTo('browser') },
    {
      name: 'browser',
      workers: 1,
      testIgnore: ['electron.spec.ts', 'packaged.spec.ts', ...leftTo('electron')],
      grepInvert: hosts.includes('electron') ? /@electronFirst/ : undefined,
    },
  ],
})
