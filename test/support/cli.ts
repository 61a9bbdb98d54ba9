import { spawnSync } from 'node:child_process'

/** Runs the built command line. */
export const dominance = (...words) =>
  spawnSync(process.execPath, ['out/main/cli.cjs', ...words], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 110_000,
  })
