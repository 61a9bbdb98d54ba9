import { defineConfig } from '@playwright/test'

export default defineConfig({
  testDir: 'test/e2e',
  reporter: 'list',
  // The two hosts run side by side, each with one window at a time.
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 40_000 },
  forbidOnly: Boolean(process.env.CI),
  projects: [
    { name: 'electron', workers: 1 },
    { name: 'browser', workers: 1, testIgnore: 'electron.spec.ts' },
  ],
})
