import { InputError } from '../errors'
import {
  formatDay,
  formatSpan,
  isByDay,
  isCoarser,
  periodOf,
  daysBeforeGaps,
  type Timeline,
} from '../import/model/calendar'
import { indicesWhere, picked } from '../numeric'
import { countOf, listOf } from '../text'
import { withinPeriod, type Period } from './period'
import type { Series } from './source'

export interface Joined {
  timeline: Timeline
  /** A series' returns on the shared rows. */
  returnsOf: (series: Series) => Float64Array
  warnings: string[]
}

export const COMPOUNDED =
  'Returns are compounded over such dates, so that each row spans the same time for every series.'

interface Indexed {
  file: string
  timeline: Timeline
  periods: Int32Array
}

/** Keeps the periods that all the series have, within the chosen dates. */
export function joinByPeriod(series: readonly Series[], period: Period): Joined {
  const indexed = new Map<Timeline, Indexed>()
  for (const { file, timeline } of series) {
    if (indexed.has(timeline)) continue
    indexed.set(timeline, {
      file,
      timeline,
      periods: timeline.days.map((day) => periodOf(day, timeline.frequency)),
    })
  }
  const parts = [...indexed.values()]
  checkFrequencies(parts)

  const { frequency } = parts[0].timeline
  const precision = (parts.find(({ timeline }) => timeline.precision !== 'day') ?? parts[0]).timeline
    .precision
  const [first] = parts
  const ownDays = first.timeline.days
  const isShared = sharedRowsOf(first, parts)
  const shared = {
    days: indicesWhere(ownDays.length, isShared).map((row) => ownDays[row]),
    precision,
    frequency,
  }
  if (shared.days.length === 0) {
    const spans = parts.map(({ file, timeline }) => `${file} covers ${formatSpan(timeline)}`)
    throw new InputError(`The series share no dates: ${listOf(spans)}. Choose series that overlap.`)
  }
  const isWithin = withinPeriod(period, frequency)
  const chosen = indicesWhere(ownDays.length, (row) => isShared(row) && isWithin(ownDays[row]))
  const timeline = { ...shared, days: chosen.map((row) => ownDays[row]) }
  if (timeline.days.length === 0) {
    throw new InputError(
      `The chosen period holds no rows. The series share ${formatSpan(shared)}: set the start (from) and the end (to) inside that.`,
    )
  }

  const periods = chosen.map((row) => first.periods[row])
  const returns = new Map<Series, Float64Array>()
  for (const part of parts) {
    const rows = rowsOf(periods, part)
    for (const one of series) if (one.timeline === part.timeline) returns.set(one, picked(one.returns, rows))
  }
  const returnsOf = (one: Series): Float64Array =>
    returns.get(one) ?? new Float64Array(periods.length).fill(NaN)
  return { timeline, returnsOf, warnings: gapWarnings(parts, timeline) }
}

/** The part's last row in each of the ascending periods, or −1. */
function rowsOf(wanted: Int32Array, { periods }: Indexed): Int32Array {
  const rows = new Int32Array(wanted.length)
  for (let index = 0, row = 0; index < wanted.length; index++) {
    while (row + 1 < periods.length && periods[row + 1] <= wanted[index]) row++
    rows[index] = periods[row] === wanted[index] ? row : -1
  }
  return rows
}

/** Tests whether all the other parts have the period of a row of this one. */
function sharedRowsOf(part: Indexed, parts: readonly Indexed[]): (row: number) => boolean {
  const matches = parts.filter((other) => other !== part).map((other) => rowsOf(part.periods, other))
  return (row) => matches.every((rows) => rows[row] >= 0)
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

function gapWarnings(parts: readonly Indexed[], timeline: Timeline): string[] {
  const { days } = timeline
  const unmatched = parts.flatMap((part) => {
    const { file, timeline: own } = part
    const isShared = sharedRowsOf(part, parts)
    const isInside = (day: number): boolean => day > days[0] && day < days[days.length - 1]
    const lone = indicesWhere(own.days.length, (row) => isInside(own.days[row]) && !isShared(row))
    if (lone.length === 0) return []
    return `${file}: left out ${countOf(lone.length, 'date')} that another file lacks, first ${formatDay(own.days[lone[0]], own)}. ${isByDay(own) ? COMPOUNDED : 'Check that the files follow one calendar.'}`
  })
  if (unmatched.length > 0) return unmatched
  const beforeGaps = daysBeforeGaps(timeline)
  if (beforeGaps.length === 0) return []
  return [
    `The dates have ${countOf(beforeGaps.length, 'gap')}, first after ${formatDay(beforeGaps[0], timeline)}. Rows on either side are treated as neighbours; add the missing rows if you have them.`,
  ]
}
