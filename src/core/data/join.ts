import { InputError } from '../errors'
import { formatDay, formatSpan, isCoarser, periodOf, daysBeforeGaps, type Timeline } from '../import/calendar'
import { countOf, listOf } from '../text'
import { withinPeriod, type Period } from './period'
import type { Series } from './source'

export interface Joined {
  timeline: Timeline
  /** A joined series on the shared rows. */
  returnsOf: (series: Series) => Float64Array
  warnings: string[]
}

interface Indexed {
  file: string
  timeline: Timeline
  rowOfPeriod: Map<number, number>
}

/** Keeps the periods that all the series have, within the chosen dates. */
export function joinByPeriod(series: readonly Series[], period: Period): Joined {
  const indexed = new Map<Timeline, Indexed>()
  for (const { file, timeline } of series) {
    if (indexed.has(timeline)) continue
    const rowOfPeriod = new Map(
      Array.from(timeline.days, (day, row) => [periodOf(day, timeline.frequency), row]),
    )
    indexed.set(timeline, { file, timeline, rowOfPeriod })
  }
  const parts = [...indexed.values()]
  checkFrequencies(parts)

  const { frequency } = parts[0].timeline
  const precision = (parts.find(({ timeline }) => timeline.precision !== 'day') ?? parts[0]).timeline
    .precision
  const isShared = (day: number): boolean =>
    parts.every(({ rowOfPeriod }) => rowOfPeriod.has(periodOf(day, frequency)))
  const shared = { days: parts[0].timeline.days.filter(isShared), precision, frequency }
  if (shared.days.length === 0) {
    const spans = parts.map(({ file, timeline }) => `${file} covers ${formatSpan(timeline)}`)
    throw new InputError(`The series share no dates: ${listOf(spans)}. Choose series that overlap.`)
  }
  const timeline = { ...shared, days: shared.days.filter(withinPeriod(period, frequency)) }
  if (timeline.days.length === 0) {
    throw new InputError(
      `The chosen period holds no rows. The series share ${formatSpan(shared)}: set the start (from) and the end (to) inside that.`,
    )
  }

  const periods = timeline.days.map((day) => periodOf(day, frequency))
  const returns = new Map(
    series.map((one) => {
      const rowOfPeriod = indexed.get(one.timeline)?.rowOfPeriod
      return [one, Float64Array.from(periods, (key) => one.returns[rowOfPeriod?.get(key) ?? -1])]
    }),
  )
  const returnsOf = (one: Series): Float64Array =>
    returns.get(one) ?? new Float64Array(periods.length).fill(NaN)
  return { timeline, returnsOf, warnings: gapWarnings(parts, timeline, isShared) }
}

function checkFrequencies(parts: readonly Indexed[]): void {
  const [first] = parts
  const other = parts.find(({ timeline }) => timeline.frequency !== first.timeline.frequency)
  if (other) {
    const [fine, coarse] = isCoarser(other.timeline.frequency, first.timeline.frequency)
      ? [first, other]
      : [other, first]
    const target = coarse.timeline.frequency
    const remedy = isCoarser(target, fine.timeline.frequency)
      ? `, or compound ${fine.file} (frequency: ${target})`
      : ''
    throw new InputError(
      `${first.file} is ${first.timeline.frequency} but ${other.file} is ${other.timeline.frequency}. Choose tables of one frequency${remedy}.`,
    )
  }
  const lastRow = ({ timeline }: Indexed): number | undefined => timeline.days.at(-1)
  const longer =
    first.timeline.frequency === 'undated' && parts.find((part) => lastRow(part) !== lastRow(first))
  if (longer) {
    throw new InputError(
      `${first.file} and ${longer.file} have no dates and differ in length, so their rows cannot be matched. Add a column of dates to each.`,
    )
  }
}

function gapWarnings(
  parts: readonly Indexed[],
  timeline: Timeline,
  isShared: (day: number) => boolean,
): string[] {
  const { days } = timeline
  const isUnmatched = (day: number): boolean => day > days[0] && day < days[days.length - 1] && !isShared(day)
  const unmatched = parts.flatMap(({ file, timeline: own }) => {
    const lone = own.days.filter(isUnmatched)
    if (lone.length === 0) return []
    return `${file}: left out ${countOf(lone.length, 'date')} that another file lacks, first ${formatDay(lone[0], own)}. Check that the files follow one calendar.`
  })
  if (unmatched.length > 0) return unmatched
  const beforeGaps = daysBeforeGaps(timeline)
  if (beforeGaps.length === 0) return []
  return [
    `The dates have ${countOf(beforeGaps.length, 'gap')}, first after ${formatDay(beforeGaps[0], timeline)}. Rows on either side are treated as neighbours; add the missing rows if you have them.`,
  ]
}
