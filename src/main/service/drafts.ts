// A draft is the temporary file that a save writes beside its target. Its name says which process is writing it.
import { randomBytes } from 'node:crypto'
import { readdir, rm, stat } from 'node:fs/promises'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { sha256Of } from './hash'

/** A container may share this computer's name and yet hide its processes, so a new draft is always spared. */
const SPARED_MILLISECONDS = 60_000

const ownPrefix = (): string => `~dominance-${sha256Of(`${process.platform} ${hostname()}`).slice(0, 8)}-`

export const newDraftIn = (folder: string): string =>
  join(folder, `${ownPrefix()}${process.pid}-${randomBytes(4).toString('hex')}.tmp`)

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0)
    return false
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH'
  }
}

/** Removes the drafts that crashes on this computer left. Another computer may still be writing its own. */
export async function removeAbandonedDrafts(folder: string): Promise<void> {
  const pattern = new RegExp(`^${ownPrefix()}(\\d+)-[0-9a-f]{8}\\.tmp$`)
  const removeIfAbandoned = async (name: string): Promise<void> => {
    const pid = pattern.exec(name)?.[1]
    if (pid === undefined || !hasEnded(Number(pid))) return
    const path = join(folder, name)
    if (Date.now() - (await stat(path)).mtimeMs > SPARED_MILLISECONDS) await rm(path)
  }
  // Failing to tidy up must not stop a save.
  await Promise.allSettled((await readdir(folder).catch(() => [])).map(removeIfAbandoned))
}
