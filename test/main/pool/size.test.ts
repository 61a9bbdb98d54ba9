import * as os from 'node:os'
import { afterEach, expect, test, vi } from 'vitest'
import { Pool } from '@main/pool/pool'

vi.mock('node:os', { spy: true })
vi.mock('@main/pool/threads')
afterEach(() => vi.restoreAllMocks())

const GB = 2 ** 30

function computer(cores, gigabytes, container = 0) {
  vi.mocked(os.availableParallelism).mockReturnValue(cores)
  vi.mocked(os.totalmem).mockReturnValue(gigabytes * GB)
  vi.spyOn(process, 'constrainedMemory').mockReturnValue(container * GB)
}

test.each([
  { cores: 8, gigabytes: 16, threads: 8 },
  { cores: 48, gigabytes: 8, threads: 16 },
  { cores: 48, gigabytes: 256, container: 2, threads: 4 },
  { cores: 4, gigabytes: 0.25, threads: 1 },
  { cores: 384, gigabytes: 1024, threads: 256 },
])('$cores cores and $gigabytes GB get $threads threads', ({ cores, gigabytes, container, threads }) => {
  computer(cores, gigabytes, container)
  expect(new Pool('').threads).toBe(threads)
})

test('a size that is asked for is not capped', () => {
  computer(2, 1)
  expect(new Pool('', 48).threads).toBe(48)
})
