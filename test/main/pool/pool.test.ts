import { afterAll, expect, test } from 'vitest'
import { CancelledError, InputError } from '@core/errors'
import { Pool } from '@main/pool/pool'
import { scratchFolder } from '../../support/scratch'

const scratch = scratchFolder()
const worker = scratch.write(
  'worker.cjs',
  `module.exports = ({ name, input }) => {
    if (name === 'die') process.exit(1)
    if (name === 'thread') return { value: require('node:worker_threads').threadId }
    if (name === 'refuse') return { failure: { kind: 'input', message: 'Mend it.' } }
    Atomics.add(input, 0, 1)
    while (name === 'spin');
    return { value: 'done' }
  }`,
)
const pool = new Pool(worker, 1)
const counter = () => new Int32Array(new SharedArrayBuffer(4))
afterAll(() => pool.close().then(scratch.remove))

test('cancelling stops a task that would never end, starts no waiting one, and leaves the pool usable', async () => {
  const [cancel, started] = [new AbortController(), counter()]
  const run = pool.runner(cancel.signal)
  const outcomes = Promise.allSettled([run({ name: 'spin' }, started), run({ name: 'count' }, started)])
  await expect.poll(() => started[0], { timeout: 30_000 }).toBe(1)
  cancel.abort()
  expect((await outcomes).map(({ reason }) => reason)).toEqual([
    expect.any(CancelledError),
    expect.any(CancelledError),
  ])
  expect(await pool.runner()({ name: 'count' }, counter())).toBe('done')
  expect(started[0]).toBe(1)
})

test('a thread that dies fails its own task only', async () => {
  await expect(pool.runner()({ name: 'die' })).rejects.toThrow(/exited/)
  expect(await pool.runner()({ name: 'count' }, counter())).toBe('done')
})

test('an input error keeps its kind across threads', async () => {
  await expect(pool.runner()({ name: 'refuse' })).rejects.toThrow(InputError)
})

test('each bulky task gets a thread of its own, and can be cancelled there', async () => {
  const threadOf = (isBulky) => pool.runner()({ name: 'thread', isBulky: () => isBulky })
  const threads = [await threadOf(false), await threadOf(true), await threadOf(true), await threadOf(false)]
  expect(new Set(threads).size).toBe(3)
  expect(threads[3]).toBe(threads[0])

  const [cancel, started] = [new AbortController(), counter()]
  const spinning = pool.runner(cancel.signal)({ name: 'spin', isBulky: () => true }, started)
  await expect.poll(() => started[0], { timeout: 30_000 }).toBe(1)
  cancel.abort()
  await expect(spinning).rejects.toThrow(CancelledError)
  expect(await threadOf(false)).toBe(threads[0])
})

test('threads that cannot start fail each task rather than leave it waiting, and the pool recovers', async () => {
  const path = scratch.write('mended.cjs', 'throw new Error("It cannot load")')
  const broken = new Pool(path, 2)
  for (let attempt = 0; attempt < 4; attempt++)
    await expect(broken.runner()({ name: 'any' })).rejects.toThrow(/thread stopped.*It cannot load/)
  scratch.write('mended.cjs', 'module.exports = () => ({ value: "done" })')
  await expect.poll(() => broken.runner()({ name: 'any' }).catch(String), { timeout: 30_000 }).toBe('done')
  await broken.close()
})

test('a closed pool starts no thread for a late task', async () => {
  const [closed, started] = [new Pool(worker, 1), counter()]
  await closed.close()
  await expect(closed.runner()({ name: 'count' }, started)).rejects.toThrow(CancelledError)
  expect(started[0]).toBe(0)
})
