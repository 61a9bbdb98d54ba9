import { createHash } from 'node:crypto'
import { LRUCache } from 'lru-cache'
import { readSettingsOf, type DataEntry } from '@core/data/options'
import { InputError } from '@core/errors'
import { SMALLER_FILE } from '@core/import/limits'
import { readFileTask } from '@core/import/readFile'
import type { ImportedFile } from '@core/import/table'
import type { RunTask } from '@core/task'
import { freeName } from '@core/text'

interface StoredFile {
  bytes: Uint8Array
  sha256: string
  /** By the settings that change how the file is parsed. */
  readings: LRUCache<string, ImportedFile>
}

function explained(error: unknown, file: string): unknown {
  const isOutOfMemory = error instanceof Error && 'code' in error && error.code === 'ERR_WORKER_OUT_OF_MEMORY'
  if (!isOutOfMemory) return error
  return new InputError(`${file} is too large for this computer's memory. ${SMALLER_FILE}`)
}

/** Holds data files by the name that a study gives them. It never touches the disk. */
export class FileStore {
  private readonly files = new Map<string, StoredFile>()

  /** Returns the name under which the file is held, which is numbered if another file has that name. */
  add(name: string, bytes: Uint8Array): string {
    const sha256 = createHash('sha256').update(bytes).digest('hex')
    const others = [...this.files].filter(([, file]) => file.sha256 !== sha256).map(([taken]) => taken)
    const held = freeName(name, new Set(others))
    if (!this.files.has(held)) this.files.set(held, { bytes, sha256, readings: new LRUCache({ max: 6 }) })
    return held
  }

  keepOnly(names: readonly string[]): void {
    for (const name of this.files.keys()) if (!names.includes(name)) this.files.delete(name)
  }

  hashOf(name: string): string {
    return this.get(name).sha256
  }

  async read(entry: DataEntry, run: RunTask): Promise<ImportedFile> {
    const { bytes, readings } = this.get(entry.file)
    const settings = readSettingsOf(entry)
    const key = JSON.stringify(settings)
    const imported =
      readings.get(key) ??
      (await run(readFileTask, { name: entry.file, bytes, ...settings }).catch((error: unknown) => {
        throw explained(error, entry.file)
      }))
    readings.set(key, imported)
    return imported
  }

  /** Entries that share a file and its settings share one parsing. */
  readAll(entries: readonly DataEntry[], run: RunTask): Promise<ImportedFile[]> {
    const started = new Map<string, Promise<ImportedFile>>()
    return Promise.all(
      entries.map((entry) => {
        const key = JSON.stringify([entry.file, readSettingsOf(entry)])
        const reading = started.get(key) ?? this.read(entry, run)
        started.set(key, reading)
        return reading
      }),
    )
  }

  private get(name: string): StoredFile {
    const file = this.files.get(name)
    if (!file) throw new InputError(`${name} is not open. Add it to the data again.`)
    return file
  }
}
