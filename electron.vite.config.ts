import { resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { helpPages } from './scripts/helpPages'

const alias = { '@core': resolve('src/core'), '@main': resolve('src/main') }

// CommonJS and these targets run in every Electron from 25 on, and a sandboxed preload must be CommonJS.
const output = { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: 'chunks/[name].cjs' } as const

// The packages that are bundled ship without their own files, so their licences go here.
const license = { fileName: 'licences.txt' }

export default defineConfig({
  main: {
    resolve: { alias },
    build: {
      target: 'node18',
      license,
      // These are ESM only, or load faster as one file, or only a small part of them is used.
      externalizeDeps: {
        exclude: [
          'chardet',
          'commander',
          'd3-random',
          'excel-builder-vanilla',
          'fastest-levenshtein',
          'image-meta',
          'lru-cache',
          'p-limit',
          'pure-rand',
          'simple-statistics',
          'tinyqueue',
          'zod',
        ],
      },
      rolldownOptions: {
        input: {
          electron: 'src/main/electron/entry.ts',
          fileProcess: 'src/main/electron/fileProcess.ts',
          cli: 'src/main/cli/entry.ts',
          library: 'src/main/library/entry.ts',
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
    plugins: [vue(), helpPages()],
    build: { target: 'chrome114', minify: true, chunkSizeWarningLimit: 1000, license },
  },
})
