import { InputError } from '../../errors'
import { range } from '../../numeric'
import { countOf, formatCount } from '../../text'
import type { RollingOptions } from './options'

export type WindowRows = [start: number, end: number]

/** More would make a result too large to save or to read. */
const MOST = { windows: 10_000, tests: 250_000 }

/** The first window starts on the first row. Rows after the last whole window are in none. */
export function windowRowsOf({ window, step }: RollingOptions, rows: number, claims: number): WindowRows[] {
  if (window > rows) {
    throw new InputError(
      `A window (rolling.window) of ${formatCount(window)} rows is longer than the ${formatCount(rows)} that there are. Choose a shorter window, or a longer period.`,
    )
  }
  const count = Math.floor((rows - window) / step) + 1
  const most = Math.max(2, Math.min(MOST.windows, Math.floor(MOST.tests / claims)))
  if (count > most) {
    throw new InputError(
      `${countOf(count, 'window')} are too many: with ${countOf(claims, 'test')} in each, the most is ${formatCount(most)}. Raise the step (rolling.step) to ${Math.floor((rows - window) / most) + 1} or more.`,
    )
  }
  return range(count).map((index) => [index * step, index * step + window])
}
