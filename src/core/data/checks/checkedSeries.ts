import type { Timeline } from '../../import/model/calendar'
import type { Column } from '../../import/model/table'
import { closedRows } from '../closedDays'
import { toPercentReturns } from '../returns'

/** A column of prices or returns, as the checks see it. */
export interface CheckedSeries {
  column: Column
  timeline: Timeline
  /** In percent, one for each row of the table. */
  returns: Float64Array
}

export function checkedSeries(column: Column, timeline: Timeline): CheckedSeries {
  const { numbers, unit } = column
  const own = toPercentReturns(numbers, unit, timeline, closedRows(column, timeline))
  const returns = new Float64Array(numbers.length).fill(NaN)
  returns.set(own, numbers.length - own.length)
  return { column, timeline, returns }
}
