import { afterEach, expect, test, vi } from 'vitest'
import { withProgressLine } from '@main/cli/progressLine'

afterEach(() => void (vi.useRealTimers(), vi.restoreAllMocks()))

async function linesLoggedBy(work) {
  vi.useFakeTimers({ toFake: ['performance', 'setInterval', 'clearInterval'] })
  const printed = vi.spyOn(console, 'error').mockImplementation(() => undefined)
  await withProgressLine('Analysis 1', async (report) => work(report))
  return printed.mock.calls.flat()
}

test('a long run prints its estimate, and then its stage or share with the time left', async () => {
  const lines = await linesLoggedBy((report) => {
    report(0, undefined, { estimate: { seconds: 600, costliest: 'Draws cost most.' }, secondsLeft: 600 })
    report(0, undefined, { stage: 'Solving the sample', secondsLeft: 600 })
    vi.advanceTimersByTime(40_000)
    report(0.5, undefined, { secondsLeft: 80 })
    vi.advanceTimersByTime(20_000)
  })
  expect(lines).toEqual([
    'Analysis 1: It will take roughly 10 minutes. Draws cost most.',
    'Analysis 1: Solving the sample… about 10 minutes left',
    'Analysis 1: 50%… about 60 seconds left',
  ])
})

test('a short run prints nothing', async () => {
  expect(await linesLoggedBy((report) => report(0, undefined, { estimate: { seconds: 2 } }))).toEqual([])
})
