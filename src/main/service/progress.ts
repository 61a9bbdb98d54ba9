import type { Document } from '@core/document/model'
import type { RunContext } from '@core/task'
import type { OnProgress } from './contract'

const PAUSE_MILLISECONDS = 400
/**
 * The main thread must stay free to feed the pool, so the pause after a partial result is at least this many times
 * as long as that result took to present.
 */
const REST_PER_WORK = 20

/** A run that ends within the first pause shows nothing but its final result. The same `soFar` is shown only once. */
export function progressTo(
  onProgress: OnProgress | undefined,
  present: (soFar: object) => Document,
): RunContext['progress'] {
  let nextAt = performance.now() + PAUSE_MILLISECONDS
  let shown: unknown
  return (share, soFar) => {
    const now = performance.now()
    if (!onProgress || !soFar || soFar === shown || share === 1 || now < nextAt) return onProgress?.(share)
    shown = soFar
    onProgress(share, present(soFar()))
    nextAt = now + Math.max(PAUSE_MILLISECONDS, REST_PER_WORK * (performance.now() - now))
  }
}
