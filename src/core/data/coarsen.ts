// Converts a table to a coarser frequency. Returns are compounded, and prices, rates and plain numbers take
// each period's last value. Incomplete periods at either end are dropped.
import { InputError } from '../errors'
import { columnCalled } from '../import/french'
import { isCoarser, type Timeline } from '../import/model/calendar'
import { coarseSeriesRows } from '../import/model/spacing'
import {
  isReturn,
  needsRowBefore,
  type Column,
  type Table,
  type TargetFrequency,
} from '../import/model/table'
import { difference, range } from '../numeric'
import { quote } from '../text'
import { closedRows } from './closedDays'
import {
  closingValues,
  compounded,
  groupingWarnings,
  groupRows,
  partialEnds,
  type Grouping,
} from './compound'
import { fromPercentReturns, toPercentReturns } from './returns'

/**
 * Each column keeps its unit. `stored` has all the file's columns, since Mkt-RF needs RF even if it is not
 * picked.
 */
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
  const needsStart = table.columns.some(({ unit }) => isReturn(unit))
  const { from, to } = partialEnds(
    grouping,
    !table.columns.some(({ unit }) => needsRowBefore(unit)) && needsStart,
  )
  if (to - from < 2)
    throw new InputError(
      `${file} covers fewer than two whole ${target} periods. Choose a finer frequency (frequency).`,
    )

  const coarse = (column: Column): Float64Array => coarseNumbers(column, table, grouping, target)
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

/** One number for each of the table's groups. A series that is coarser than its table is grouped by its own rows. */
function coarseNumbers(
  { numbers, unit }: Column,
  table: Table,
  grouping: Grouping,
  target: TargetFrequency,
): Float64Array {
  const inGroups = (values: Float64Array, groups: Grouping): Float64Array =>
    isReturn(unit)
      ? fromPercentReturns(compounded(toPercentReturns(values, unit, table), groups), unit)
      : closingValues(values, groups)
  const own = coarseSeriesRows(numbers, table)
  if (!own || isCoarser(own.frequency, target)) {
    return inGroups(withClosedDaysFilled({ numbers, unit }, table), grouping)
  }
  const ownGrouping = groupRows(own, target)
  const values = inGroups(
    Float64Array.from(own.rows, (row) => numbers[row]),
    ownGrouping,
  )
  const byPeriod = new Map(ownGrouping.groups.map(({ period }, index) => [period, values[index]]))
  return Float64Array.from(grouping.groups, ({ period }) => byPeriod.get(period) ?? NaN)
}

/** Compounds Mkt-RF as the compounded market minus the compounded RF. Undefined for any other column. */
function marketPremium(
  column: Column,
  stored: readonly Column[],
  coarse: (column: Column) => Float64Array,
): Float64Array | undefined {
  const [premium, riskFree] = [columnCalled(stored, 'mkt-rf'), columnCalled(stored, 'rf')]
  if (
    premium?.numbers !== column.numbers ||
    !riskFree ||
    riskFree.unit !== column.unit ||
    !isReturn(column.unit)
  )
    return undefined
  const market = column.numbers.map((value, row) => value + riskFree.numbers[row])
  return difference(coarse({ ...column, numbers: market }), coarse(riskFree))
}

/** A closed market earns nothing, and keeps its price. */
function withClosedDaysFilled(column: Pick<Column, 'numbers' | 'unit'>, table: Timeline): Float64Array {
  const { numbers, unit } = column
  if (unit === 'level') return carriedOverHolidays(numbers, table)
  const [closed, filled] = [closedRows(column, table), numbers.slice()]
  const [nothing] = isReturn(unit) ? fromPercentReturns(Float64Array.of(0), unit) : []
  closed?.forEach((isClosed, row) => {
    if (isClosed) filled[row] = isReturn(unit) ? nothing : filled[row - 1]
  })
  return filled
}

/** Fills a gap of a day or two with the value before it, since a period's last day may be a holiday. */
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
