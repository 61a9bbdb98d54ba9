import { GOLDEN_SHARE, median } from '@core/numeric'

/** A case is repeated until it has run this long, or this often. */
const ENOUGH = { seconds: 3, runs: 41 }
const WARMING_SECONDS = 1

export async function secondsOf(work: () => unknown): Promise<number> {
  const start = performance.now()
  await work()
  return (performance.now() - start) / 1000
}

/** The median of several runs, after a second of runs that only warm up. A long run is its own warm-up. */
export async function medianSeconds(work: () => unknown): Promise<number> {
  const times: number[] = []
  for (let spent = 0; spent < WARMING_SECONDS + ENOUGH.seconds && times.length < ENOUGH.runs;) {
    const seconds = await secondsOf(work)
    if (spent >= WARMING_SECONDS || seconds > ENOUGH.seconds) times.push(seconds)
    spent += seconds
  }
  return median(times)
}

export interface Timing {
  /** On two threads. */
  seconds: number
  oneThreadSeconds?: number
}

/** What all the pieces of a baseline take. */
export interface Projection {
  seconds: number
  done: number
  total: number
  /** A piece was stopped by the cap, so the true time is longer. */
  isFloor: boolean
}

export type Piece = (index: number) => { seconds: number; wasCapped?: boolean }

export const timed =
  (work: (index: number) => unknown): Piece =>
  (index) => {
    const start = performance.now()
    work(index)
    return { seconds: (performance.now() - start) / 1000 }
  }

/** Runs pieces until the cap, evenly spread over all of them, and projects the rest from their mean. */
export function project(total: number, capSeconds: number, piece: Piece): Projection {
  let stride = Math.ceil(total * GOLDEN_SHARE)
  while (commonDivisor(stride, total) > 1) stride++
  let [spent, done, isFloor] = [0, 0, false]
  while (done < total && spent < capSeconds) {
    const { seconds, wasCapped = false } = piece((++done * stride) % total)
    spent += seconds
    isFloor ||= wasCapped
  }
  return { seconds: (spent / done) * total, done, total, isFloor }
}

export const repeated = (once: Projection, times: number): Projection => ({
  ...once,
  seconds: once.seconds * times,
  total: once.total * times,
})

const commonDivisor = (one: number, other: number): number =>
  other === 0 ? one : commonDivisor(other, one % other)
