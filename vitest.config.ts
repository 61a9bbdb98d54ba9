import { resolve } from 'node:path'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  resolve: { alias: { '@core': resolve('src/core'), '@main': resolve('src/main') } },
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 120_000,
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
    globalSetup: ['test/support/kernels.ts', 'test/support/sharedNotice.ts'],
  },
})
