// One table may hold markets with different calendars. A day on which one of them is closed is no gap in it.
import { isByDay, isWeekend, skipsPeriod, type Timeline } from '../import/model/calendar'
import { coarseSeriesRows } from '../import/model/spacing'
import { needsRowBefore, type Column } from '../import/model/table'

/** Fewer single days without a return than this are taken for missing values. */
const FEWEST_HOLIDAYS = 3

/**
 * 1 on each empty row that the series' next return spans. Undefined where there is none.
 * Two prices always give the return between them. An empty return may be a lost one, so it must look like a closure.
 */
export function closedRows(
  { numbers, unit }: Pick<Column, 'numbers' | 'unit'>,
  timeline: Timeline,
): Uint8Array | undefined {
  // A series that is coarser than its table has no days of its own.
  if (!isByDay(timeline) || unit === 'level' || !numbers.includes(NaN) || coarseSeriesRows(numbers, timeline))
    return undefined
  const { days, frequency } = timeline
  const runs: number[][] = []
  for (let row = 0, known = -1; row < numbers.length; row++) {
    if (Number.isNaN(numbers[row])) continue
    if (known >= 0 && row > known + 1 && !skipsPeriod(days[known], days[row], 'daily'))
      runs.push(Array.from({ length: row - known - 1 }, (_, step) => known + 1 + step))
    known = row
  }
  if (runs.length === 0) return undefined
  const tradesAtWeekends = days.some((day, row) => isWeekend(day) && !Number.isNaN(numbers[row]))
  const workdaysIn = (run: readonly number[]): number =>
    run.filter((row) => tradesAtWeekends || !isWeekend(days[row])).length
  const lengths = runs.map(workdaysIn).filter((length) => length > 0)
  const singles = lengths.filter((length) => length === 1).length
  // A formula that meets one missing price loses two returns in a row, while most holidays last a day.
  const hasHolidays = frequency === 'daily' && singles >= FEWEST_HOLIDAYS && singles > lengths.length / 2
  const closures = needsRowBefore(unit) || hasHolidays ? runs : runs.filter((run) => workdaysIn(run) === 0)
  if (closures.length === 0) return undefined
  const closed = new Uint8Array(numbers.length)
  for (const row of closures.flat()) closed[row] = 1
  // So too at the weekends before its first number, which its first return spans.
  if (!tradesAtWeekends) days.forEach((day, row) => (closed[row] ||= Number(isWeekend(day))))
  return closed
}
