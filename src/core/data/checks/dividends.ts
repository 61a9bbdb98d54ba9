// Finds prices that leave out dividends which their own table shows. Either an adjusted price column outgrows
// them by at least 0.05% a year, or a column of dividends stands beside them.
import { formatDay, PERIODS_PER_YEAR } from '../../import/model/calendar'
import type { Column } from '../../import/model/table'
import { namesDividends } from '../../import/values/unitWords'
import { indicesWhere } from '../../numeric'
import { quote } from '../../text'
import type { CheckedSeries } from './checkedSeries'
import type { Suspicion } from './suspicion'

/** The least step in log(adjusted / price) that counts as a dividend rather than rounding. */
const LEAST_DIFFERENCE = 0.001

const withoutAdj = (name: string): string => name.toLowerCase().replace(/adj(usted|\.)?|[^\p{L}\d]/gu, '')

export function dividendsBeside(series: CheckedSeries, columns: readonly Column[]): Suspicion[] {
  const { column } = series
  if (column.unit !== 'price' || column.isAdjusted || namesDividends(column.name)) return []
  const adjusted = columns.find(
    (other) =>
      other.isAdjusted && other.unit === 'price' && withoutAdj(other.name) === withoutAdj(column.name),
  )
  return adjusted ? shortOfAdjusted(series, adjusted) : besideColumn(series, columns)
}

function shortOfAdjusted({ column, timeline }: CheckedSeries, adjusted: Column): Suspicion[] {
  const { days, frequency } = timeline
  const ratioAt = (row: number): number => Math.log(adjusted.numbers[row] / column.numbers[row])
  const rows = indicesWhere(days.length, (row) => Number.isFinite(ratioAt(row)))
  const steps = Array.from(rows.subarray(1), (row, at) => ({ row, size: ratioAt(row) - ratioAt(rows[at]) }))
  const paid = steps.filter(({ size }) => size > LEAST_DIFFERENCE)
  // Steps of 0.3 or more are splits, which have their own check.
  const total = steps.reduce((sum, { size }) => (Math.abs(size) < 0.3 ? sum + size : sum), 0)
  const yearly = (100 * total * PERIODS_PER_YEAR[frequency]) / steps.length
  if (paid.length === 0 || !(yearly >= 0.05)) return []
  const [from, to] = [paid[0], paid[paid.length - 1]].map(({ row }) => days[row])
  return [
    {
      kind: 'dividends',
      from,
      to,
      finding: `leaves out the dividends that ${quote(adjusted.name)} has, about ${yearly.toFixed(1)}% a year, first on ${formatDay(from, timeline)}`,
      correction: { action: 'replace', column: column.name, by: adjusted.name },
    },
  ]
}

function besideColumn({ column, timeline }: CheckedSeries, columns: readonly Column[]): Suspicion[] {
  // yfinance writes this column, and its prices are already adjusted unless it also has an adjusted column.
  if (columns.some(({ name }) => name === 'Stock Splits')) return []
  const later = columns.slice(columns.indexOf(column) + 1)
  const position = later.findIndex(holdsDividends)
  const isQuote = ({ name }: Column): boolean => /\b(close|nav|price|last)\b/i.test(name)
  // Dividends belong to the nearest price column on their left, or to the close among open, high, low and
  // close.
  const between = later.slice(0, position).filter(({ unit }) => unit === 'price')
  if (position < 0 || (between.length > 0 && (!isQuote(column) || between.some(isQuote)))) return []
  const { name, numbers } = later[position]
  const paid = indicesWhere(numbers.length, (row) => numbers[row] > 0)
  const [from, to] = [paid.at(0) ?? 0, paid.at(-1) ?? numbers.length - 1].map((row) => timeline.days[row])
  const finding = `may leave out the dividends that stand beside it in ${quote(name)}, from ${formatDay(from, timeline)} on`
  return [{ kind: 'dividends', from, to, finding }]
}

/** A fund may be called "High Dividend", so a name that only ends in the word also needs mostly empty rows. */
function holdsDividends({ name, numbers }: Column): boolean {
  if (!namesDividends(name) || numbers.every((value) => value === 0)) return false
  return /^(real |cash |ex-)?di/i.test(name) || numbers.filter(Boolean).length < numbers.length / 2
}
