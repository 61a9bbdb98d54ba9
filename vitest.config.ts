import { resolve } from 'node:path'
import { defineConfig } from 'vitest/config'

/** They replace a module, the clock or the time zone. The others share their loaded and compiled code. */
const ISOLATED = [
  'test/main/pool/size.test.ts',
  'test/main/project/projectStore.test.ts',
  'test/main/service/disk.test.ts',
  'test/main/service/progress.test.ts',
  'test/core/import/values/dates.test.ts',
]
/** `npm run test:slow` runs these: installing, long simulations and property tests, and long runs on real data. */
const SLOW = ['test/**/*.slow.test.ts']
const common = { resolve: { alias: { '@core': resolve('src/core'), '@main': resolve('src/main') } } }
/** Hooks get as long as tests: removing an installed package can outlast their default of 10 s on a slow disk. */
const timeouts = (limit: number) => ({ testTimeout: limit, hookTimeout: limit })

export default defineConfig({
  test: {
    projects: [
      {
        ...common,
        test: {
          name: 'shared',
          include: ['test/**/*.test.ts'],
          exclude: [...ISOLATED, ...SLOW],
          isolate: false,
          ...timeouts(120_000),
        },
      },
      { ...common, test: { name: 'isolated', include: ISOLATED, ...timeouts(120_000) } },
      { ...common, test: { name: 'slow', include: SLOW, isolate: false, ...timeouts(300_000) } },
    ],
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
    globalSetup: ['test/support/kernels.ts', 'test/support/sharedNotice.ts'],
  },
})
