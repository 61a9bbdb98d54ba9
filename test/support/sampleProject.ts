import { readFileSync } from 'node:fs'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'

export const SAMPLE = 'test/samples/version-1.dominance'

/** The sample's bytes after a change to its manifest or its parts. */
export function altered(change) {
  const parts = unzipSync(readFileSync(SAMPLE))
  const manifest = JSON.parse(strFromU8(parts['project.json']))
  change(manifest, parts)
  return zipSync({ ...parts, 'project.json': strToU8(JSON.stringify(manifest)) })
}
