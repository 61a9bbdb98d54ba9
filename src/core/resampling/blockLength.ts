import { centred, difference, dot, median, range } from '../numeric'
import { defineTask } from '../task'
import type { Contrasts } from './contrasts'
import { lengthForVolatility, volatilityRatio } from './volatility'

export interface BlockLengths {
  stationary: number
  fixed: number
}

/** Politis and White's (2004) rule, with Patton, Politis and White's (2009) constants. Not rounded. */
export function politisWhiteLengths(series: Float64Array): BlockLengths {
  const rows = series.length
  const gamma = autocovariances(series)
  // A constant difference, as between two share classes of one fund, has no dependence to keep.
  if (gamma(0) < 1e-18) return { stationary: 0, fixed: 0 }

  const run = Math.max(5, Math.floor(Math.log10(rows)))
  const lastLag = Math.ceil(Math.sqrt(rows)) + run
  const band = 2 * Math.sqrt(Math.log10(rows) / rows) * gamma(0)
  const startsInsignificantRun = (lag: number): boolean =>
    range(run).every((ahead) => Math.abs(gamma(lag + ahead)) < band)
  const firstInsignificant = range(lastLag - run + 1).find(startsInsignificantRun)
  const bandwidth =
    firstInsignificant === undefined ? lastLag : Math.min(2 * Math.max(firstInsignificant, 1), lastLag)

  let [bias, longRunVariance] = [0, gamma(0)]
  for (let lag = 1; lag <= bandwidth; lag++) {
    const term = 2 * Math.min(1, 2 * (1 - lag / bandwidth)) * gamma(lag)
    bias += lag * term
    longRunVariance += term
  }
  const longest = Math.ceil(Math.min(3 * Math.sqrt(rows), rows / 3))
  const length = (constant: number): number =>
    bias === 0 ? 0 : Math.min(longest, Math.cbrt((2 * bias ** 2 * rows) / (constant * longRunVariance ** 2)))
  return { stationary: length(2), fixed: length(4 / 3) }
}

/** Computes each lag when it is first asked for, as the rule mostly needs only a few. */
function autocovariances(series: Float64Array): (lag: number) => number {
  const deviations = centred(series)
  const known: number[] = []
  const compute = (lag: number): number => dot(deviations.subarray(lag), deviations) / series.length
  return (lag) => (known[lag] ??= compute(lag))
}

export function automaticBlockSize({
  columns,
  pairs,
  kind,
  cautious,
}: Contrasts & { kind: keyof BlockLengths; cautious?: boolean }): number {
  const lengthOf = (series: Float64Array): number => politisWhiteLengths(series)[kind]
  const lengths =
    pairs?.map(([a, b]) => lengthOf(difference(columns[a], columns[b]))) ?? columns.map(lengthOf)
  const rows = Math.min(...columns.map(({ length }) => length))
  const forVolatility = cautious ? lengthForVolatility(volatilityRatio({ columns, pairs }), rows) : 0
  const longest = Math.max(Math.cbrt(rows), median(lengths), forVolatility)
  return Math.min(Math.floor(rows / 2), Math.ceil(longest - 1e-9))
}

export const blockSizeTask = defineTask('resampling.blockSize', automaticBlockSize)
