import { verdictsOf } from '@core/document/model'
import { estimateInWords, statusInWords, type RunStatus } from '@core/waiting'
import type { OnProgress } from '../service/contract'

/** The least seconds from one line to the next: with the results so far, and with the time left for a log. */
const PAUSE = { results: 5, timeLeft: 30 }
/** The estimate of a shorter run is not printed. */
const NOTICED_SECONDS = 10

const now = (): number => performance.now() / 1000

/**
 * Shows the progress of `work` on standard error. A terminal gets one line that overwrites itself, and a log gets a
 * line now and then.
 */
export async function withProgressLine<Value>(
  label: string,
  work: (onProgress: OnProgress) => Promise<Value>,
  stage?: string,
): Promise<Value> {
  const { isTTY, columns = 80 } = process.stderr
  const startedAt = now()
  const printedAt = { results: startedAt, timeLeft: startedAt }
  let latest: RunStatus & { share: number; at: number } = { stage, share: 0, at: startedAt }

  // A line that wraps could not be overwritten.
  const overwrite = (text: string): void =>
    void (isTTY && process.stderr.write(`\r\x1b[K${text.slice(0, columns - 1)}`))
  function print(text: string): void {
    overwrite('')
    console.error(`${label}: ${text}`)
  }
  function printIfDue(kind: keyof typeof PAUSE, text: string): void {
    if (now() - printedAt[kind] < PAUSE[kind]) return
    printedAt[kind] = now()
    print(text)
  }
  function refresh(): void {
    const stage = latest.stage ?? `${Math.floor(latest.share * 100)}%`
    const text = statusInWords({ ...latest, stage }, now() - latest.at, now() - startedAt)
    if (isTTY) overwrite(`${label}: ${text}`)
    else printIfDue('timeLeft', text)
  }

  const timer = setInterval(refresh, 1000)
  try {
    return await work((share, soFar, { estimate, ...status } = {}) => {
      latest = { ...status, share, at: now() }
      if (estimate && estimate.seconds >= NOTICED_SECONDS) print(estimateInWords(estimate))
      const verdict = soFar && verdictsOf(soFar).at(-1)
      if (verdict) printIfDue('results', `${verdict.sentence} ${verdict.detail}`)
      refresh()
    })
  } finally {
    clearInterval(timer)
    overwrite('')
  }
}
