import { InputError } from '../errors'
import { isCoarser, periodOf, type Timeline } from '../import/calendar'
import { ownRows } from '../import/spacing'
import type { Column, Table, TargetFrequency } from '../import/table'
import { difference, range } from '../numeric'
import { quote } from '../text'
import { closingValues, compounded, groupingWarnings, groupRows, partialEnds } from './compound'
import { fromPercentReturns, toPercentReturns } from './returns'

const isReturn = ({ unit }: Column): boolean => unit !== 'price' && unit !== 'level'

/** Brings columns to a coarser frequency, each in its own unit. `stored` has them all, picked or not. */
export function coarsened(
  table: Table,
  stored: readonly Column[],
  target: TargetFrequency,
  file: string,
): Table {
  if (table.frequency === target) return table
  if (!isCoarser(target, table.frequency)) {
    throw new InputError(
      `${file} is ${table.frequency}, so it cannot be compounded to ${target} returns. Clear the frequency (frequency), or choose a coarser one.`,
    )
  }
  const grouping = groupRows(table, target)
  const needsStart = table.columns.some(isReturn)
  const { from, to } = partialEnds(
    grouping,
    !table.columns.some(({ unit }) => unit === 'price') && needsStart,
  )
  if (to - from < 2)
    throw new InputError(
      `${file} covers fewer than two whole ${target} periods. Choose a finer frequency (frequency).`,
    )
  const periods = grouping.timeline.days.map((day) => periodOf(day, target))

  const coarse = (column: Column): Float64Array => {
    const own = ownRows(column.numbers, table)
    const [numbers, groups] =
      own && !isCoarser(own.frequency, target)
        ? [Float64Array.from(own.rows, (row) => column.numbers[row]), groupRows(own, target)]
        : [column.numbers, grouping]
    const values = isReturn(column)
      ? fromPercentReturns(compounded(toPercentReturns(numbers, column.unit, table), groups), column.unit)
      : closingValues(groups === grouping ? carriedOverHolidays(numbers, table) : numbers, groups)
    if (groups === grouping) return values
    const byPeriod = new Map(groups.groups.map(({ period }, index) => [period, values[index]]))
    return Float64Array.from(periods, (period) => byPeriod.get(period) ?? NaN)
  }
  const columns = table.columns.map((column): Column => {
    const premium = marketPremium(column, stored, coarse)
    const notes = [
      column.unit === 'level' &&
        `${quote(column.name)} is taken at the end of each period, since plain numbers cannot be compounded.`,
      column.excess &&
        !premium &&
        `${quote(column.name)} is compounded like any return, so it differs from a factor that is built from ${target} returns. Use the ${target} file if there is one.`,
    ].filter((note) => note !== false)
    return {
      ...column,
      numbers: (premium ?? coarse(column)).slice(from, to),
      warnings: [...column.warnings, ...notes],
    }
  })
  return {
    ...table,
    ...grouping.timeline,
    days: grouping.timeline.days.slice(from, to),
    columns,
    warnings: [...table.warnings, ...groupingWarnings(table, grouping, needsStart)],
  }
}

/** An excess return does not compound: the market and the risk-free rate do, and it is their difference. */
function marketPremium(
  column: Column,
  stored: readonly Column[],
  coarse: (column: Column) => Float64Array,
): Float64Array | undefined {
  const find = (wanted: string): Column | undefined =>
    stored.find(({ name }) => name.toLowerCase() === wanted)
  const [premium, riskFree] = [find('mkt-rf'), find('rf')]
  if (premium?.numbers !== column.numbers || !riskFree || riskFree.unit !== column.unit || !isReturn(column))
    return undefined
  const market = column.numbers.map((value, row) => value + riskFree.numbers[row])
  return difference(coarse({ ...column, numbers: market }), coarse(riskFree))
}

/** One market may be closed on a period's last day while another in the table trades. */
function carriedOverHolidays(numbers: Float64Array, { frequency }: Timeline): Float64Array {
  if (frequency !== 'daily') return numbers
  const isKnown = (row: number): boolean => row >= 0 && row < numbers.length && !Number.isNaN(numbers[row])
  return numbers.map((value, row) => {
    if (isKnown(row)) return value
    const [before, after] = [-1, 1].map((way) =>
      range(2)
        .map((step) => row + way * (step + 1))
        .find(isKnown),
    )
    return before !== undefined && after !== undefined ? numbers[before] : NaN
  })
}
