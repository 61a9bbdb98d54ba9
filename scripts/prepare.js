// npm runs this to make the package from a checkout: for `npm pack`, for a git URL, and after installing here.
import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build, ROOT, run } from './setup.js'

const TYPES = join(ROOT, 'out/types')

function writeTypes() {
  rmSync(TYPES, { recursive: true, force: true })
  run(process.execPath, ['node_modules/typescript/bin/tsc', '--project', 'tsconfig.library.json'])
  run(process.execPath, [
    'node_modules/tsx/dist/cli.mjs',
    '--tsconfig',
    'tsconfig.node.json',
    'scripts/options/writeDocComments.ts',
    TYPES,
  ])
  // They describe a CommonJS bundle, and their imports have no endings.
  writeFileSync(join(TYPES, 'package.json'), '{ "type": "commonjs" }\n')
}

/** @param {string} message */
function refuse(message) {
  console.error(message)
  process.exitCode = 1
}

if (existsSync(join(ROOT, 'node_modules/electron-vite'))) {
  build()
  writeTypes()
} else if (process.env.npm_config_global === 'true') {
  // npm hands --global on to its own install of the build tools, and ends with a link to a folder that it deletes.
  refuse(
    'npm cannot build this package during a global install. Run npm pack on the same address, and install its file.',
  )
} else if (['pack', 'publish'].includes(process.env.npm_command ?? '')) {
  refuse('The package cannot be made without its build tools. Run npm ci first.')
}
