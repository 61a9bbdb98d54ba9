// Quote services list a dividend or a split on a dated row of its own, which must not count as a period.
import { range } from '../../numeric'
import { countOf } from '../../text'
import type { SeriesColumn } from '../layout/seriesColumns'
import { inferFrequency, periodOf } from '../model/calendar'
import type { Findings } from '../model/findings'
import type { Grid } from '../model/grid'
import { isNumber } from '../values/numbers'
import type { RowDates } from '../values/rowDates'
import { namesEvents } from '../values/unitWords'

/**
 * The positions of the rows to keep. Rows without a price are dropped if any shares its period with a priced
 * row.
 */
export function withoutEventRows(
  { days, precision }: RowDates,
  { grid, rows }: { grid: Grid; rows: readonly number[] },
  columns: readonly SeriesColumn[],
  addressOf: (index: number) => string,
  findings: Findings,
): number[] {
  const all = range(rows.length)
  const quoted = columns.filter(({ name }) => !namesEvents(name))
  const isFull = all.map((at) => quoted.some(({ index }) => isNumber(grid.rows[rows[at]][index])))
  const [full, empty] = [true, false].map((wanted) => all.filter((at) => isFull[at] === wanted))
  if (empty.length === 0 || empty.length > 2 * full.length) return all
  const frequency = inferFrequency(Int32Array.from(full, (at) => days[at]).sort(), precision)
  const periods = new Set(full.map((at) => periodOf(days[at], frequency)))
  if (!empty.some((at) => periods.has(periodOf(days[at], frequency)))) return all
  findings.warn(
    `Left out ${countOf(empty.length, 'row')} with a date but no price or return, as dividends and splits have, first at ${addressOf(empty[0])}.`,
  )
  return full
}
