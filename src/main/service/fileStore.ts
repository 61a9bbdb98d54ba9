import { LRUCache } from 'lru-cache'
import { readSettingsOf, type DataEntry } from '@core/data/entry'
import { InputError } from '@core/errors'
import { SMALLER_FILE } from '@core/import/model/limits'
import type { ImportedFile } from '@core/import/model/table'
import { readFileTask } from '@core/import/readFileTask'
import type { RunTask } from '@core/task'
import { freeName } from '@core/text'
import { explainedIfOutOfMemory } from '../pool/threads'
import { sha256Of } from './hash'

/** A new file is kept at least this long, because at first it is not part of any page's work. */
const SPARED_MILLISECONDS = 600_000

interface StoredFile {
  bytes: Uint8Array
  putAt: number
  /** The parsed forms of the file, keyed by its name and the settings that change how it is parsed. */
  readings: LRUCache<string, ImportedFile>
}

/** A file is found by its hash if that is given, and otherwise by its name. */
export type FileKey = Pick<DataEntry, 'file' | 'sha256'>

/** Holds data files by their content. It never touches the disk. */
export class FileStore {
  private readonly contents = new Map<string, StoredFile>()
  private readonly hashesByName = new Map<string, string>()
  private readonly hashesByHolder = new Map<string, readonly string[]>()

  /** Stores the bytes and returns their hash. */
  put(bytes: Uint8Array): string {
    const sha256 = sha256Of(bytes)
    const readings = this.contents.get(sha256)?.readings ?? new LRUCache({ max: 6 })
    this.contents.set(sha256, { bytes, readings, putAt: Date.now() })
    return sha256
  }

  /** Returns the name under which the file is held, which is numbered if another file has that name. */
  add(name: string, bytes: Uint8Array): string {
    const sha256 = this.put(bytes)
    const others = [...this.hashesByName].filter(([, hash]) => hash !== sha256).map(([taken]) => taken)
    const held = freeName(name, new Set(others))
    this.hashesByName.set(held, sha256)
    return held
  }

  /** Records which files a page needs now, and drops the files that no page needs. */
  hold(holder: string, hashes: readonly string[]): void {
    this.hashesByHolder.set(holder, hashes)
    for (const [sha256, { putAt }] of this.contents)
      if (!this.isHeld(sha256) && Date.now() - putAt > SPARED_MILLISECONDS) this.contents.delete(sha256)
  }

  isHeld(sha256: string): boolean {
    return [...this.hashesByHolder.values()].some((hashes) => hashes.includes(sha256))
  }

  hashOf(key: FileKey | string): string {
    const { file, sha256 = this.hashesByName.get(file) }: FileKey =
      typeof key === 'string' ? { file: key } : key
    return sha256 ?? refuseAsClosed(file)
  }

  bytesOf(key: FileKey): Uint8Array {
    return this.get(key).bytes
  }

  async read(entry: DataEntry, run: RunTask): Promise<ImportedFile> {
    const { bytes, readings } = this.get(entry)
    const settings = readSettingsOf(entry)
    const key = JSON.stringify([entry.file, settings])
    const imported =
      readings.get(key) ??
      (await run(readFileTask, { name: entry.file, bytes, ...settings }).catch((error: unknown) => {
        throw explainedIfOutOfMemory(
          error,
          `${entry.file} is too large for this computer's memory. ${SMALLER_FILE}`,
        )
      }))
    readings.set(key, imported)
    return imported
  }

  /** Entries that share a file and its settings share one parsing. */
  readAll(entries: readonly DataEntry[], run: RunTask): Promise<ImportedFile[]> {
    const started = new Map<string, Promise<ImportedFile>>()
    return Promise.all(
      entries.map((entry) => {
        const key = JSON.stringify([entry.file, entry.sha256, readSettingsOf(entry)])
        const reading = started.get(key) ?? this.read(entry, run)
        started.set(key, reading)
        return reading
      }),
    )
  }

  private get(key: FileKey): StoredFile {
    return this.contents.get(this.hashOf(key)) ?? refuseAsClosed(key.file)
  }
}

function refuseAsClosed(file: string): never {
  throw new InputError(`${file} is not open. Add it to the data again.`)
}
