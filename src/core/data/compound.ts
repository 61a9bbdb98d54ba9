// Groups rows into coarser periods and compounds their returns as ∏(1 + r) − 1. A period gets a return only
// if its rows reach its start and its end and skip nothing between. One working day may be absent at the edge
// of a month, quarter or year, since it may be a holiday.
import {
  boundsOfPeriod,
  formatDay,
  partsOf,
  periodOf,
  skipsPeriod,
  type Frequency,
  type Timeline,
} from '../import/model/calendar'
import type { TargetFrequency } from '../import/model/table'
import { median, range } from '../numeric'
import { listOf } from '../text'

/** The rows that fall in one coarser period, from `first` to `last`. */
interface Group {
  period: number
  first: number
  last: number
  /** The rows reach back to the period's first trading day. */
  coversStart: boolean
  coversEnd: boolean
  /** No rows are missing between `first` and `last`. */
  isUnbroken: boolean
}

/** How rows make up the periods of a coarser frequency. */
export interface Grouping {
  /** Has one entry for each period that contains a row. */
  timeline: Timeline
  groups: Group[]
}

export function groupRows({ days, frequency }: Timeline, target: TargetFrequency): Grouping {
  const periods = days.map((day) => periodOf(day, target))
  const starts = range(days.length).filter((row) => periods[row] !== periods[row - 1])
  const isJoined = (row: number): boolean =>
    row > 0 && row < days.length && !skipsPeriod(days[row - 1], days[row], frequency)
  const groups = starts.map((first, index): Group => {
    const last = (starts[index + 1] ?? days.length) - 1
    const [opening, closing] = boundsOfPeriod(periods[first], target)
    return {
      period: periods[first],
      first,
      last,
      coversStart: isJoined(first) || reaches(days[first], opening, frequency, target),
      coversEnd: isJoined(last + 1) || reaches(days[last], closing, frequency, target),
      isUnbroken: range(last - first).every((step) => isJoined(first + step + 1)),
    }
  })
  const precision = target === 'weekly' ? 'day' : target === 'annual' ? 'year' : 'month'
  return {
    groups,
    timeline: { days: Int32Array.from(groups, ({ last }) => days[last]), precision, frequency: target },
  }
}

/** Whether a row is close enough to its period's edge that no other row is expected between them. */
function reaches(day: number, edge: number, frequency: Frequency, target: TargetFrequency): boolean {
  if (frequency === 'weekly') return Math.abs(edge - day) < 7
  if (frequency !== 'daily') return periodOf(day, frequency) === periodOf(edge, frequency)
  const workdays = range(Math.abs(edge - day))
    .map((step) => partsOf(edge + step * Math.sign(day - edge)))
    .filter(({ isWeekend, month, dayOfMonth }) => !isWeekend && !(month === 1 && dayOfMonth === 1))
  // One absent working day may be a holiday. In a week it is too large a share to ignore.
  return workdays.length <= (target === 'weekly' ? 0 : 1)
}

const isWhole = ({ coversStart, coversEnd, isUnbroken }: Group): boolean =>
  coversStart && coversEnd && isUnbroken

/** In percent. A period that lacks any of its returns is missing. */
export function compounded(returns: Float64Array, { groups }: Grouping): Float64Array {
  return Float64Array.from(groups, (group) => {
    let growth = isWhole(group) ? 1 : NaN
    for (let row = group.first; row <= group.last; row++) growth *= 1 + returns[row] / 100
    return (growth - 1) * 100
  })
}

/** Each period's last number, for prices and levels. */
export function closingValues(numbers: Float64Array, { groups }: Grouping): Float64Array {
  return Float64Array.from(groups, ({ last, coversEnd }) => (coversEnd ? numbers[last] : NaN))
}

/** The range of periods without an incomplete first or last one. For prices only a period's end must be covered. */
export function partialEnds({ groups }: Grouping, needsStart: boolean): { from: number; to: number } {
  const isUsable = (group: Group): boolean => (needsStart ? isWhole(group) : group.coversEnd)
  return {
    from: Number(!isUsable(groups[0])),
    to: groups.length - Number(!isUsable(groups[groups.length - 1])),
  }
}

export function groupingWarnings(rows: Timeline, grouping: Grouping, needsStart: boolean): string[] {
  const { groups, timeline } = grouping
  const nameOf = (index: number): string => formatDay(timeline.days[index], timeline)
  const { from, to } = partialEnds(grouping, needsStart)
  const partial = range(groups.length).filter((index) => index < from || index >= to)
  const sizes = groups.map(({ first, last }) => last - first + 1)
  const usual = median(sizes)
  const sparse = range(groups.length).filter(
    (index) => needsStart && usual > 10 && isWhole(groups[index]) && sizes[index] < 0.6 * usual,
  )
  return [
    partial.length > 0 &&
      `Left out ${listOf(partial.map(nameOf))}, which the ${rows.frequency} rows cover only in part.`,
    sparse.length > 0 &&
      `Far fewer rows than usual make up ${listOf(sparse.map(nameOf))}. Check that none is missing.`,
    rows.frequency === 'weekly' &&
      'A week counts for the period in which it ends, so the periods are up to six days off the calendar. Daily data avoid that.',
  ].filter((warning) => warning !== false)
}
