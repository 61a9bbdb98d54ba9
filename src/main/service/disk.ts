import { randomBytes } from 'node:crypto'
import { constants, statSync } from 'node:fs'
import { access, mkdir, open, readFile, realpath, rename, rm, stat } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { InputError } from '@core/errors'
import { checkFileSize } from '@core/import/model/limits'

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

function explained(error: unknown, failure: string): unknown {
  const remedy = error instanceof Error && 'code' in error ? REMEDIES[String(error.code)] : undefined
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
  const draft = join(dirname(target), `~${randomBytes(6).toString('hex')}.tmp`)
  try {
    const earlier = await stat(target).catch(() => undefined)
    // A rename would replace even a read-only file, so the right to write is checked first.
    if (earlier) await access(target, constants.W_OK)
    const file = await open(draft, 'wx', earlier?.mode)
    try {
      const isWhole = typeof content === 'string' || content instanceof Uint8Array
      for (const piece of isWhole ? [content] : content) await file.writeFile(piece)
      await file.sync()
    } finally {
      await file.close()
    }
    await rename(draft, target)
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
