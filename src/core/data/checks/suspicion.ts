// A suspicion is a possible fault that the data check has found. Those of one kind are merged into one
// warning.
import { listOf, quote } from '../../text'
import type { Correction } from '../corrections/schema'

/** For each kind, the advice in the warning and the label of the button that applies the correction. */
const BY_KIND = {
  nonPositive: {
    advice:
      'A price must be above zero. Treat such cells as missing, mend them, or change the unit (values).',
    label: 'Treat those prices as missing',
  },
  quotedRate: {
    advice: 'If it is quoted for a year, as most rates are, set its unit (values) to a yearly rate.',
  },
  break: {
    advice: 'The earlier rows may stand under the wrong headings. Start at that date, or mend the file.',
    label: 'Start at that date',
  },
  split: {
    advice: 'If that is the cause, the jump is no return: adjust for it.',
    label: 'Adjust for the jump',
  },
  beforeLaunch: {
    advice: 'If it did not exist yet, that hides its risk: treat those rows as missing.',
    label: 'Treat the first rows as missing',
  },
  frozen: {
    advice: 'If it was suspended or had ended, that hides its risk: treat those rows as missing.',
    label: 'Treat the frozen rows as missing',
  },
  partPeriod: {
    advice: 'Its return counts as a whole period’s. Leave out that row.',
    label: 'Leave out that row',
  },
  dividends: {
    advice:
      'Without them its returns are too low. Use prices that are adjusted for dividends, or total returns.',
    label: 'Use the adjusted prices',
  },
}

export const REMEDIES: Record<keyof typeof BY_KIND, { advice: string; label?: string }> = BY_KIND

export interface Suspicion {
  kind: keyof typeof REMEDIES
  /** The first and the last day of the returns that it touches. */
  from: number
  to: number
  /** What was seen, with its date. It is printed after the series' name, or the file's for a whole table. */
  finding: string
  /** Absent if the fault cannot be corrected automatically. */
  correction?: Correction
  /** The correction that dismisses the warning. Absent if the data cannot be right as they are. */
  confirmation?: Correction
}

/** A suspicion under the names by which the user knows its series. */
export interface NamedSuspicion extends Suspicion {
  series: string
  file: string
}

export const suspicionsOf = (
  { name, suspicions = [] }: { name: string; suspicions?: readonly Suspicion[] },
  file: string,
): NamedSuspicion[] => suspicions.map((suspicion) => ({ ...suspicion, series: name, file }))

/** The most cases that one warning describes in full. */
export const MOST_NAMED = 3

export const concernsTable = ({ kind }: Suspicion): boolean => kind === 'partPeriod' || kind === 'break'

const findingOf = (one: NamedSuspicion): string =>
  `${concernsTable(one) ? one.file : quote(one.series)} ${one.finding}`

/** Groups suspicions by kind, in the order of `REMEDIES`. One that several series share is listed once. */
export function byKind(all: readonly NamedSuspicion[]): NamedSuspicion[][] {
  const distinct = [...new Map(all.map((one) => [one.file + findingOf(one), one])).values()]
  return Object.keys(REMEDIES)
    .map((kind) => distinct.filter((one) => one.kind === kind))
    .filter((group) => group.length > 0)
}

/** The warning for a group of suspicions of one kind. */
export function warningOf(group: readonly NamedSuspicion[], mostNamed = MOST_NAMED): string {
  const rest = group.slice(mostNamed)
  const others = listOf([...new Set(rest.map(({ series }) => quote(series)))], 3)
  const findings = [
    ...group.slice(0, mostNamed).map(findingOf),
    ...(rest.length > 0
      ? [`there ${rest.length === 1 ? 'is 1 more case' : `are ${rest.length} more cases`}, in ${others}`]
      : []),
  ]
  return `${findings.join('; ')}. ${REMEDIES[group[0].kind].advice}`
}
