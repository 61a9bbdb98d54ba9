import { constants, statSync, type Stats } from 'node:fs'
import { access, mkdir, open, readFile, realpath, rename, rm, stat, type FileHandle } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { InputError } from '@core/errors'
import { checkFileSize } from '@core/import/model/limits'
import { newDraftIn, removeAbandonedDrafts } from './drafts'

const DENIED =
  'Access is denied. If it is open in Excel or another program, close it there; else check its permissions.'
const FULL = 'The disk is full. Free some space, or choose another disk.'
const REMEDIES: Partial<Record<string, string>> = {
  ENOENT: 'No such file or folder exists. Check the path.',
  ENOTDIR: 'No such folder exists. Check the path.',
  EISDIR: 'It is a folder. Name a file.',
  EACCES: DENIED,
  EPERM: DENIED,
  EBUSY: 'Another program, such as Excel, holds it. Close it there and try again.',
  ENOSPC: FULL,
  EDQUOT: FULL,
  EFBIG: 'The disk does not take a file of this size. Choose another disk.',
  ENAMETOOLONG: 'The name is too long. Shorten it.',
  EIO: 'The disk does not answer. Check that it is connected, or choose another.',
  EROFS: 'The disk is read-only. Choose another folder.',
}

const LOCK_CODES = ['EPERM', 'EBUSY', 'EACCES']
/** About five seconds in all. A file that is open in Excel gives the same codes, and its user waits for the message. */
const PAUSES_MILLISECONDS = [10, 20, 50, 100, 200, ...Array<number>(9).fill(500)]

const codeOf = (error: unknown): string =>
  error instanceof Error && 'code' in error ? String(error.code) : ''

/** On Windows, virus scanners and sync clients lock a new file for a moment. */
async function outlastingLocks(act: () => Promise<void>): Promise<void> {
  for (const pause of PAUSES_MILLISECONDS) {
    try {
      return await act()
    } catch (error) {
      if (!LOCK_CODES.includes(codeOf(error))) throw error
    }
    await delay(pause)
  }
  return act()
}

/** Removes a file or a folder, if it is there. */
export const remove = (path: string): Promise<void> =>
  outlastingLocks(() => rm(path, { recursive: true, force: true }))

/** As far as the disk and the user's rights allow. Only root may set the owner, but any member may set the group. */
async function copyPermissions({ uid, gid, mode }: Stats, file: FileHandle): Promise<void> {
  await file
    .chown(uid, gid)
    .catch(() => file.chown(-1, gid))
    .catch(() => undefined)
  // The mode given on opening was narrowed by the umask.
  await file.chmod(mode & 0o777).catch(() => undefined)
}

function explained(error: unknown, failure: string): unknown {
  const remedy = REMEDIES[codeOf(error)]
  return remedy ? new InputError(`${failure} ${remedy}`) : error
}

export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    checkFileSize(path, (await stat(path)).size)
    return await readFile(path)
  } catch (error) {
    throw explained(error, `${path} cannot be read.`)
  }
}

/** Writes beside the target and renames, so that a failure or a power cut leaves an existing file whole. */
export async function writeBytes(
  path: string,
  content: Uint8Array | string | Iterable<string>,
): Promise<void> {
  const target = await realpath(path).catch(() => path)
  await removeAbandonedDrafts(dirname(target))
  const draft = newDraftIn(dirname(target))
  try {
    const earlier = await stat(target).catch(() => undefined)
    // A rename would replace even a read-only file, so the right to write is checked first.
    if (earlier) await access(target, constants.W_OK)
    const file = await open(draft, 'wx', earlier?.mode)
    try {
      const isWhole = typeof content === 'string' || content instanceof Uint8Array
      for (const piece of isWhole ? [content] : content) await file.writeFile(piece)
      if (earlier) await copyPermissions(earlier, file)
      await file.sync()
    } finally {
      await file.close()
    }
    await outlastingLocks(() => rename(draft, target))
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined)
    throw explained(error, `${path} cannot be written.`)
  }
}

/** Makes a folder for the app's own copies of a user's data, which other users of the computer must not read. */
export async function makePrivateFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true, mode: 0o700 }).catch((error: unknown) => {
    throw explained(error, `${folder} cannot be written.`)
  })
}

/** Tells whether two paths lead to one file, even through links or on disks that ignore the case of a name. */
export function isSameFile(one: string, other: string): boolean {
  try {
    const [first, second] = [one, other].map((path) => statSync(path, { bigint: true }))
    return first.ino === 0n
      ? resolve(one) === resolve(other)
      : first.dev === second.dev && first.ino === second.ino
  } catch {
    return false
  }
}
