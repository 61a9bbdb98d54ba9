// Compiles the AssemblyScript kernels into a module of bytes, which bundles and tests import like any other.
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './setup.js'

const SOURCES = join(ROOT, 'src/core/kernels/assembly')
const TARGET = join(ROOT, 'src/core/kernels/binary.js')
const FLAGS = [
  '--enable',
  'simd',
  '--runtime',
  'stub',
  '--optimizeLevel',
  '3',
  '--shrinkLevel',
  '0',
  '--noAssert',
]

async function compile() {
  const asc = await import('assemblyscript/asc')
  /** @type {Uint8Array | undefined} */
  let binary
  const { error } = await asc.main(
    ['index.ts', '--baseDir', SOURCES, '--outFile', 'kernels.wasm', ...FLAGS],
    {
      stderr: process.stderr,
      writeFile: (_, contents) => void (binary = typeof contents === 'string' ? binary : contents),
    },
  )
  if (error || !binary) throw new Error('The kernels did not compile', { cause: error })
  return binary
}

const inputs = [...readdirSync(SOURCES).map((name) => join(SOURCES, name)), join(ROOT, 'package.json')]
const hash = inputs.reduce(
  (soFar, path) => soFar.update(readFileSync(path)),
  createHash('sha256').update(FLAGS.join()),
)
const heading = `// Built from sources with the hash ${hash.digest('hex')}.\n`

// The compiler takes seconds to load.
if (!existsSync(TARGET) || !readFileSync(TARGET, 'utf8').startsWith(heading))
  writeFileSync(TARGET, `${heading}export const BINARY = new Uint8Array([${(await compile()).join()}])\n`)
