// Warns of returns whose unit is probably wrong: they are autocorrelated like cumulative returns, have a
// yearly volatility above 300%, or differ more than thirtyfold in size between their first and last twelve
// rows.
import { formatDay, PERIODS_PER_YEAR, type Timeline } from '../../import/model/calendar'
import { isReturn, isYearlyRate, type Column, type Unit } from '../../import/model/table'
import { stepRatioOf, typicalSize } from '../../import/units/persistence'
import { mean, present, standardDeviation } from '../../numeric'
import { quote } from '../../text'
import { toPercentReturns } from '../returns'

/** A crisis can make returns ten times larger, and a change from decimals to percent a hundred times. */
const SUSPECT_JUMP = 30
const ROWS_COMPARED = 12
/** In percent a year. A small company or a cryptocurrency reaches about half of this. */
const SUSPECT_VOLATILITY = 300

const LOG_RETURNS = 'log returns, and turned into simple ones'
const YEARLY_RATE = 'a yearly rate. Each period earns its part of the rate that was known at its start'
/** Units that are inferred from the heading alone, so the user is told about them. */
const READ_AS: Partial<Record<Unit, string>> = {
  basisPoints: 'basis points',
  logPercent: LOG_RETURNS,
  logDecimal: LOG_RETURNS,
  yearlyPercent: YEARLY_RATE,
  yearlyDecimal: YEARLY_RATE,
}

export function unitQuestion({ name, unit }: Column, file: string): string {
  const subject = `${quote(name)} in ${file}`
  if (isYearlyRate(unit)) {
    return `${subject} may be a yearly rate, such as a yield. If so, set its unit (values) to ${unit}. Otherwise set it to price, percent, decimal or level.`
  }
  const choices = `percent, decimal, ${unit in READ_AS ? `${unit}, ` : ''}gross, price or level`
  return `The unit of ${subject} is not clear from its numbers. Set the unit (values) to ${choices}.`
}

export function unitWarnings(column: Column, timeline: Timeline): string[] {
  const { name, numbers, unit, unitIsCertain, unitIsGiven } = column
  if (!unitIsCertain) return []
  const readAs = unitIsGiven ? undefined : READ_AS[unit]
  return [
    ...(readAs
      ? [`By its heading, ${quote(name)} is read as ${readAs}. If that is wrong, set its unit (values).`]
      : []),
    ...(isReturn(unit) ? returnWarnings(name, toPercentReturns(numbers, unit, timeline), timeline) : []),
  ]
}

function returnWarnings(name: string, numbers: Float64Array, timeline: Timeline): string[] {
  const values = present(numbers)
  if (values.length < 2 * ROWS_COMPARED) return []
  const toYear = Math.sqrt(PERIODS_PER_YEAR[timeline.frequency])
  const volatility = standardDeviation(values) * toYear
  if (volatility > 10 && stepRatioOf(values) < 0.5) {
    return [
      `${quote(name)} stays near its last value, as cumulative or overlapping returns do. The tests need each period's own return.`,
    ]
  }
  // Unlike one huge gain, a wrong unit makes the typical return large.
  if (volatility > SUSPECT_VOLATILITY && typicalSize(values) * toYear > SUSPECT_VOLATILITY / 2) {
    return [
      `${quote(name)} has a volatility of ${Math.round(volatility)}% a year. If its numbers are basis points or points of an index, set its unit (values).`,
    ]
  }
  const jump = jumpInSize(values)
  if (jump < 0) return []
  const row = numbers.findIndex((value) => !Number.isNaN(value)) + jump
  return [
    `The numbers of ${quote(name)} change size about a hundredfold near ${formatDay(timeline.days[row], timeline)}. Check that percent and decimals are not mixed.`,
  ]
}

/** The position at which the returns change size as if their unit had changed, or −1. */
function jumpInSize(values: Float64Array): number {
  const sizeOf = (start: number): number => {
    const part = values.subarray(start, start + ROWS_COMPARED)
    const hasGainsAndLosses =
      part.some((value) => value < 0) && part.some((value) => value > 0) && !part.includes(0)
    return hasGainsAndLosses ? Math.exp(mean(part.map((value) => Math.log(Math.abs(value))))) : NaN
  }
  const [first, last] = [sizeOf(0), sizeOf(values.length - ROWS_COMPARED)]
  if (!(Math.max(first / last, last / first) > SUSPECT_JUMP)) return -1
  const middle = Math.sqrt(first * last)
  // The first part is as long as the count of values on its side of the middle size.
  return Math.min(
    values.length - 1,
    values.filter((value) => Math.abs(value) < middle === first < last).length,
  )
}
