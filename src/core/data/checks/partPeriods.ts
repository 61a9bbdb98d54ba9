// Finds a first or last row that covers only part of a period, such as the current month in a download. Its
// gap to the next row must be short while the four neighbouring gaps are not.
import {
  boundsOfPeriod,
  formatDay,
  gapsBetween,
  periodOf,
  type Frequency,
  type Timeline,
} from '../../import/model/calendar'
import { countOf } from '../../text'
import type { CheckedSeries } from './checkedSeries'
import type { Suspicion } from './suspicion'

/** A period of at most this many days is incomplete. The limits leave room for holidays at a period's end. */
const SHORT_PERIODS: Partial<Record<Frequency, [days: number, period: string]>> = {
  weekly: [5, 'week'],
  monthly: [25, 'month'],
  quarterly: [83, 'quarter'],
  annual: [350, 'year'],
}

export function partPeriodsIn({ column, timeline, returns }: CheckedSeries): Suspicion[] {
  const { days, frequency, precision } = timeline
  const [longest, period] = SHORT_PERIODS[frequency] ?? []
  if (longest === undefined || precision !== 'day' || days.length < 6) return []
  const gaps = gapsBetween(days)
  const last = days.length - 1
  const isShort = (gap: number, others: Int32Array): boolean =>
    gap <= longest && others.every((other) => other > longest)
  const suspect = (row: number, edge: string, length: number, place: string): Suspicion[] => {
    const [date, touched] = [formatDay(days[row], timeline), Math.max(1, row)]
    if (Number.isNaN(returns[touched])) return []
    const finding = `${edge} with part of a ${period}: ${date} is only ${countOf(length, 'day')} ${place}`
    return [
      {
        kind: 'partPeriod',
        from: days[touched],
        to: days[touched],
        finding,
        correction: { action: 'leaveOut', date },
      },
    ]
  }
  const begun = daysBegun(timeline)
  return [
    ...(isShort(gaps[last - 1], gaps.subarray(-5, -1))
      ? suspect(last, 'ends', gaps[last - 1], 'after the row before')
      : []),
    ...(begun > 1 && begun <= longest ? suspect(last, 'ends', begun, 'into it') : []),
    ...(column.unit === 'price' && isShort(gaps[0], gaps.subarray(1, 5))
      ? suspect(0, 'starts', gaps[0], 'before the next row')
      : []),
  ]
}

/**
 * How many days of its period the last row covers, in tables like Yahoo's, which date each whole month by its
 * first day and the current month by the day of the download. It is 0 for other tables.
 */
function daysBegun({ days, frequency }: Timeline): number {
  const daysInto = (day: number): number => day + 1 - boundsOfPeriod(periodOf(day, frequency), frequency)[0]
  const isDatedByStart = frequency !== 'weekly' && days.subarray(-13, -1).every((day) => daysInto(day) === 1)
  return isDatedByStart ? daysInto(days[days.length - 1]) : 0
}
