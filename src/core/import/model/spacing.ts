import { indicesWhere } from '../../numeric'
import {
  formatSpan,
  frequencyOfGap,
  inferFrequency,
  isCoarser,
  hasRegularSteps,
  type Frequency,
  type Timeline,
} from './calendar'

/** This many consecutive gaps of one length are a change of frequency, not holidays or missing rows. */
const FEWEST_IN_RUN = 4

/** Consecutive rows that are coarser than their table, such as monthly rows at the start of a daily one. */
export interface CoarseRun {
  first: number
  last: number
  frequency: Frequency
}

export function coarseRuns({ days, frequency }: Timeline): CoarseRun[] {
  const spacingAfter = (row: number) => frequencyOfGap(days[row + 1] - days[row])
  const runs: CoarseRun[] = []
  for (let first = 0, last = 0; first < days.length - 1; first = last) {
    const own = spacingAfter(first)
    while (last < days.length - 1 && spacingAfter(last) === own) last++
    if (own && isCoarser(own, frequency) && last - first >= FEWEST_IN_RUN)
      runs.push({ first, last, frequency: own })
  }
  return runs
}

export function describeCoarseRun({ first, last, frequency }: CoarseRun, table: Timeline): string {
  const span = formatSpan({ ...table, days: table.days.subarray(first, last + 1) })
  return `The rows from ${span} are ${frequency}, but most are ${table.frequency}.`
}

/** The rows of a series that is coarser than its table, such as a monthly one among daily ones. */
export function coarseSeriesRows(
  numbers: Float64Array,
  table: Timeline,
): (Timeline & { rows: number[] }) | undefined {
  const filled = indicesWhere(numbers.length, (row) => !Number.isNaN(numbers[row]))
  if (filled.length > numbers.length / 2) return undefined
  const rows = Array.from(filled)
  const days = filled.map((row) => table.days[row])
  const frequency = inferFrequency(days, table.precision)
  if (rows.length <= FEWEST_IN_RUN || !isCoarser(frequency, table.frequency)) return undefined
  const dates = Array.from(days, (day) => ({ day, precision: table.precision }))
  return hasRegularSteps(dates, 0.7) ? { rows, days, frequency, precision: table.precision } : undefined
}

/** The missing numbers between a series' first and last. */
export function holesIn(numbers: Float64Array): { count: number; first: number } {
  const holes = { count: 0, first: -1 }
  for (let row = 0, known = -1; row < numbers.length; row++) {
    if (Number.isNaN(numbers[row])) continue
    if (known >= 0 && row > known + 1) {
      if (holes.count === 0) holes.first = known + 1
      holes.count += row - known - 1
    }
    known = row
  }
  return holes
}
