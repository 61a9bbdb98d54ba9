// The automatic block length of Politis and White (2004), with the correction by Patton, Politis and White (2009):
//
//   length = (2·G²·T / (c·σ⁴))^(1/3),   G = 2 Σ h(k/M)·k·γ_k,   σ² = γ_0 + 2 Σ h(k/M)·γ_k.
//
// γ_k is the autocovariance at lag k, the sums run over k = 1…M, and h(x) = min(1, 2(1 − x)) is the flat-top window. c
// is 2 for the stationary bootstrap and 4/3 for blocks of fixed length. M is twice the first lag that starts a run of
// max(5, ⌊log₁₀T⌋) autocorrelations below 2√(log₁₀T / T) in size. Both M and the length are capped.
import { centredInto, dot, median, range } from '../numeric'
import { defineTask, type RunTask } from '../task'
import { inParts, ofEachContrast, type Contrasts } from './contrasts'
import { lengthForVolatility, volatilityRatios } from './volatility'

export interface BlockLengths {
  stationary: number
  fixed: number
}

/** The lengths are not rounded. `space` may be overwritten. */
export function politisWhiteLengths(series: Float64Array, space?: Float64Array): BlockLengths {
  const rows = series.length
  const gamma = autocovariances(centredInto(series, space))
  // A constant series, such as the difference of two share classes of one fund, needs no blocks.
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
function autocovariances(deviations: Float64Array): (lag: number) => number {
  const known: number[] = []
  const compute = (lag: number): number => dot(deviations.subarray(lag), deviations) / deviations.length
  return (lag) => (known[lag] ??= compute(lag))
}

export type BlockSizeJob = Contrasts & { kind: keyof BlockLengths; cautious?: boolean }

/** For each contrast, its Politis–White length and, if `cautious`, its volatility ratio. */
function dependenceOf({ columns, pairs, kind, cautious }: BlockSizeJob) {
  return {
    lengths: ofEachContrast({ columns, pairs }, (series, space) => politisWhiteLengths(series, space)[kind]),
    ratios: cautious ? volatilityRatios({ columns, pairs }) : [],
  }
}

export const blockSizeTask = defineTask('resampling.blockSize', dependenceOf)

/**
 * This project's own rule: the largest of T^(1/3), the median Politis–White length of the series under test and, if
 * `cautious`, the length for lasting volatility. It is at most T/2.
 */
export async function automaticBlockSize(job: BlockSizeJob, run: RunTask): Promise<number> {
  const parts = await Promise.all(inParts(job).map((part) => run(blockSizeTask, { ...job, ...part })))
  const medianOf = (key: 'lengths' | 'ratios'): number => median(parts.flatMap((part) => part[key]))
  const rows = Math.min(...job.columns.map(({ length }) => length))
  const forVolatility = job.cautious ? lengthForVolatility(medianOf('ratios'), rows) : 0
  const longest = Math.max(Math.cbrt(rows), medianOf('lengths'), forVolatility)
  return Math.min(Math.floor(rows / 2), Math.ceil(longest - 1e-9))
}
