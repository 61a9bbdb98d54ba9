import { LRUCache } from 'lru-cache'
import type { DataEntry } from '@core/data/entry'
import { toSource, type Source } from '@core/data/source'
import { refusalOr, type Refusal } from '@core/errors'
import type { ImportedFile } from '@core/import/model/table'
import type { RunTask } from '@core/task'
import type { FileStore } from './fileStore'

/** Turns data entries into returns, and caches them, as checking a large table takes longer than a quick analysis. */
export class SourceStore {
  private readonly prepared = new WeakMap<ImportedFile, LRUCache<string, Source>>()

  constructor(private readonly files: FileStore) {}

  async all(data: readonly DataEntry[], run: RunTask): Promise<Source[]> {
    const imported = await this.files.readAll(data, run)
    return data.map((entry, index) => this.sourceOf(entry, imported[index]))
  }

  /** Like `all`, but gives a refusal for an entry that can no longer be used, since stored results remain valid. */
  async orRefusals(data: readonly DataEntry[], run: RunTask): Promise<(Source | Refusal)[]> {
    await this.files.readAll(data, run)
    return Promise.all(
      data.map((entry) => refusalOr(async () => this.sourceOf(entry, await this.files.read(entry, run)))),
    )
  }

  private sourceOf(entry: DataEntry, imported: ImportedFile): Source {
    const key = JSON.stringify(entry)
    const known = this.prepared.get(imported) ?? new LRUCache({ max: 3 })
    const source = known.get(key) ?? toSource(entry, imported, this.files.hashOf(entry))
    this.prepared.set(imported, known.set(key, source))
    return source
  }
}
