import { skipsPeriod, type Timeline } from '../import/calendar'
import type { Unit } from '../import/table'

/** Percent returns. Prices give one fewer, since the first has none before it. */
export function toPercentReturns(
  numbers: Float64Array,
  unit: Unit,
  { days, frequency }: Timeline,
): Float64Array {
  switch (unit) {
    case 'percent':
    case 'level':
      return numbers
    case 'decimal':
      return numbers.map((value) => value * 100)
    case 'gross':
      return numbers.map((value) => (value - 1) * 100)
    case 'price':
      // A change across a skipped period is not one period's return.
      return numbers
        .slice(1)
        .map((price, row) =>
          skipsPeriod(days[row], days[row + 1], frequency) ? NaN : (price / numbers[row] - 1) * 100,
        )
  }
}

/** Undoes `toPercentReturns` for a unit of returns. */
export function fromPercentReturns(returns: Float64Array, unit: Unit): Float64Array {
  return unit === 'percent' ? returns : returns.map((value) => value / 100 + Number(unit === 'gross'))
}
