import { defineConfig } from '@playwright/test'

export default defineConfig({
  testDir: 'test/e2e',
  reporter: 'list',
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 40_000 },
  forbidOnly: Boolean(process.env.CI),
  projects: [{ name: 'electron' }, { name: 'browser', testIgnore: 'electron.spec.ts' }],
})
