import { createHash } from 'node:crypto'
import type { DataEntry } from '@core/data/entry'
import { InputError } from '@core/errors'

export const sha256Of = (content: Uint8Array | string): string =>
  createHash('sha256').update(content).digest('hex')

/** Returns the hash of an entry's content, which must be the one that it pins, if any. */
export function checkedHash({ file, sha256: pinned }: DataEntry, sha256: string): string {
  if ((pinned ?? sha256) === sha256) return sha256
  throw new InputError(
    `${file} has changed since the study pinned it. Use the earlier file, or remove sha256.`,
  )
}
