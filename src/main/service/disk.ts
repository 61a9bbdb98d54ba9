import { readFile, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import { parseStudy, type Study } from '@core/analyses/study'
import { InputError } from '@core/errors'
import { checkFileSize } from '@core/import/limits'
import type { FileStore } from './fileStore'

const DENIED = 'Access is denied. Check the permissions, and close the file in other programs.'
const REMEDIES: Partial<Record<string, string>> = {
  ENOENT: 'No such file or folder exists. Check the path.',
  ENOTDIR: 'No such folder exists. Check the path.',
  EISDIR: 'It is a folder. Name a file.',
  EACCES: DENIED,
  EPERM: DENIED,
  EBUSY: 'Another program holds it. Close it there and try again.',
  ENOSPC: 'The disk is full. Free some space, or choose another disk.',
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

/** Writes beside the target and renames, so that a failure leaves an existing file whole. */
export async function writeBytes(path: string, bytes: Uint8Array | string): Promise<void> {
  const draft = `${path}.${process.pid}.tmp`
  try {
    await writeFile(draft, bytes)
    await rename(draft, path)
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined)
    throw explained(error, `${path} cannot be written.`)
  }
}

/** Reads a study and puts its data files, which it names relative to itself, into the store. */
export async function openStudy(
  path: string,
  files: FileStore,
): Promise<{ study: Study; dataPaths: string[] }> {
  const study = parseStudy(path, await readBytes(path))
  const dataPaths = study.data.map(({ file }) => resolve(dirname(path), file))
  const contents = await Promise.all(dataPaths.map(readBytes))
  const data = study.data.map((entry, index) => ({ ...entry, file: files.add(entry.file, contents[index]) }))
  return { study: { ...study, data }, dataPaths }
}
