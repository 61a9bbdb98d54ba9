// Tells prices and rates from returns by their persistence: they stay near their last value, and returns do
// not. The measure is the step ratio, sd(x[t] − x[t−1]) / sd(x), which is about √(2(1 − ρ)) for a first-order
// autocorrelation ρ.
import { difference, median, range, standardDeviation } from '../../numeric'

/** Corresponds to an autocorrelation of 0.68. */
const MOST_STEP_RATIO = 0.8

/** Medians use a sample of this size, since sorting every column of a large table is slow. */
const MOST_SORTED = 500

export const stepsOf = (values: Float64Array): Float64Array =>
  difference(values.subarray(1), values.subarray(0, -1))

/** About √2 for independent returns, and near 0 for prices. */
export const stepRatioOf = (values: Float64Array): number =>
  standardDeviation(stepsOf(values)) / standardDeviation(values)

export const isAutocorrelated = (values: Float64Array): boolean => stepRatioOf(values) <= MOST_STEP_RATIO

export function typicalSize(values: Float64Array): number {
  const count = Math.min(values.length, MOST_SORTED)
  return median(range(count).map((at) => Math.abs(values[Math.floor((at * values.length) / count)])))
}

/** The typical step as a share of the typical value. For returns it is above 1. */
export const relativeStep = (values: Float64Array): number =>
  typicalSize(stepsOf(values)) / typicalSize(values)

/** Without the few values, such as a zero price, that differ more than twofold from both their neighbours. */
export function withoutSpikes(values: Float64Array): Float64Array {
  const isNear = (value: number, other: number): boolean => value < 2 * other && other < 2 * value
  const kept = values.filter((value, row) => isNear(value, values[row - 1]) || isNear(value, values[row + 1]))
  return kept.length >= 0.9 * values.length ? kept : values
}
