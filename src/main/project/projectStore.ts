import { existsSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { InputError } from '@core/errors'
import { isProjectName, PROJECT_EXTENSION } from '@core/import/model/limits'
import type { HeldFile, Home, Recent, RequestOutput, Saved } from '../service/contract'
import { isSameFile, readBytes, writeBytes } from '../service/disk'
import { sha256Of } from '../service/hash'
import type { Workbench } from '../service/workbench'
import { partsOf } from './format'
import { Places } from './places'
import { Recovery } from './recovery'
import { SourceWatch } from './sourceWatch'
import { packed, projectOf } from './stored'

const MOST_RECENT = 8

/** How a host finds out where to save. */
export interface Saver {
  /** Undefined if the user backs out. */
  choosePath(name: string, folder?: string): Promise<string | undefined>
  /** Set for the browser host, where the page downloads the project and the chosen path holds only a copy. */
  isCopy?: boolean
}

/** Stores work between runs of the app: saving, autosave, recent projects and the paths of data files. */
export class ProjectStore {
  readonly places: Places
  readonly recovery: Recovery
  readonly sources: SourceWatch
  onRecentChange = (): void => undefined

  constructor(
    private readonly workbench: Workbench,
    profile: string,
    private readonly saver: Saver,
  ) {
    this.places = new Places(join(profile, 'places.json'))
    this.recovery = new Recovery(join(profile, 'autosave'))
    this.sources = new SourceWatch(this.places)
  }

  recent(): Recent[] {
    return this.places
      .all()
      .filter(({ path, hashes }) => isProjectName(path) && hashes.length > 0 && existsSync(path))
      .slice(0, MOST_RECENT)
      .map(({ id, path }) => ({
        place: id,
        file: basename(path),
        folder: this.saver.isCopy ? 'The app’s own copy' : dirname(path),
      }))
  }

  async read(place: string): Promise<HeldFile> {
    const { path } = this.places.get(place)
    const sha256 = this.workbench.files.put(await readBytes(path))
    await this.note(path, sha256)
    return { file: basename(path), sha256 }
  }

  async track({ page, work, hashes, unsaved }: RequestOutput<'track'>): Promise<void> {
    const { files, results } = this.workbench
    files.hold(page, hashes)
    const keys = this.workbench.keysOf(work)
    results.hold(page, keys)
    await (unsaved
      ? this.recovery.keep(page, partsOf(projectOf(this.workbench, work, keys)), unsaved)
      : this.recovery.drop(page))
  }

  async save({ work, name, home, asks }: RequestOutput<'saveProject'>): Promise<Saved | null> {
    const bytes = await packed(this.workbench, work)
    const before = this.places.find(home?.place)?.path
    const path =
      !asks && before && (await isUnchanged(before, home))
        ? before
        : await this.saver.choosePath(name + PROJECT_EXTENSION, before && dirname(before))
    if (path === undefined) return null
    await this.write(path, bytes)
    const sha256 = sha256Of(bytes)
    const place = await this.note(path, sha256)
    return { file: basename(path), home: { place, sha256 }, download: this.saver.isCopy ? bytes : undefined }
  }

  /** Refuses to overwrite a data file of the open project. */
  async write(path: string, bytes: Uint8Array): Promise<void> {
    const inputs = this.places
      .all()
      .filter(({ hashes }) => hashes.some((hash) => this.workbench.files.isHeld(hash)))
    if (inputs.some((input) => isSameFile(input.path, path)))
      throw new InputError(
        `${basename(path)} holds data of this project, and is never overwritten. Choose another name.`,
      )
    await writeBytes(path, bytes)
  }

  private async note(path: string, sha256: string): Promise<string> {
    const place = this.places.add(path, sha256)
    await this.places.store()
    if (isProjectName(path)) this.onRecentChange()
    return place
  }
}

/**
 * Whether the file is as this app last saw it. If not, saving asks for a path rather than replace another's
 * work.
 */
async function isUnchanged(path: string, home?: Home): Promise<boolean> {
  const bytes = await readBytes(path).catch(() => undefined)
  return bytes !== undefined && sha256Of(bytes) === home?.sha256
}
