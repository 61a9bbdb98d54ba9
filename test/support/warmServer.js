// `dominance serve` again and again on one pool. A message ends the last round, and names the next one's profile.
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { ROOT } from '../../scripts/setup.js'

const BUILD = join(ROOT, 'out/main')
const chunks = readdirSync(join(BUILD, 'chunks')).map((name) => join(BUILD, 'chunks', name))

/** The bundler chooses the chunk in which a part lies. */
function built(name) {
  const exporting = new RegExp(`\\bexports(\\.|, ")${name}\\b`)
  const chunk = chunks.find((path) => exporting.test(readFileSync(path, 'utf8')))
  if (!chunk) throw new Error(`No chunk of the build exports ${name}`)
  return createRequire(import.meta.url)(chunk)[name]
}

const [layoutFrom, Pool, Workbench, serve] = ['layoutFrom', 'Pool', 'Workbench', 'serve'].map(built)
const layout = layoutFrom(BUILD)
const pool = new Pool(layout.worker)

process.on('message', (profile) => {
  // It waits for either signal, and both are sent so that no listener is left.
  for (const signal of ['SIGINT', 'SIGTERM']) process.emit(signal)
  void serve(new Workbench(pool), layout, profile)
})
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'))
