// Converts each unit to simple returns in percent. A price gives P[t] / P[t−1] − 1. A yearly rate gives
// simple interest at the rate of the row before: for days / 365 in daily or irregular data, and otherwise for
// one period.
import { isByDay, PERIODS_PER_YEAR, skipsPeriod, type Timeline } from '../import/model/calendar'
import type { Unit } from '../import/model/table'

/** Percent returns. Prices and yearly rates give one fewer, since the first has no row before it. */
export function toPercentReturns(
  numbers: Float64Array,
  unit: Unit,
  timeline: Timeline,
  closed?: Uint8Array,
): Float64Array {
  const between = (earned: (start: number, end: number) => number) => overSpans(timeline, closed, earned)
  const { days, frequency } = timeline
  // Interest runs on every calendar day, and is simple, as money markets quote it.
  const years = (start: number, end: number): number =>
    isByDay(timeline) ? (days[end] - days[start]) / 365 : 1 / PERIODS_PER_YEAR[frequency]
  switch (unit) {
    case 'percent':
    case 'level':
      return numbers
    case 'decimal':
      return numbers.map((value) => value * 100)
    case 'gross':
      return numbers.map((value) => (value - 1) * 100)
    case 'basisPoints':
      return numbers.map((value) => value / 100)
    case 'logPercent':
      return numbers.map((value) => Math.expm1(value / 100) * 100)
    case 'logDecimal':
      return numbers.map((value) => Math.expm1(value) * 100)
    case 'price':
      return between((start, end) => (numbers[end] / numbers[start] - 1) * 100)
    case 'yearlyPercent':
      return between((start, end) => numbers[start] * years(start, end))
    case 'yearlyDecimal':
      return between((start, end) => numbers[start] * 100 * years(start, end))
  }
}

/** For each row after the first, what was earned since the last one on which the market was open. */
function overSpans(
  { days, frequency }: Timeline,
  closed: Uint8Array | undefined,
  earned: (start: number, end: number) => number,
): Float64Array {
  const returns = new Float64Array(Math.max(0, days.length - 1)).fill(NaN)
  for (let start = 0, end = 1; end < days.length; end++) {
    if (closed?.[end]) continue
    // A change across a skipped period is not one period's return.
    if (!skipsPeriod(days[start], days[end], frequency)) returns[end - 1] = earned(start, end)
    start = end
  }
  return returns
}

/** Undoes `toPercentReturns` for a unit of returns. */
export function fromPercentReturns(returns: Float64Array, unit: Unit): Float64Array {
  switch (unit) {
    case 'percent':
      return returns
    case 'basisPoints':
      return returns.map((value) => value * 100)
    case 'logPercent':
      return returns.map((value) => Math.log1p(value / 100) * 100)
    case 'logDecimal':
      return returns.map((value) => Math.log1p(value / 100))
    default:
      return returns.map((value) => value / 100 + Number(unit === 'gross'))
  }
}
