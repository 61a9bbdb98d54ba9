// Narrows the data check's suspicions to the rows and series that one analysis uses.
import { periodOf, type Frequency } from '../../import/model/calendar'
import type { Correction } from '../corrections/schema'
import type { Series } from '../source'
import { byKind, MOST_NAMED, REMEDIES, suspicionsOf, type NamedSuspicion } from './suspicion'

/** The button that the app shows under a warning. */
export interface Remedy {
  label: string
  /** Each step applies to the data entry that holds its series. Without a correction, it only opens that entry. */
  steps: { series: string; correction?: Correction }[]
}

export function suspicionsBetween(
  series: readonly Series[],
  firstDay: number,
  lastDay: number,
  frequency: Frequency,
): NamedSuspicion[][] {
  const [first, last] = [firstDay, lastDay].map((day) => periodOf(day, frequency))
  return byKind(
    series
      .flatMap((one) => suspicionsOf(one, one.file))
      .filter(({ from, to }) => periodOf(from, frequency) <= last && periodOf(to, frequency) >= first),
  )
}

/** Offers a one-click correction only if the warning lists every case that it would change. */
export function remedyFor(group: readonly NamedSuspicion[]): Remedy {
  const [{ kind, series }] = group
  const { label } = REMEDIES[kind]
  if (!label || group.length > MOST_NAMED || group.some(({ correction }) => !correction))
    return { label: 'Look at the data', steps: [{ series }] }
  return {
    label,
    steps: group.map(({ series, correction }) => ({ series, correction })),
  }
}

export const correctionsOf = ({ file, corrections = [] }: Series): string[] =>
  corrections.map((words) => `In ${file}, ${words}.`)

/** Empty fields are omitted, so a result on clean data has neither. */
export function dataCheckSummary(corrected: readonly string[], remedies: Remedy[]) {
  return {
    ...(corrected.length > 0 && { corrected: [...new Set(corrected)] }),
    ...(remedies.length > 0 && { remedies }),
  }
}
