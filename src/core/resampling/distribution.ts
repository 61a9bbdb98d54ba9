import { extent } from '../numeric'
import { countReaching, splitBySize, type TestSetting } from './inference'

const BINS = 30

/** The resampled statistics, reduced to what the charts need. */
export interface Distribution {
  /** Bins of equal width, from 0 unless negative values need another `start`. */
  histogram: { binWidth: number; counts: number[]; start?: number }
  /** The subsample size that the histogram is of: the middle one. */
  size?: number
  pValueBySize?: { size: number; pValue: number }[]
}

export function distributionOf(
  statistic: number,
  resampled: Float64Array,
  { plan, rows }: TestSetting,
): Distribution {
  if (plan.method !== 'subsample') return { histogram: histogramOf(resampled) }
  const bySize = splitBySize(resampled, plan, rows)
  const middle = (plan.sizes.length - 1) >> 1
  return {
    histogram: histogramOf(bySize[middle]),
    size: plan.sizes[middle],
    pValueBySize: bySize.map((windows, index) => ({
      size: plan.sizes[index],
      pValue: countReaching(statistic, windows) / windows.length,
    })),
  }
}

function histogramOf(values: Float64Array): Distribution['histogram'] {
  const [lowest, highest] = extent(values)
  const start = Math.min(0, lowest)
  const binWidth = (highest - start || 1) / BINS
  const counts = new Array<number>(BINS).fill(0)
  for (const value of values) counts[Math.min(BINS - 1, Math.floor((value - start) / binWidth))]++
  return { binWidth, counts, ...(start < 0 && { start }) }
}
