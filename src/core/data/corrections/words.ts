import { quote } from '../../text'
import type { Correction } from './schema'

/** Undefined for a correction that concerns the whole table. */
export const columnOf = (correction: Correction): string | undefined =>
  'column' in correction ? correction.column : undefined

/** For the report. `name` is what the study calls the column. */
export function correctionInWords(correction: Correction, name = columnOf(correction) ?? ''): string {
  const subject = quote(name)
  switch (correction.action) {
    case 'split':
      return `${subject} is adjusted for ${splitInWords(correction.ratio)} on ${correction.date}`
    case 'missing':
      return `${subject} counts as missing from ${correction.from} to ${correction.to}`
    case 'positiveOnly':
      return `prices of ${subject} that are zero or negative count as missing`
    case 'replace':
      return `${subject} is taken from the column ${quote(correction.by)}`
    case 'leaveOut':
      return `the row of ${correction.date} is left out`
    case 'startAt':
      return `the rows before ${correction.date} are left out`
    case 'confirm':
      return `${correction.column === undefined ? 'the table' : subject} was queried at ${correction.date} and confirmed as right`
  }
}

export function splitInWords(ratio: number): string {
  const rounded = (value: number): number => Number(value.toPrecision(6))
  if (rounded(ratio) === 100) return 'a change from pence to pounds (or cents to dollars)'
  if (rounded(ratio) === 0.01) return 'a change from pounds to pence (or dollars to cents)'
  if (ratio === 1.5) return 'a 3-for-2 split'
  return ratio >= 1 ? `a ${rounded(ratio)}-for-1 split` : `a 1-for-${rounded(1 / ratio)} reverse split`
}
