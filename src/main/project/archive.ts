import { InputError } from '@core/errors'
import { SizeLimiter, LimitError, MAX_PROJECT_BYTES } from '@core/import/model/limits'
import { sum } from '@core/numeric'
import { defineTask } from '@core/task'
import { projectFrom, refuseAsDamaged, type Parts } from './format'

/** A fixed time, so that equal projects are equal files. */
const STAMP = new Date(2000, 0, 1)

/** In bytes. Results shrink to about a sixth when they are zipped. */
const BULKY = { unpacked: 30 * 2 ** 20, packed: 5 * 2 ** 20 }

const sizeOf = (parts: Parts): number => sum([...parts.values()].map(({ length }) => length))

const pack = defineTask('project.pack', async (parts: Parts): Promise<Uint8Array> => {
  if (sizeOf(parts) > MAX_PROJECT_BYTES) {
    throw new InputError(
      'A project can hold 500 MB, and this one has more. Remove a data file, or an analysis of hundreds of series, and save again.',
    )
  }
  const { zipSync } = await import('fflate')
  return zipSync(Object.fromEntries(parts), { mtime: STAMP, level: 3 })
})

const unpack = defineTask('project.unpack', async ({ name, bytes }: { name: string; bytes: Uint8Array }) => {
  const { openArchive } = await import('@core/import/files/archive')
  const members = await openArchive(bytes, new SizeLimiter()).catch((error: unknown) =>
    refuseAsDamaged(
      name,
      error instanceof LimitError ? 'it unpacks to more than 500 MB.' : 'it is not a complete zip archive.',
    ),
  )
  return projectFrom(name, async (part) =>
    members
      .find((member) => member.name === part)
      ?.unpack()
      .catch(() => undefined),
  )
})

export const packProjectTask: typeof pack = { ...pack, isBulky: (parts) => sizeOf(parts) > BULKY.unpacked }

export const unpackProjectTask: typeof unpack = {
  ...unpack,
  isBulky: ({ bytes }) => bytes.length > BULKY.packed,
}
