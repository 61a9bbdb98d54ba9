import { resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'

const alias = { '@core': resolve('src/core'), '@main': resolve('src/main') }

// CommonJS and these targets run in every Electron from 25 on, and a sandboxed preload must be CommonJS.
const output = { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: 'chunks/[name].cjs' } as const

export default defineConfig({
  main: {
    resolve: { alias },
    build: {
      target: 'node18',
      // zod loads faster as one file. The others are ESM only.
      externalizeDeps: { exclude: ['d3-random', 'excel-builder-vanilla', 'p-limit', 'tinyqueue', 'zod'] },
      rolldownOptions: {
        input: {
          electron: 'src/main/electron/entry.ts',
          cli: 'src/main/cli/entry.ts',
          worker: 'src/main/pool/worker.ts',
        },
        output,
      },
    },
  },
  preload: {
    resolve: { alias },
    build: { target: 'node18', rolldownOptions: { input: { bridge: 'src/preload/bridge.ts' }, output } },
  },
  renderer: {
    resolve: { alias },
    plugins: [vue()],
    build: { target: 'chrome114', minify: true, chunkSizeWarningLimit: 1000 },
  },
})
