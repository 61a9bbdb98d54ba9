import { randomUUID } from 'node:crypto'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import * as disk from 'node:fs/promises'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { ProjectStore } from '@main/project/projectStore'
import { csvOf, normals } from '../../support/data'
import { scratchFolder } from '../../support/scratch'
import { workbenchInThisThread } from '../../support/service'

vi.mock('node:fs/promises', { spy: true })
afterEach(() => vi.resetAllMocks())
const realDisk = await vi.importActual('node:fs/promises')

const failure = (code) => Object.assign(new Error(code), { code })

/** The next file takes half of its bytes, and then the disk is full. */
const fillDisk = () =>
  vi.mocked(disk.open).mockImplementationOnce(async (...words) => {
    const file = await realDisk.open(...words)
    const writeFile = (bytes) =>
      file
        .write(Buffer.from(bytes).subarray(0, bytes.length / 2))
        .then(() => Promise.reject(failure('ENOSPC')))
    return { writeFile, close: () => file.close() }
  })
const lockFile = () => vi.mocked(disk.rename).mockRejectedValue(failure('EBUSY'))

async function desk() {
  const scratch = scratchFolder()
  onTestFinished(scratch.remove)
  const choosePath = vi.fn(async (name) => scratch.path(name))
  const start = () =>
    new ProjectStore(workbenchInThisThread().workbench, scratch.path('profile'), { choosePath })
  const [projects, page] = [start(), randomUUID()]
  const source = scratch.write('funds.csv', csvOf({ A: normals(1, 40, 0, 4) }))
  const held = await projects.read(projects.places.add(source))
  const workOf = (note) => ({ data: [held], analyses: [{ kind: 'describe', series: ['A'], note }] })
  return {
    ...{ scratch, choosePath, start, projects, page, source, held },
    save: (note, home) => projects.save({ work: workOf(note), name: 'mine', home, asks: false }),
    track: (note, unsaved) => projects.track({ page, work: workOf(note), hashes: [held.sha256], unsaved }),
  }
}

test.each([
  ['a full disk', fillDisk, /mine.dominance cannot be written. The disk is full/],
  ['a locked file', lockFile, /mine.dominance cannot be written. Another program, such as Excel, holds it/],
])(
  '%s gives a message, leaves the earlier file whole, and lets the next save through',
  async (_, fault, message) => {
    const { scratch, save } = await desk()
    const { home } = await save('first')
    const before = readFileSync(scratch.path('mine.dominance'))
    fault()
    await expect(save('second', home)).rejects.toThrow(message)
    expect(readFileSync(scratch.path('mine.dominance'))).toEqual(before)
    expect(readdirSync(scratch.path('.')).sort()).toEqual(['funds.csv', 'mine.dominance', 'profile'])
    vi.mocked(disk.rename).mockReset()
    await save('second', home)
    expect(readFileSync(scratch.path('mine.dominance'))).not.toEqual(before)
  },
)

test('saves in place without asking, unless someone else has changed the file', async () => {
  const { scratch, save, choosePath, start } = await desk()
  const { home } = await save('second', (await save('first')).home)
  expect(choosePath).toHaveBeenCalledTimes(1)
  scratch.write('mine.dominance', 'a colleague’s work')
  choosePath.mockResolvedValueOnce(undefined)
  expect(await save('third', home)).toBeNull()
  expect(readFileSync(scratch.path('mine.dominance'), 'utf8')).toBe('a colleague’s work')
  expect(start().recent()).toMatchObject([{ file: 'mine.dominance' }])
})

test('never writes over a source of the open work', async () => {
  const { projects, source, track } = await desk()
  await track('any')
  await expect(projects.write(source, Uint8Array.of(1))).rejects.toThrow('never overwritten')
})

test('an autosave that fails leaves the one before, and saving removes it', async () => {
  const { track, start, page } = await desk()
  await track('first', { name: 'mine' })
  fillDisk()
  await expect(track('second', { name: 'mine' })).rejects.toThrow('The disk is full')
  const { recovery } = start()
  expect(await recovery.list()).toMatchObject([{ page, name: 'mine' }])
  expect((await recovery.read(page)).work.analyses).toMatchObject([{ note: 'first' }])
  await track('second')
  expect(await recovery.list()).toEqual([])
})

test('notices other content in a source, also after a restart, but not a mere touch', async () => {
  const { source, held, start } = await desk()
  const { sources } = start()
  writeFileSync(source, readFileSync(source))
  expect(await sources.changes([held])).toEqual([])
  writeFileSync(source, 'other')
  expect(await sources.changes([held])).toMatchObject([{ ...held, path: source }])
})

test('on another computer it looks for a source beside the project, and nowhere else', async () => {
  const { scratch, projects, source } = await desk()
  const unknown = { file: source, sha256: '0'.repeat(64) }
  expect(
    await projects.sources.changes([unknown], projects.places.add(scratch.path('elsewhere/a.dominance'))),
  ).toEqual([])
  expect(
    await projects.sources.changes([unknown], projects.places.add(scratch.path('a.dominance'))),
  ).toMatchObject([{ path: source }])
})
