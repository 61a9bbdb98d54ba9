// The benchmark prints these beside each time. They never reach docs/performance.md.
import { duration, rounded } from './figures'
import type { Projection, Timing } from './timing'

const USUAL_THREAD_GAIN = 1.7

export const verdict = (target: string, isMet: boolean): string => `${target}: ${isMet ? 'met' : 'MISSED'}`

export const timeVerdict = (seconds: number, most: number): string =>
  verdict(`at most ${duration(most)}`, seconds <= most)

export interface Targets {
  /** The most seconds on two threads. */
  target: number
  /** The least speed-up over the baseline. */
  speedUp?: number
  /** The least gain from the second thread. */
  threadGain?: number
}

export function caseVerdicts(
  { target, speedUp, threadGain = USUAL_THREAD_GAIN }: Targets,
  { seconds, oneThreadSeconds }: Timing,
  baseline: Projection,
): string[] {
  const verdicts = [timeVerdict(seconds, target)]
  if (speedUp)
    verdicts.push(verdict(`speed-up at least ${rounded(speedUp)}×`, baseline.seconds >= speedUp * seconds))
  if (oneThreadSeconds !== undefined) {
    const gain = oneThreadSeconds / seconds
    const wanted = `gain from the second thread (${gain.toFixed(2)}×) at least ${threadGain}×`
    verdicts.push(verdict(wanted, gain >= threadGain))
  }
  return verdicts
}
