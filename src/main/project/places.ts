import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import pLimit from 'p-limit'
import * as z from 'zod'
import { InputError } from '@core/errors'
import { makePrivateFolder, writeBytes } from '../service/disk'
import { sha256Of } from '../service/hash'

const MOST = { places: 200, versions: 20 }

const placeSchema = z.object({
  id: z.string(),
  path: z.string(),
  /** The hashes of the versions that the app has read from or written to this path. */
  hashes: z.array(z.string()),
})
export type Place = z.output<typeof placeSchema>

/**
 * The paths that the user has chosen on this computer, the latest first. The page knows them only by id and a
 * project file stores none, so neither can make the app open a path of its choosing.
 */
export class Places {
  private places: Place[]
  private readonly oneAtATime = pLimit(1)

  constructor(private readonly file: string) {
    try {
      this.places = z.array(placeSchema).parse(JSON.parse(readFileSync(file, 'utf8')))
    } catch {
      this.places = []
    }
  }

  all(): readonly Place[] {
    return this.places
  }

  find(id?: string): Place | undefined {
    return this.places.find((place) => place.id === id)
  }

  get(id: string): Place {
    const place = this.find(id)
    if (!place) throw new InputError('The app no longer knows where that file is. Open it again.')
    return place
  }

  /** Returns the id. */
  add(path: string, sha256?: string): string {
    const id = sha256Of(path).slice(0, 16)
    const hashes = [...new Set([...(sha256 ? [sha256] : []), ...(this.find(id)?.hashes ?? [])])].slice(
      0,
      MOST.versions,
    )
    this.places = [{ id, path, hashes }, ...this.places.filter((place) => place.id !== id)].slice(
      0,
      MOST.places,
    )
    return id
  }

  /** The list is a convenience, so failing to store it stops nothing. */
  store(): Promise<void> {
    return this.oneAtATime(async () => {
      await makePrivateFolder(dirname(this.file))
      await writeBytes(this.file, JSON.stringify(this.places))
    }).catch(() => undefined)
  }
}
