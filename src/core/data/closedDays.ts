// Tells days on which a market was closed from missing values, in a daily table that mixes markets. A gap
// of up to two weeks is a closure if the series holds prices or rates. For returns it must fall on a
// weekend, unless the series has at least three one-day gaps and these are most of its gaps.
import { isByDay, isWeekend, skipsPeriod, type Timeline } from '../import/model/calendar'
import { coarseSeriesRows } from '../import/model/spacing'
import { needsRowBefore, type Column } from '../import/model/table'

const FEWEST_HOLIDAYS = 3

/**
 * Marks with 1 each row on which the series' market was closed. Undefined if there is none. Returns face a
 * stricter test than prices, because two prices always give the return between them.
 */
export function closedRows(
  { numbers, unit }: Pick<Column, 'numbers' | 'unit'>,
  timeline: Timeline,
): Uint8Array | undefined {
  // The empty rows of a series that is coarser than its table are not closures.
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
  // This also marks the weekends before the series' first number, which its first return may span.
  if (!tradesAtWeekends) days.forEach((day, row) => (closed[row] ||= Number(isWeekend(day))))
  return closed
}
