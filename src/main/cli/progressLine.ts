import { verdictsOf } from '@core/document/model'
import type { OnProgress } from '../service/contract'

/** A long run prints a line with its results so far at most this often. */
const PAUSE_MILLISECONDS = 5000

/** Shows progress on standard error. Only a terminal gets the percentage, which overwrites itself. */
export function progressLine(label: string): { show: OnProgress; clear: () => void } {
  const overwrite = (text: string): void =>
    void (process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`))
  let printedAt = performance.now()
  return {
    show(share, soFar) {
      const verdict = soFar && verdictsOf(soFar).at(-1)
      if (verdict && performance.now() - printedAt >= PAUSE_MILLISECONDS) {
        printedAt = performance.now()
        overwrite('')
        console.error(`${label}: ${verdict.sentence} ${verdict.detail}`)
      }
      overwrite(`${label}: ${Math.floor(share * 100)}%`)
    },
    clear: () => overwrite(''),
  }
}
