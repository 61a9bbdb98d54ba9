// What a user is told about the time that a run takes.
import { countOf } from './text'

export interface Estimate {
  seconds: number
  /** A sentence that names the setting that costs most, and the time without it. */
  costliest?: string
}

/** What is known of a run besides the share of it that is done. */
export interface RunStatus {
  /** The work in hand, while it is of a kind that does not advance the share. */
  stage?: string
  secondsLeft?: number
  /** It comes once, before the work starts. */
  estimate?: Estimate
}

/** The app starts no longer run than this unless it is asked to. */
export const LONG_RUN_SECONDS = 60

/** Each unit is used until it would count this many. */
const UNITS = [
  { name: 'second', seconds: 1, below: 90 },
  { name: 'minute', seconds: 60, below: 90 },
  { name: 'hour', seconds: 3600, below: 48 },
  { name: 'day', seconds: 86_400, below: Infinity },
]

export function durationInWords(exactSeconds: number): string {
  const seconds = Math.max(1, Math.round(exactSeconds))
  const unit = UNITS.find((one) => Math.round(seconds / one.seconds) < one.below) ?? UNITS[0]
  return countOf(Number(Math.round(seconds / unit.seconds).toPrecision(2)), unit.name)
}

export const estimateInWords = ({ seconds, costliest }: Estimate): string =>
  [`It will take roughly ${durationInWords(seconds)}.`, costliest ?? []].flat().join(' ')

/** A shorter run needs no word on time. */
const QUIET_SECONDS = 2

/** `sinceStatus` and `sinceStart` are seconds. Once the time left has run out, the time so far shows that work goes on. */
export function statusInWords(
  { stage = 'Running', secondsLeft = 0 }: RunStatus,
  sinceStatus: number,
  sinceStart: number,
): string {
  const left = secondsLeft - sinceStatus
  if (Math.max(left, sinceStart) < QUIET_SECONDS) return `${stage}…`
  return `${stage}… ${left >= 1 ? `about ${durationInWords(left)} left` : `${durationInWords(sinceStart)} so far`}`
}
