import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { withDocComments } from './docComments'

const [folder] = process.argv.slice(2)
for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
  const path = join(folder, name)
  if (name.endsWith('.d.ts')) writeFileSync(path, withDocComments(readFileSync(path, 'utf8')))
}
