// Excel's own ranges start at zero more often than a reader needs, and its dates start on any day.
import { MILLISECONDS_PER_DAY } from '../../import/model/calendar'
import { dayOfSerial } from '../../import/values/dates'
import { extent } from '../../numeric'
import type { PlotAxis } from '../chartData'
import type { Scale } from './chartModel'

const MOST_DECIMALS = 6
const DAYS_PER = { month: 30.44, year: 365.25 }
/** Less than this share of a step is a rounding error. */
const SLACK = 1e-6

export const serialOf = (milliseconds: number): number => milliseconds / MILLISECONDS_PER_DAY - dayOfSerial(0)

const tidy = (value: number): number => Number(value.toPrecision(12))

/** The least of 1, 2 and 5 times a power of ten that is at least this large. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least))
  return tidy(power * ([1, 2, 5].find((factor) => factor * power >= least * (1 - SLACK)) ?? 10))
}

function formatFor(step: number): string {
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + SLACK))
  return decimals > MOST_DECIMALS ? '0.0E+00' : decimals > 0 ? `0.${'0'.repeat(decimals)}` : '#,##0'
}

/** A range with round ends that holds the values, in about this many steps or fewer. */
export function numberScale(values: readonly number[], axis: PlotAxis, steps: number): Scale {
  if (axis.type === 'log') return logScale(values)
  let [low, high] = extent(axis.holdsZero ? [0, ...values] : values)
  ;[low, high] = [axis.min ?? low, axis.max ?? high]
  if (high - low <= SLACK * Math.abs(high)) {
    const room = Math.abs(high) / 10 || 1
    ;[low, high] = [low === 0 ? 0 : low - room, high + room]
  }
  const step = roundStep((high - low) / steps)
  return {
    min: tidy(step * Math.floor(low / step + SLACK)),
    max: tidy(step * Math.ceil(high / step - SLACK)),
    step,
    format: formatFor(step),
  }
}

function logScale(values: readonly number[]): Scale {
  const [low, high] = extent(values.filter((value) => value > 0)).map(Math.log10)
  const [min, max] = [Math.floor(low), Math.floor(high) + 1].map((power) => tidy(10 ** power))
  return { min, max, step: 10, isLog: true, format: min < 1 ? 'General' : '#,##0' }
}

/** Excel counts its labels from the start of the axis, so that is the first day of a year or of a month. */
export function dateScale(serials: readonly number[], steps: number): Scale {
  const [first, max] = extent(serials)
  const start = new Date(dayOfSerial(first) * MILLISECONDS_PER_DAY)
  const firstOf = (month: number): number => serialOf(Date.UTC(start.getUTCFullYear(), month))
  const days = (max - first) / steps
  if (days > DAYS_PER.year) {
    const step = roundStep(days / DAYS_PER.year)
    return { min: firstOf(0), max, step, unit: 'years', format: 'yyyy' }
  }
  if (days > DAYS_PER.month / 2) {
    // These labels are twice as wide as a year's.
    const step = [1, 2, 3, 6, 12].find((months) => months * DAYS_PER.month >= 1.5 * days) ?? 18
    return { min: firstOf(start.getUTCMonth()), max, step, unit: 'months', format: 'mmm\\ yyyy' }
  }
  const step = Math.max(1, Math.ceil(2 * days))
  return { min: first, max: Math.max(max, first + 1), step, unit: 'days', format: 'd\\ mmm\\ yyyy' }
}
