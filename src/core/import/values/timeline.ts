import { ascendingOrder, extent, range } from '../../numeric'
import { countOf } from '../../text'
import { formatDay, gapsBetween, inferFrequency, periodOf, undatedTimeline } from '../model/calendar'
import type { Frequency, Timeline } from '../model/calendar'
import type { Findings } from '../model/findings'
import type { ReadSettings } from '../model/table'
import type { RowDates } from './rowDates'

export interface OrderedRows extends Timeline {
  /** Positions in the file's order, oldest first. */
  order: number[]
}

export function undatedRows(count: number, findings: Findings): OrderedRows {
  findings.warn('No column of dates was found, so the rows are taken in file order, oldest first.')
  return { order: range(count), ...undatedTimeline(count) }
}

export function orderRows(
  dates: RowDates,
  addressOf: (index: number) => string,
  keep: ReadSettings['repeatedDates'],
  findings: Findings,
): OrderedRows {
  const ascending = Array.from(ascendingOrder(dates.days))
  const daysOf = (order: readonly number[]): Int32Array =>
    Int32Array.from(order, (index) => dates.days[index])
  const spacing = {
    precision: dates.precision,
    frequency: inferFrequency(daysOf(ascending), dates.precision),
  }
  const periods = daysOf(ascending).map((day) => periodOf(day, spacing.frequency))
  const repeats = range(periods.length).filter((at) => periods[at] === periods[at - 1])
  if (repeats.length > 0) {
    const [earlier, later] = [ascending[repeats[0] - 1], ascending[repeats[0]]].map(
      (index) => `${addressOf(index)} (${formatDay(dates.days[index], spacing)})`,
    )
    reportRepeats(
      `Cells ${earlier} and ${later} fall in the same period of this ${spacing.frequency} table`,
      repeats.length,
      keep,
      findings,
    )
  }
  const order = ascending.filter(
    (_, at) => !keep || periods[at] !== periods[keep === 'first' ? at - 1 : at + 1],
  )
  const timeline = { ...spacing, days: daysOf(order) }
  checkSpacing(timeline, findings)
  return { ...timeline, order }
}

export function reportRepeats(
  cause: string,
  count: number,
  keep: ReadSettings['repeatedDates'],
  findings: Findings,
): void {
  const repeats = `${cause} (${countOf(count, 'repeat')} in all).`
  if (keep) findings.warn(`${repeats} The ${keep} row of each period is kept, as chosen (repeatedDates).`)
  else {
    findings.addProblem(
      `${repeats} Choose which row to keep (repeatedDates: first or last), or, if the rows belong to different series, the column that names them (idColumn).`,
      'repeatedDates',
    )
  }
}

function checkSpacing(timeline: Timeline, findings: Findings): void {
  const { days, frequency } = timeline
  const [shortest, longest] = extent(gapsBetween(days))
  if (frequency === 'irregular' && longest > 2 * shortest) {
    findings.warn(
      `The rows lie from ${shortest} to ${longest} days apart, so their returns cover unequal periods. Use evenly spaced rows.`,
    )
  }
}

/** One row for each period that any of the dates falls in, dated by the latest of them. */
export function unionOfPeriods(parts: readonly Int32Array[], frequency: Frequency) {
  const ascending = Int32Array.from(new Set(parts.flatMap((days) => [...new Set(days)]))).sort()
  const rowOfDay = new Map<number, number>()
  const days: number[] = []
  for (const day of ascending) {
    if (days.length > 0 && periodOf(day, frequency) === periodOf(days[days.length - 1], frequency)) days.pop()
    rowOfDay.set(day, days.push(day) - 1)
  }
  return { days: Int32Array.from(days), rowOf: (day: number): number => rowOfDay.get(day) ?? -1 }
}
