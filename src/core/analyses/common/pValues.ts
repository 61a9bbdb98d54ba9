import { formatP } from '../../document/format'
import { cell, type TableCell } from '../../document/model'
import type { TestResult } from '../analysis'

/** Subsampling gives a p of 0 when no window reaches the statistic. That says only that p is below one window's share. */
export function resolutionOf({
  resampling,
  observations,
  distress,
  samples,
}: TestResult): number | undefined {
  if (resampling.method !== 'subsample') return undefined
  const rows = samples
    ? Math.min(...samples.map((sample) => sample.observations)) / (distress?.share ?? 1)
    : (distress?.rows ?? observations)
  return 1 / Math.max(2, rows - Math.max(...resampling.sizes) + 1)
}

export const pCell = (value: number, result: TestResult): TableCell => ({
  value,
  format: 'pValue',
  resolution: resolutionOf(result),
})

export const pInWords = (pValue: number, result: TestResult): string => formatP(pValue, resolutionOf(result))

/** Unlike a p-value, its error can be 0. */
export const errorOfPCell = (error: number | null): TableCell => cell(error, error === 0 ? 'count' : 'pValue')
