import { defineConfig } from '@playwright/test'

const hosts = process.env.E2E_HOSTS?.split(',') ?? []
/** `quick` for `npm test` and `slow` for `npm run test:slow`. Without it every test runs. */
const suite = process.env.E2E_SUITE

// Playwright matches these against a test's file name, title and tags.
const SLOW = /@slow\b|\.slow\.spec\.ts/
const NEEDS_ELECTRON = /\b(electron|packaged\.slow|desktop[\\/][\w.]+)\.spec\.ts/
/** These do the same in either host, so where both are found only one runs them. */
const SHARE_OF = {
  electron: /\b(access|help)\.spec\.ts|@electronFirst/,
  browser:
    /\b(backtest|charts|distress|efficiency|example|frenchFiles|import|mixes|optionsPane|portfolio|questions|rolling|simulation|spanning)\.spec\.ts/,
}

const either = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join('|'))
const not = ({ source }: RegExp): RegExp => new RegExp(`^(?!.*(?:${source}))`)

/** Where the browser has run a test, its repeat in Electron is left to the slow suite. */
const slowInElectron = hosts.includes('browser')
  ? either(SLOW, not(either(NEEDS_ELECTRON, SHARE_OF.electron)))
  : SLOW

const leftTo = (host: keyof typeof SHARE_OF): RegExp[] => (hosts.includes(host) ? [SHARE_OF[host]] : [])
const ofOtherSuite = (slow: RegExp): RegExp[] => (suite ? [suite === 'slow' ? not(slow) : slow] : [])

export default defineConfig({
  testDir: 'test/e2e',
  reporter: 'list',
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 40_000 },
  forbidOnly: Boolean(process.env.CI),
  projects: [
    // One window at a time, since all of Electron's share the display's focus and clipboard.
    { name: 'electron', workers: 1, grepInvert: [...leftTo('browser'), ...ofOtherSuite(slowInElectron)] },
    { name: 'browser', grepInvert: [NEEDS_ELECTRON, ...leftTo('electron'), ...ofOtherSuite(SLOW)] },
  ],
})
