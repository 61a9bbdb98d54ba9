// Pivots a long table, which has a row for each series and date, into tables with a column for each series.
import { range } from '../../numeric'
import { listOf, quote } from '../../text'
import type { Identifiers } from '../layout/idColumn'
import { formatDay, inferFrequency, isCoarser, type Frequency, type Timeline } from '../model/calendar'
import type { Findings } from '../model/findings'
import { checkCellCount, MAX_CELLS } from '../model/limits'
import type { ReadSettings } from '../model/table'
import type { RowDates } from '../values/rowDates'
import { reportRepeats, unionOfPeriods } from '../values/timeline'
import type { NumberColumn } from './columns'

/** The quantities that users most likely want, best first. */
const PREFERRED = [
  /^(total[ _]?)?ret(urns?)?$/i,
  /(\b|_)ret(urns?)?(\b|_)|ret$/i,
  /adj/i,
  /close|price|prc|nav|last/i,
]

export interface LongTable {
  dates: RowDates
  identifiers: Identifiers
  /** The heading of the identifiers. */
  idName: string
  /** Each has one number for each row of the file. */
  columns: NumberColumn[]
  addressOf: (index: number) => string
  /** A row's currency, if a column gives it. */
  currencyAt: (index: number) => string | undefined
}

export interface Pivot extends Timeline {
  title: string
  quantity?: string
  columns: NumberColumn[]
  /** The warnings of the long table's column that this table was made from. */
  warnings: string[]
}

/** Makes a table of each quantity, with a column for each identifier. */
export function pivot(long: LongTable, keep: ReadSettings['repeatedDates'], findings: Findings): Pivot[] {
  const { dates, identifiers, idName } = long
  const { names, ofRow } = identifiers
  const frequency = finestFrequency(long)
  const { days, rowOf } = unionOfPeriods([dates.days], frequency)
  const timeline = { days, precision: dates.precision, frequency }
  const size = days.length * names.length
  checkCellCount(size)
  const rows = dates.days.map(rowOf)
  const sources = sourceRows(long, rows, timeline, keep, findings)

  const ordered = long.columns
    .filter((column) => long.columns.length === 1 || changesOverTime(column, identifiers))
    .map((column) => ({ column, rank: rankOf(column) }))
    .sort((one, other) => one.rank - other.rank)
    .map(({ column }) => column)
  const common =
    ordered.length > 1 ? ordered.flatMap((column) => asCommon(column, rows, days.length) ?? []) : []
  const own = ordered.filter(({ name }) => !common.some((column) => column.name === name))
  const fitting = own.slice(0, Math.floor(MAX_CELLS / size))
  if (fitting.length < own.length) {
    const names = listOf(own.slice(fitting.length).map(({ name }) => quote(name)))
    findings.warn(
      `Left out to stay within 20 million cells: ${names}. To read one, choose a range without the others (range).`,
    )
  }
  if (names.includes(''))
    findings.addProblem(
      `The row of cell ${long.addressOf(ofRow.indexOf(names.indexOf('')))} names no series in ${quote(idName)}. Fill it in, or choose another column (idColumn).`,
      'idColumn',
    )

  const lastRows = new Int32Array(names.length)
  ofRow.forEach((id, at) => (lastRows[id] = at))
  const currencies = Array.from(lastRows, long.currencyAt)
  const pivots = fitting.map(({ name: quantity, numbers, markedUnit, headings, warnings }): Pivot => {
    const columns = names.map((name, id) => {
      const picked = Float64Array.from(sources.subarray(id * days.length, (id + 1) * days.length), (at) =>
        at < 0 ? NaN : numbers[at],
      )
      return { name, headings: name, numbers: picked, markedUnit, currency: currencies[id], warnings: [] }
    })
    return { ...timeline, title: `${quantity} by ${idName}`, quantity: headings, columns, warnings }
  })
  return common.length > 0
    ? [...pivots, { ...timeline, title: `The same for every ${idName}`, columns: common, warnings: [] }]
    : pivots
}

/** Lower is better. Preferred names come first, then columns with negative values, which are probably returns. */
function rankOf({ name, numbers }: NumberColumn): number {
  const named = PREFERRED.findIndex((pattern) => pattern.test(name))
  return named >= 0 ? named : PREFERRED.length + Number(!numbers.some((value) => value < 0))
}

/** A column that is constant within each series is another identifier, not a quantity. */
function changesOverTime({ numbers }: NumberColumn, { names, ofRow }: Identifiers): boolean {
  const first = new Float64Array(names.length).fill(NaN)
  return numbers.some((value, at) => {
    if (Number.isNaN(first[ofRow[at]])) first[ofRow[at]] = value
    return !Number.isNaN(value) && value !== first[ofRow[at]]
  })
}

/** Inferred for each series separately, since each may be dated by a different day of the month. */
function finestFrequency({ dates, identifiers }: LongTable): Frequency {
  const daysOf = identifiers.names.map((): number[] => [])
  identifiers.ofRow.forEach((id, at) => daysOf[id].push(dates.days[at]))
  const longest = daysOf.reduce((most, days) => Math.max(most, days.length), 0)
  return daysOf
    .filter((days) => days.length >= Math.min(longest, 12))
    .map((days) => inferFrequency(Int32Array.from(days).sort(), dates.precision))
    .reduce((finest, frequency) =>
      finest === 'irregular' || isCoarser(finest, frequency) ? frequency : finest,
    )
}

/** For each series and period, the row of the file that holds it, or −1. */
function sourceRows(
  long: LongTable,
  rows: Int32Array,
  timeline: Timeline,
  keep: ReadSettings['repeatedDates'],
  findings: Findings,
): Int32Array {
  const { names, ofRow } = long.identifiers
  const periods = timeline.days.length
  const sources = new Int32Array(periods * names.length).fill(-1)
  const repeats: [earlier: number, later: number][] = []
  for (const at of range(rows.length)) {
    const slot = ofRow[at] * periods + rows[at]
    const earlier = sources[slot]
    if (earlier >= 0) repeats.push([earlier, at])
    const isLater = earlier >= 0 && long.dates.days[at] >= long.dates.days[earlier]
    if (earlier < 0 || isLater === (keep !== 'first')) sources[slot] = at
  }
  if (repeats.length > 0) {
    const [earlier, later] = repeats[0]
    const cause = `Cells ${long.addressOf(earlier)} and ${long.addressOf(later)} both date ${quote(names[ofRow[later]])} in ${formatDay(timeline.days[rows[later]], timeline)}`
    reportRepeats(cause, repeats.length, keep, findings)
  }
  return sources
}

/** A column that is the same for all series on each date, such as the market's return, is one series. */
function asCommon(column: NumberColumn, rows: Int32Array, periods: number): NumberColumn | undefined {
  const numbers = new Float64Array(periods).fill(NaN)
  let confirmations = 0
  for (let at = 0; at < rows.length; at++) {
    const value = column.numbers[at]
    if (Number.isNaN(value)) continue
    if (Number.isNaN(numbers[rows[at]])) numbers[rows[at]] = value
    else if (numbers[rows[at]] === value) confirmations++
    else return undefined
  }
  return confirmations > 0 ? { ...column, numbers } : undefined
}
