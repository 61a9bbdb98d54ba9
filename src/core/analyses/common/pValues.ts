import { formatP } from '../../document/format'
import { cell, type TableCell } from '../../document/model'
import type { TestResult } from '../analysis'

/**
 * The smallest p-value above 0 that subsampling can measure, which is one window's share. A p of 0 is shown as below
 * it.
 */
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

/** The standard error of a p-value. It can be exactly 0, which the format for p-values would not show. */
export const errorOfPCell = (error: number | null): TableCell => cell(error, error === 0 ? 'count' : 'pValue')
