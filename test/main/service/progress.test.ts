import { afterEach, expect, test, vi } from 'vitest'
import { progressTo } from '@main/service/progress'

afterEach(() => void vi.useRealTimers())

test('passes on every share, and a partial result only now and then', () => {
  vi.useFakeTimers({ toFake: ['performance'] })
  const seen = []
  const progress = progressTo(
    (share, soFar) => seen.push([share, soFar?.title]),
    ({ done }) => ({ title: `${done} done` }),
  )
  for (const done of [1, 2, 3, 4, 5, 6]) {
    vi.advanceTimersByTime(250)
    progress(done / 6, () => ({ done }))
  }
  expect(seen.map(([share]) => share * 6)).toEqual([1, 2, 3, 4, 5, 6])
  expect(seen.flatMap(([, title]) => title ?? [])).toEqual(['2 done', '4 done'])
})

test('a partial result that does not change is presented once', () => {
  vi.useFakeTimers({ toFake: ['performance'] })
  const shownAt = []
  const progress = progressTo(
    (share, soFar) => soFar && shownAt.push(share * 8),
    (soFar) => soFar,
  )
  const soFar = () => ({ title: 'The sample' })
  for (const done of [1, 2, 3, 4, 5, 6]) {
    vi.advanceTimersByTime(250)
    progress(done / 8, soFar)
  }
  expect(shownAt).toEqual([2])
})
