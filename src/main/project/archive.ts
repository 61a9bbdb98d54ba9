import { InputError } from '@core/errors'
import { SizeLimiter, LimitError, MAX_PROJECT_BYTES } from '@core/import/model/limits'
import { sum } from '@core/numeric'
import { defineTask } from '@core/task'
import { projectFrom, refuseAsDamaged, type Parts } from './format'

/** A fixed time, so that equal projects are equal files. */
const STAMP = new Date(2000, 0, 1)

export const packProjectTask = defineTask('project.pack', async (parts: Parts): Promise<Uint8Array> => {
  if (sum([...parts.values()].map(({ length }) => length)) > MAX_PROJECT_BYTES) {
    throw new InputError(
      'A project can hold 500 MB, and this one has more. Remove a data file, and save again.',
    )
  }
  const { zipSync } = await import('fflate')
  return zipSync(Object.fromEntries(parts), { mtime: STAMP, level: 3 })
})

export const unpackProjectTask = defineTask(
  'project.unpack',
  async ({ name, bytes }: { name: string; bytes: Uint8Array }) => {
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
  },
)
