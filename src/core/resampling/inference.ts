// P-values and critical values for a statistic S, from its resampled values S*.
//
//   bootstrap     p = (1 + #{S* ≥ S}) / (draws + 1)
//   subsampling   p = the share of the T − b + 1 windows of b rows that have S* ≥ S
//
// Subsampling follows Linton, Maasoumi and Whang (2003), section 4.1. Several sizes b are combined by the mean or
// median of their critical values (equations 16 and 17), or by the minimum volatility rule (section 4.1.2). The p-value
// is then the smallest level at which that rule rejects, which is this project's own definition.
import { sortSeries } from '../dominance/pooled'
import { scratchFor, sortInput } from '../kernels/scratch'
import { firstPassing, indexOfMax, mean, median, present, standardDeviation, TIE } from '../numeric'
import { LEVELS } from './methods'
import type { Plan, SubsamplePlan } from './plan'
import { windowCount } from './weights'

export interface Inference {
  pValue: number
  /** The Monte Carlo error of the p-value. Null for subsampling, which uses every window. */
  pValueStandardError: number | null
  /** A statistic above the value rejects. Null where the draws are too few for the level. */
  criticalValues: { level: number; value: number | null }[]
}

export interface TestSetting {
  plan: Plan
  rows: number
  alpha: number
}

/** The least resampled value that counts as reaching the statistic: ties count, rounding error included. */
export const tieFloor = (statistic: number): number => statistic - TIE * Math.max(1, statistic)

export function countReaching(statistic: number, resampled: Float64Array): number {
  const floor = tieFloor(statistic)
  let count = 0
  // Without a branch, which the processor could not predict.
  for (let index = 0; index < resampled.length; index++) count += +(resampled[index] >= floor)
  return count
}

export const bootstrapPValue = (reaching: number, draws: number): number => (1 + reaching) / (draws + 1)

export const standardErrorOf = (pValue: number, draws: number): number =>
  Math.sqrt((pValue * (1 - pValue)) / draws)

export const rejects = (pValue: number, alpha: number): boolean => pValue <= alpha + 1e-12

export const canReject = (plan: Plan, alpha: number): boolean =>
  plan.method === 'subsample' || rejects(bootstrapPValue(0, plan.draws), alpha)

export function infer(
  statistic: number,
  resampled: Float64Array,
  { plan, rows, alpha }: TestSetting,
): Inference {
  if (plan.method === 'subsample')
    return inferFromWindows(statistic, splitBySize(resampled, plan, rows), plan, alpha)
  const draws = resampled.length
  const ascending = sortedTop(resampled, Math.ceil(Math.max(...LEVELS) * (draws + 1)))
  const pValue = bootstrapPValue(countReaching(statistic, resampled), draws)
  const criticalValues = LEVELS.map((level) => {
    const allowed = Math.floor(level * (draws + 1) + 1e-9) - 1
    return { level, value: allowed < 0 ? null : ascending[ascending.length - 1 - allowed] }
  })
  return { pValue, pValueStandardError: standardErrorOf(pValue, draws), criticalValues }
}

/**
 * The highest values in ascending order, at least `count` of them if there are so many. Those above the mean are nearly
 * always enough, and are far quicker to sort than all. The next sort overwrites them.
 */
function sortedTop(values: Float64Array, count: number): Float64Array {
  const scratch = scratchFor(values.length)
  const { input } = scratch
  const floor = mean(values)
  let kept = 0
  for (let index = 0; index < values.length; index++) {
    input[kept] = values[index]
    kept += +(values[index] > floor)
  }
  if (kept < count) {
    input.set(values)
    kept = values.length
  }
  sortInput(scratch, kept)
  return scratch.sorted.values.subarray(0, kept)
}

/** The subsample statistics of each size. Windows without a tested row are NaN, and are dropped. */
export function splitBySize(resampled: Float64Array, { sizes }: SubsamplePlan, rows: number): Float64Array[] {
  let end = 0
  return sizes.map((size) => present(resampled.subarray(end, (end += windowCount(size, rows)))))
}

function inferFromWindows(
  statistic: number,
  bySize: Float64Array[],
  { rule }: SubsamplePlan,
  alpha: number,
): Inference {
  const all = bySize.map((windows) => sortSeries(windows).values)
  const used =
    rule === 'minVolatility'
      ? [all[minVolatilityIndex(all.map((windows) => criticalValue(windows, alpha)))]]
      : all
  const combined = (level: number): number =>
    (rule === 'mean' ? mean : median)(used.map((windows) => criticalValue(windows, level)))
  // The rule's critical value changes only at the levels k/N of each size.
  const smallestLevels = used.map(
    ({ length }) => firstPassing(length, (count) => combined(count / length) < tieFloor(statistic)) / length,
  )
  return {
    pValue: Math.min(...smallestLevels),
    pValueStandardError: null,
    criticalValues: LEVELS.map((level) => ({ level, value: combined(level) })),
  }
}

function criticalValue(ascending: Float64Array, level: number): number {
  return ascending[ascending.length - 1 - Math.floor(level * ascending.length + 1e-9)]
}

/**
 * The size whose critical value varies least over two neighbours on each side. With under five sizes, the middle one.
 */
function minVolatilityIndex(criticalValues: readonly number[]): number {
  if (criticalValues.length < 5) return (criticalValues.length - 1) >> 1
  const volatilities = criticalValues
    .slice(4)
    .map((_, first) => standardDeviation(criticalValues.slice(first, first + 5)))
  return 2 + indexOfMax(volatilities.map((volatility) => -volatility))
}
