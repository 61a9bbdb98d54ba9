import { spawnSync } from 'node:child_process'
import { chmodSync, chownSync, readdirSync, readFileSync, statSync, utimesSync } from 'node:fs'
import * as disk from 'node:fs/promises'
import * as os from 'node:os'
import { basename } from 'node:path'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { writeBytes } from '@main/service/disk'
import { scratchFolder } from '../../support/scratch'

vi.mock('node:fs/promises', { spy: true })
vi.mock('node:os', { spy: true })
const realDisk = await vi.importActual('node:fs/promises')

let scratch
beforeEach(() => void (scratch = scratchFolder()))
afterEach(() => {
  vi.resetAllMocks()
  scratch.remove()
})

const failure = (code) => Object.assign(new Error(code), { code })
const names = () => readdirSync(scratch.path('.')).sort()

test.each(['EPERM', 'EBUSY', 'EACCES'])('a save outlasts a lock that gives %s for a moment', async (code) => {
  const path = scratch.write('mine', 'earlier')
  for (let count = 0; count < 4; count++) vi.mocked(disk.rename).mockRejectedValueOnce(failure(code))
  await writeBytes(path, 'later')
  expect([readFileSync(path, 'utf8'), names()]).toEqual(['later', ['mine']])
})

test('a failure that is no lock is reported at the first try', async () => {
  vi.mocked(disk.rename).mockRejectedValueOnce(failure('EIO'))
  await expect(writeBytes(scratch.path('mine'), 'text')).rejects.toThrow('The disk does not answer')
  expect(names()).toEqual([])
})

describe.skipIf(process.platform === 'win32')('permissions', () => {
  beforeEach(() => {
    const mask = process.umask(0o022)
    return () => process.umask(mask)
  })

  test.each(['664', '660', '600'])('a file of mode %s keeps it', async (mode) => {
    const path = scratch.write('ours', 'earlier')
    chmodSync(path, mode)
    await writeBytes(path, 'later')
    expect((statSync(path).mode & 0o777).toString(8)).toBe(mode)
  })

  test.skipIf(process.getuid?.() !== 0)('a file keeps its owner and group', async () => {
    const path = scratch.write('ours', 'earlier')
    chownSync(path, 4321, 8765)
    await writeBytes(path, 'later')
    expect(statSync(path)).toMatchObject({ uid: 4321, gid: 8765 })
  })

  test('a disk that has none still takes the file', async () => {
    const path = scratch.write('ours', 'earlier')
    const refuse = () => Promise.reject(failure('ENOTSUP'))
    vi.mocked(disk.open).mockImplementationOnce(async (...words) =>
      Object.assign(await realDisk.open(...words), { chmod: refuse, chown: refuse }),
    )
    await writeBytes(path, 'later')
    expect(readFileSync(path, 'utf8')).toBe('later')
  })
})

describe('temporary files', () => {
  const endedPid = spawnSync(process.execPath, ['--version']).pid
  const age = (name) => utimesSync(scratch.path(name), new Date(2020, 0), new Date(2020, 0))

  /** Starts a save as the given process, and stops it just before its rename. */
  async function unfinishedSave(pid) {
    const own = process.pid
    Object.defineProperty(process, 'pid', { value: pid })
    const draft = await new Promise((resolve) => {
      vi.mocked(disk.rename).mockImplementationOnce((path) => new Promise(() => resolve(basename(path))))
      void writeBytes(scratch.path('unfinished'), 'text')
    })
    Object.defineProperty(process, 'pid', { value: own })
    return draft
  }

  test('that a crash left are removed by the next save in their folder, and no other file is', async () => {
    const others = ['~$book.xlsx', '~0123456789ab.tmp', '~WRL0001.tmp']
    for (const name of others) scratch.write(name, '')
    await unfinishedSave(endedPid)
    names().forEach(age)
    await writeBytes(scratch.path('mine'), 'text')
    expect(names()).toEqual(['mine', ...others])
  })

  test('stay, however old, while their process runs or if another computer wrote them', async () => {
    const drafts = [await unfinishedSave(process.pid), await unfinishedSave(process.ppid)]
    vi.mocked(os.hostname).mockReturnValue('a colleague’s computer')
    drafts.push(await unfinishedSave(endedPid))
    vi.mocked(os.hostname).mockReset()
    drafts.forEach(age)
    await writeBytes(scratch.path('mine'), 'text')
    expect(names()).toEqual(['mine', ...drafts].sort())
  })

  test('stay while they are new, since a container may hide their process', async () => {
    const draft = await unfinishedSave(endedPid)
    await writeBytes(scratch.path('mine'), 'text')
    expect(names()).toEqual(['mine', draft])
  })
})
