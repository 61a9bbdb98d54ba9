import { InputError } from '../errors'
import { calendarDate, isWholeMonths, lastDayOf, periodOf } from '../import/model/calendar'
import type { CalendarDate, Frequency } from '../import/model/calendar'

export interface Period {
  from?: string
  to?: string
}

export function parseBound(text: string): CalendarDate | null {
  const parts = /^(\d{4})(?:-(\d\d?)(?:-(\d\d?))?)?$/.exec(text.trim())
  if (!parts) return null
  const [month, day] = parts.slice(2).map((part) => (part ? Number(part) : undefined))
  return calendarDate(Number(parts[1]), month, day)
}

/** Tests a day against inclusive bounds. Monthly and coarser rows are compared by period, not by day. */
export function withinPeriod({ from, to }: Period, frequency: Frequency): (day: number) => boolean {
  if (frequency === 'undated' && (from ?? to) !== undefined) {
    throw new InputError(
      'The data have no dates, so no period can be chosen. Clear the start (from) and the end (to).',
    )
  }
  const [start, end] = [from, to].map((text) => (text === undefined ? null : parseBound(text)))
  if (start && end && start.day > lastDayOf(end)) {
    throw new InputError(`The start (from) ${from} lies after the end (to) ${to}. Swap them.`)
  }
  const position = (day: number): number => (isWholeMonths(frequency) ? periodOf(day, frequency) : day)
  const first = start ? position(start.day) : -Infinity
  const last = end ? position(lastDayOf(end)) : Infinity
  return (day) => position(day) >= first && position(day) <= last
}

/** Whether two date ranges, as results print them, overlap. Ranges of undated rows are assumed to. */
export function overlaps(one: Required<Period>, other: Required<Period>): boolean {
  const endsBefore = (earlier: Required<Period>, later: Required<Period>): boolean => {
    const [end, start] = [parseBound(earlier.to), parseBound(later.from)]
    return end !== null && start !== null && lastDayOf(end) < start.day
  }
  return !endsBefore(one, other) && !endsBefore(other, one)
}
