import { extent, indicesWhere, median, range } from '../../numeric'

/** How much of a date a file gives. */
export type Precision = 'year' | 'month' | 'day'

/** `day` counts from 1970-01-01, without time zones. A year or a month is held as its first day. */
export interface CalendarDate {
  day: number
  precision: Precision
}

export type Frequency = 'daily' | 'weekly' | 'monthly' | 'quarterly' | 'annual' | 'irregular' | 'undated'

export const MILLISECONDS_PER_DAY = 86_400_000

const TYPICAL_GAPS: [Frequency, shortest: number, longest: number][] = [
  ['daily', 1, 4],
  ['weekly', 6, 8],
  ['monthly', 28, 33],
  ['quarterly', 88, 94],
  ['annual', 360, 370],
]

/** Irregular and undated rows count as months when a heuristic needs a yearly figure. */
export const PERIODS_PER_YEAR: Record<Frequency, number> = {
  daily: 252,
  weekly: 52,
  monthly: 12,
  quarterly: 4,
  annual: 1,
  irregular: 12,
  undated: 12,
}

/** Separates series that trade every day (2 rows in 7 at weekends) from Sunday-to-Thursday markets (1 in 5). */
const LEAST_WEEKEND_SHARE = 0.24

/** The factor that annualises reported figures on these rows. It is 1 for irregular or undated rows. */
export function periodsPerYearOn({ days, frequency }: Timeline, rows: Int32Array): number {
  if (frequency === 'undated' || frequency === 'irregular') return 1
  if (frequency !== 'daily') return PERIODS_PER_YEAR[frequency]
  const weekend = indicesWhere(rows.length, (at) => isWeekend(days[rows[at]]))
  return weekend.length >= LEAST_WEEKEND_SHARE * rows.length ? 365 : PERIODS_PER_YEAR.daily
}

const toUtc = (day: number): Date => new Date(day * MILLISECONDS_PER_DAY)

/** Null for a date that does not exist, such as 30 February. */
export function calendarDate(year: number, month?: number, dayOfMonth?: number): CalendarDate | null {
  const date = new Date(Date.UTC(year, (month ?? 1) - 1, dayOfMonth ?? 1))
  if (date.getUTCFullYear() !== year || date.getUTCMonth() !== (month ?? 1) - 1) return null
  const precision = dayOfMonth !== undefined ? 'day' : month !== undefined ? 'month' : 'year'
  return { day: date.getTime() / MILLISECONDS_PER_DAY, precision }
}

export function lastDayOf({ day, precision }: CalendarDate): number {
  if (precision === 'day') return day
  const date = toUtc(day)
  const months = precision === 'year' ? 12 : 1
  return Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + months, 0) / MILLISECONDS_PER_DAY
}

/** Numbers the periods consecutively, so that the first and the last day of a month get one number. */
export function periodOf(day: number, frequency: Frequency): number {
  // Day −3 was a Monday.
  if (frequency === 'weekly') return Math.floor((day + 3) / 7)
  if (!isWholeMonths(frequency)) return day
  const date = toUtc(day)
  return Math.floor(((date.getUTCFullYear() * 12 + date.getUTCMonth()) * PERIODS_PER_YEAR[frequency]) / 12)
}

export const isWholeMonths = (frequency: Frequency): boolean =>
  frequency === 'monthly' || frequency === 'quarterly' || frequency === 'annual'

/** Whether each row stands for its own day, rather than for a week or a longer period. */
export const isByDay = ({ frequency }: Pick<Timeline, 'frequency'>): boolean =>
  frequency === 'daily' || frequency === 'irregular'

export const gapsBetween = (days: Int32Array): Int32Array => days.slice(1).map((day, row) => day - days[row])

/** Counts the steps between dates that go against the majority's direction. It is 0 for sorted dates. */
export function reversalsIn(days: Int32Array): number {
  const gaps = gapsBetween(days)
  return Math.min(gaps.filter((gap) => gap < 0).length, gaps.filter((gap) => gap > 0).length)
}

