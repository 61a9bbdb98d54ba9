// Warns when series from different tables may be matched to the wrong periods. There are two signs: prices
// dated much earlier in the period than the other table's rows, and a correlation at a lag of one period that
// exceeds 0.6 and beats the same-period correlation by 0.4.
import { boundsOfPeriod, formatDay, isWholeMonths, periodOf } from '../import/model/calendar'
import { isYearlyRate } from '../import/model/table'
import { centred, dot, median, picked, range } from '../numeric'
import { quote } from '../text'
import type { Series } from './source'

const FEWEST_TO_CORRELATE = 24
/** Two tables' dates may differ by this many days within a period without a warning. */
const NEAR_END = 7

export function alignmentWarnings(
  series: readonly Series[],
  returnsOf: (series: Series) => Float64Array,
): string[] {
  const opensTable = (one: Series): boolean =>
    series.find(({ timeline }) => timeline === one.timeline) === one
  const [first, ...others] = series.filter(opensTable)
  if (first.timeline.frequency === 'undated') return []
  return others.flatMap((other) =>
    [
      earlyPriceWarning(first, other) ?? earlyPriceWarning(other, first) ?? [],
      lagWarning(first, other, returnsOf) ?? [],
    ].flat(),
  )
}

/** How many days before its period's end a series is usually dated. It is 0 if the dates give no day. */
function daysBeforeEnd({ timeline: { days, frequency, precision } }: Series): number {
  if (precision !== 'day' || (!isWholeMonths(frequency) && frequency !== 'weekly')) return 0
  return median(days.slice(0, 60).map((day) => boundsOfPeriod(periodOf(day, frequency), frequency)[1] - day))
}

function earlyPriceWarning(early: Series, late: Series): string | undefined {
  const slack = early.timeline.frequency === 'weekly' ? 1 : NEAR_END
  if (
    early.unit !== 'price' ||
    isYearlyRate(late.unit) ||
    daysBeforeEnd(early) - daysBeforeEnd(late) <= slack
  )
    return undefined
  return `${early.file} dates its prices earlier in the period (${formatDay(early.timeline.days[0], early.timeline)}) than ${late.file} does, and they are matched by period. That is right if they are each period's closing prices. If they are that day's, the returns cover different days.`
}

function lagWarning(
  one: Series,
  other: Series,
  returnsOf: (series: Series) => Float64Array,
): string | undefined {
  const [before, level, after] = [-1, 0, 1].map((lag) => correlationAt(returnsOf(one), returnsOf(other), lag))
  const shifted = Math.max(before, after)
  if (!(shifted > 0.6 && shifted > Math.abs(level) + 0.4)) return undefined
  return `${quote(other.name)} moves with ${quote(one.name)} of the period ${before > after ? 'after' : 'before'} (correlation ${shifted.toFixed(2)}) far more than of the same one. Check that ${one.file} and ${other.file} date their periods alike.`
}

function correlationAt(one: Float64Array, other: Float64Array, lag: number): number {
  const rows = range(one.length).filter((row) => Number.isFinite(one[row] + other[row + lag]))
  if (rows.length < FEWEST_TO_CORRELATE) return NaN
  const left = centred(picked(one, rows))
  const right = centred(
    picked(
      other,
      rows.map((row) => row + lag),
    ),
  )
  return dot(left, right) / Math.sqrt(dot(left, left) * dot(right, right))
}
