import { mean, present, standardDeviation } from '../numeric'
import { quote } from '../text'
import { formatDay, PERIODS_PER_YEAR, type Timeline } from './calendar'
import type { Unit } from './table'
import { restlessnessOf } from './units'

/** Between the tenfold change of a crisis and the hundredfold one of a unit. */
const SUSPECT_JUMP = 30
const ROWS_COMPARED = 12

/** Warns of returns that are probably not simple returns for one period, all in one unit. */
export function unitWarnings(name: string, numbers: Float64Array, unit: Unit, timeline: Timeline): string[] {
  if (unit !== 'percent' && unit !== 'decimal') return []
  if (/(\b|_)(log|ln)[ _.-]?ret/i.test(name)) {
    return [
      `${quote(name)} seems to hold log returns, but is used as simple returns. Convert it with EXP(x) − 1 first.`,
    ]
  }
  const values = present(numbers)
  if (values.length < 2 * ROWS_COMPARED) return []
  const volatility =
    standardDeviation(values) *
    Math.sqrt(PERIODS_PER_YEAR[timeline.frequency]) *
    (unit === 'decimal' ? 100 : 1)
  if (volatility > 10 && restlessnessOf(values) < 0.5) {
    return [
      `${quote(name)} stays near its last value, as cumulative or overlapping returns do. The tests need each period's own return.`,
    ]
  }
  const jump = jumpInSize(values)
  if (jump < 0) return []
  const row = numbers.findIndex((value) => !Number.isNaN(value)) + jump
  return [
    `The numbers of ${quote(name)} change size about a hundredfold near ${formatDay(timeline.days[row], timeline)}. Check that percent and decimals are not mixed.`,
  ]
}

/** The position at which a stretch of gains and losses is followed by one of quite another size, or −1. */
function jumpInSize(values: Float64Array): number {
  const sizeOf = (start: number): number => {
    const stretch = values.subarray(start, start + ROWS_COMPARED)
    const isLively =
      stretch.some((value) => value < 0) && stretch.some((value) => value > 0) && !stretch.includes(0)
    return isLively ? Math.exp(mean(stretch.map((value) => Math.log(Math.abs(value))))) : NaN
  }
  const [first, last] = [sizeOf(0), sizeOf(values.length - ROWS_COMPARED)]
  if (!(Math.max(first / last, last / first) > SUSPECT_JUMP)) return -1
  const middle = Math.sqrt(first * last)
  // The count of numbers on the first side of the middle size is the length of the first part.
  return Math.min(
    values.length - 1,
    values.filter((value) => Math.abs(value) < middle === first < last).length,
  )
}