/** Day 2 was a Saturday. */
export const isWeekend = (day: number): boolean => (((day - 2) % 7) + 7) % 7 < 2

export function inferFrequency(ascendingDays: Int32Array, precision: Precision): Frequency {
  if (precision === 'year') return 'annual'
  const typical = median(gapsBetween(ascendingDays).filter((gap) => gap > 0))
  return frequencyOfGap(typical) ?? (precision === 'month' ? 'monthly' : 'irregular')
}

export function isEvenlySpaced(days: Iterable<number>): boolean {
  const gaps = gapsBetween(Int32Array.from(new Set(days)).sort())
  return extent(gaps)[1] <= 3 * median(gaps) + 5
}

/** The frequency whose rows typically lie `gap` days apart. */
export const frequencyOfGap = (gap: number): Frequency | undefined =>
  TYPICAL_GAPS.find(([, shortest, longest]) => gap >= shortest && gap <= longest)?.[0]

/** Whether at least `share` of the steps between dates are one period long and in the same direction. */
export function hasRegularSteps(dates: readonly CalendarDate[], share: number): boolean {
  const gaps = gapsBetween(Int32Array.from(dates, ({ day }) => day))
  const typical = median(gaps)
  const frequency = frequencyOfGap(Math.abs(typical))
  if (!frequency) return false
  return (
    gaps.filter((gap) => frequencyOfGap(gap * Math.sign(typical)) === frequency).length >= share * gaps.length
  )
}

/** The dates of a table's rows. Undated rows count 0, 1, 2 and so on. */
export interface Timeline {
  days: Int32Array
  precision: Precision
  frequency: Frequency
}

export function formatDay(day: number, { precision, frequency }: Omit<Timeline, 'days'>): string {
  if (frequency === 'undated') return `row ${day + 1}`
  return toUtc(day).toISOString().slice(0, { year: 4, month: 7, day: 10 }[precision])
}

export const formatDate = ({ day, precision }: CalendarDate): string =>
  formatDay(day, { precision, frequency: 'irregular' })

export function formatSpan(timeline: Timeline): string {
  const { days } = timeline
  return `${formatDay(days[0], timeline)} to ${formatDay(days[days.length - 1], timeline)}`
}

/** Whether a period is missing between two rows. Daily rows may be 14 days apart, since markets close. */
export function skipsPeriod(earlier: number, later: number, frequency: Frequency): boolean {
  if (frequency === 'irregular') return false
  return periodOf(later, frequency) - periodOf(earlier, frequency) > (frequency === 'daily' ? 14 : 1)
}

/** Undated rows use their row numbers as days. */
export const undatedTimeline = (rows: number): Timeline => ({
  days: Int32Array.from(range(rows)),
  precision: 'day',
  frequency: 'undated',
})

export const daysBeforeGaps = ({ days, frequency }: Timeline): Int32Array =>
  indicesWhere(Math.max(0, days.length - 1), (row) => skipsPeriod(days[row], days[row + 1], frequency)).map(
    (row) => days[row],
  )

/** The first and last day of a period, given its number from `periodOf`. */
export function boundsOfPeriod(period: number, frequency: Frequency): [first: number, last: number] {
  const start = (number: number): number =>
    frequency === 'weekly'
      ? number * 7 - 3
      : Date.UTC(1970, (number * 12) / PERIODS_PER_YEAR[frequency] - 1970 * 12) / MILLISECONDS_PER_DAY
  return [start(period), start(period + 1) - 1]
}

export function partsOf(day: number): {
  year: number
  month: number
  dayOfMonth: number
  isWeekend: boolean
} {
  const date = toUtc(day)
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    dayOfMonth: date.getUTCDate(),
    isWeekend: isWeekend(day),
  }
}

/** Whether `one` has longer periods than `other`. False if either is irregular or undated. */
export const isCoarser = (one: Frequency, other: Frequency): boolean =>
  ![one, other].some((frequency) => frequency === 'irregular' || frequency === 'undated') &&
  PERIODS_PER_YEAR[one] < PERIODS_PER_YEAR[other]
