// What tells prices and rates from returns: they stay near their last value.
import { median, standardDeviation } from '../numeric'

/** That of a first-order autocorrelation of 0.68. */
const MOST_RESTLESSNESS = 0.8

export const stepsOf = (values: Float64Array): Float64Array =>
  values.subarray(1).map((value, row) => value - values[row])

/** The deviation of the steps over that of the values: √2 for independent returns, and near 0 for prices. */
export const restlessnessOf = (values: Float64Array): number =>
  standardDeviation(stepsOf(values)) / standardDeviation(values)

export const wanders = (values: Float64Array): boolean => restlessnessOf(values) <= MOST_RESTLESSNESS

export const typicalSize = (values: Float64Array): number => median(values.map(Math.abs))

/** The typical step as a share of the typical value. For returns it is above 1. */
export const relativeStep = (values: Float64Array): number =>
  typicalSize(stepsOf(values)) / typicalSize(values)

/** Without the few values, such as a zero price, that differ more than twofold from both their neighbours. */
export function withoutSpikes(values: Float64Array): Float64Array {
  const isNear = (value: number, other: number): boolean => value < 2 * other && other < 2 * value
  const kept = values.filter((value, row) => isNear(value, values[row - 1]) || isNear(value, values[row + 1]))
  return kept.length >= 0.9 * values.length ? kept : values
}
