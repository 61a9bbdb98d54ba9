import { countOf } from '../../text'
import type { SampleResult } from '../analysis'
import type { RollingFields } from './rollingTest'

/** Warnings that differ only in their numbers are of one kind. */
const kindOf = (warning: string): string => warning.replace(/[−-]?\d[\d.,-]*/g, '#')

/** One warning for each kind that occurs in the windows but not in the whole period. */
export function windowWarnings(
  whole: SampleResult,
  windows: readonly SampleResult[],
  skipped: Required<RollingFields<unknown>>['skippedWindows'],
): string[] {
  const known = new Set(whole.warnings.map(kindOf))
  const kinds = new Map<string, { first: SampleResult; warning: string; count: number }>()
  for (const window of windows) {
    for (const [kind, warning] of new Map(window.warnings.map((text) => [kindOf(text), text]))) {
      if (known.has(kind)) continue
      const found = kinds.get(kind) ?? { first: window, warning, count: 0 }
      kinds.set(kind, { ...found, count: found.count + 1 })
    }
  }
  return [
    ...skipped
      .slice(0, 1)
      .map(
        ({ from, to, reason }) =>
          `Left out ${countOf(skipped.length, 'window')} on which the test cannot run. In the first, ${from} to ${to}: ${reason}`,
      ),
    ...[...kinds.values()].map(
      ({ first, warning, count }) =>
        `In ${countOf(count, 'window')}, first ${first.from} to ${first.to}: ${warning}`,
    ),
  ]
}
