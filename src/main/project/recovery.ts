import { readdir, readFile, stat } from 'node:fs/promises'
import { join } from 'node:path'
import pLimit from 'p-limit'
import { unsavedSchema, type Recoverable, type Unsaved } from '../service/contract'
import { makePrivateFolder, remove, writeBytes } from '../service/disk'
import { MANIFEST, projectFrom, type EncodedResult, type Parts, type Project } from './format'

const ABOUT = 'about.json'
const FOLDERS = ['data', 'results']

/** Each page's unsaved work, as an unzipped project. Parts are named by their content, so each is written once. */
export class Recovery {
  private readonly oneAtATime = pLimit(1)

  constructor(private readonly folder: string) {}

  keep(page: string, parts: Parts, about: Unsaved): Promise<void> {
    const folder = join(this.folder, page)
    return this.oneAtATime(async () => {
      for (const name of FOLDERS) await makePrivateFolder(join(folder, name))
      const present = await this.partsIn(folder)
      for (const [name, bytes] of parts)
        if (name !== MANIFEST && !present.includes(name)) await writeBytes(join(folder, name), bytes)
      // The manifest goes last, so that a crash leaves either the earlier work or this, whole.
      await writeBytes(join(folder, ABOUT), JSON.stringify(about))
      await writeBytes(join(folder, MANIFEST), parts.get(MANIFEST) ?? '')
      for (const name of present) if (!parts.has(name)) await remove(join(folder, name))
    })
  }

  drop(page: string): Promise<void> {
    return this.oneAtATime(() => remove(join(this.folder, page)))
  }

  /** The latest first. */
  list(): Promise<Recoverable[]> {
    return this.oneAtATime(async () => {
      const pages = await readdir(this.folder).catch(() => [])
      const found = await Promise.all(pages.map((page) => this.describe(page).catch(() => [])))
      return found.flat().sort((one, other) => other.savedAt - one.savedAt)
    })
  }

  read(page: string): Promise<Project<EncodedResult>> {
    const folder = join(this.folder, page)
    return this.oneAtATime(async () => {
      const names = [MANIFEST, ...(await this.partsIn(folder))]
      return projectFrom('The unsaved work', async (name) =>
        names.includes(name) ? readFile(join(folder, name)).catch(() => undefined) : undefined,
      )
    })
  }

  private async describe(page: string): Promise<Recoverable> {
    const about = unsavedSchema.parse(JSON.parse(await readFile(join(this.folder, page, ABOUT), 'utf8')))
    return { ...about, page, savedAt: (await stat(join(this.folder, page, MANIFEST))).mtimeMs }
  }

  private async partsIn(folder: string): Promise<string[]> {
    const namesIn = async (name: string) =>
      (await readdir(join(folder, name)).catch(() => [])).map((file) => `${name}/${file}`)
    return (await Promise.all(FOLDERS.map(namesIn))).flat()
  }
}
