import { dot, extent, mean, median, present } from '../../numeric'
import type { Column, Unit } from '../model/table'
import type { NumberColumn } from '../read/columns'

export type UnitGuess = Pick<Column, 'unit' | 'unitIsCertain'>

export const sure = (unit: Unit): UnitGuess => ({ unit, unitIsCertain: true })
export const unsure = (unit: Unit): UnitGuess => ({ unit, unitIsCertain: false })

/** The statistics from which a column's unit is inferred, computed on the numbers as stored. */
export interface Profile extends NumberColumn {
  values: Float64Array
  lowest: number
  highest: number
  /** The median, or NaN if any value is negative. */
  typical: number
  /** The root mean square, scaled to a year. */
  volatility: number
  yearlyMean: number
}

export function profileOf(column: NumberColumn, periodsPerYear: number): Profile {
  const values = present(column.numbers)
  const [lowest, highest] = extent(values)
  return {
    ...column,
    values,
    lowest,
    highest,
    typical: lowest < 0 ? NaN : median(values),
    volatility: Math.sqrt((dot(values, values) / values.length) * periodsPerYear),
    yearlyMean: mean(values) * periodsPerYear,
  }
}
