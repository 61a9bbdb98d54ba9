// Aligns daily series whose markets close on different days, so that each row spans the same time for all of
// them. It keeps the days on which every series traded, and compounds each one's returns over the days
// between.
import { InputError } from '../errors'
import { formatDay, isByDay, isWeekend, skipsPeriod, type Timeline } from '../import/model/calendar'
import { indicesWhere, picked } from '../numeric'
import { countOf, namesOf } from '../text'
import { COMPOUNDED, type Joined } from './join'
import type { Series } from './source'

export function onCommonSpans(joined: Joined, series: readonly Series[]): Joined {
  const { timeline } = joined
  const hasOneCalendar = series.every((one) => one.timeline === series[0].timeline && !one.closed)
  if (!isByDay(timeline) || hasOneCalendar) return joined
  const common = commonCloses(series)
  const previous = new Map(Array.from(common, (day, at) => [day, at > 0 ? common[at - 1] : NaN]))
  const rows = indicesWhere(timeline.days.length, (row) => previous.has(timeline.days[row]))
  if (rows.length === 0) {
    throw new InputError(
      `There is no day on which ${namesOf(series)} all have a number. Compound them to a coarser frequency (frequency), or choose other series.`,
    )
  }
  const ends = rows.map((row) => timeline.days[row])
  const starts = Array.from(ends, (end) => {
    const start = previous.get(end) ?? NaN
    return skipsPeriod(start, end, timeline.frequency) ? NaN : start
  })
  const returns = new Map(
    series.map((one) => [
      one,
      one.unit === 'level' ? picked(joined.returnsOf(one), rows) : compoundedOver(one, starts, ends),
    ]),
  )
  const leftOut = timeline.days.filter((day) => !previous.has(day))
  return {
    timeline: { ...timeline, days: ends },
    returnsOf: (one) => returns.get(one) ?? new Float64Array(ends.length).fill(NaN),
    warnings: [...joined.warnings, ...closureWarnings(series, { ...timeline, days: leftOut })],
  }
}

/** The days on which every series has a close, at which one of its returns ends or starts. */
function commonCloses(series: readonly Series[]): Int32Array {
  // The series of one table share their calendar, unless they have closed days.
  const calendars = new Map(series.map((one) => [one.closed ?? one.timeline, one]))
  return [...calendars.values()].map(closesOf).reduce((common, closes) => {
    const own = new Set(closes)
    return common.filter((day) => own.has(day))
  })
}

function closesOf({ timeline: { days, frequency }, closed, firstPriceDay }: Series): Int32Array {
  const closes = firstPriceDay === undefined ? [] : [firstPriceDay]
  const skipsWeekends = !days.some((day, row) => isWeekend(day) && !closed?.[row])
  // A market that trades at weekends has no holidays either.
  const reach = frequency !== 'daily' ? 366 : skipsWeekends ? 7 : 1
  days.forEach((day, row) => {
    if (closed?.[row]) return
    const before = closes.at(-1)
    // The start of the first return, or of one after a long gap, is unknown, so any recent day may be its
    // start.
    if (before === undefined || skipsPeriod(before, day, frequency)) {
      for (let start = day - reach; start < day; start++)
        if (!(skipsWeekends && isWeekend(start))) closes.push(start)
    }
    closes.push(day)
  })
  return Int32Array.from(closes)
}

function compoundedOver({ timeline: { days }, returns, closed }: Series, starts: number[], ends: Int32Array) {
  let row = 0
  return Float64Array.from(ends, (end, at) => {
    let total = NaN
    for (let count = 0; row < days.length && days[row] <= end; row++) {
      if (!(days[row] > starts[at]) || closed?.[row]) continue
      total = count++ === 0 ? returns[row] : total + returns[row] + (total * returns[row]) / 100
    }
    return total
  })
}

function closureWarnings(series: readonly Series[], leftOut: Timeline): string[] {
  if (leftOut.days.length === 0) return []
  const dates = new Set(leftOut.days)
  const closing = series.filter(({ closed, timeline }) =>
    closed?.some((isClosed, row) => isClosed && dates.has(timeline.days[row])),
  )
  return [
    `Left out ${countOf(dates.size, 'date')} without a number for ${namesOf(closing)}, first ${formatDay(leftOut.days[0], leftOut)}. ${COMPOUNDED}`,
  ]
}
