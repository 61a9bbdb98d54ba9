import { stat } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { baseNameOf } from '@core/text'
import type { ChangedSource, HeldFile } from '../service/contract'
import { readBytes } from '../service/disk'
import { sha256Of } from '../service/hash'
import type { Places } from './places'

/**
 * Checks on request whether data files have changed. A file watcher would not work: Excel saves by replacing
 * the file, and network drives send no events.
 */
export class SourceWatch {
  private readonly seen = new Map<string, { stamp: string; sha256: string }>()

  constructor(private readonly places: Places) {}

  /** A source that was never opened on this computer is looked for beside its project. */
  async changes(sources: readonly HeldFile[], project?: string): Promise<ChangedSource[]> {
    const changed: ChangedSource[] = []
    for (const { file, sha256 } of sources) {
      const known = this.places.all().find(({ hashes }) => hashes.includes(sha256))
      const projectPath = this.places.find(project)?.path
      const path = known?.path ?? (projectPath && join(dirname(projectPath), baseNameOf(file)))
      const now = path && (await this.hashAt(path).catch(() => undefined))
      if (!path || !now) continue
      const place = known?.id ?? this.places.add(path, sha256)
      if (sources.every((source) => source.sha256 !== now)) changed.push({ file, sha256, place, path, now })
    }
    return changed
  }

  private async hashAt(path: string): Promise<string> {
    const { mtimeMs, size, ino } = await stat(path)
    const stamp = `${mtimeMs} ${size} ${ino}`
    const seen = this.seen.get(path)
    const sha256 = seen?.stamp === stamp ? seen.sha256 : sha256Of(await readBytes(path))
    this.seen.set(path, { stamp, sha256 })
    return sha256
  }
}
