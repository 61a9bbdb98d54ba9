import type { BenchmarkTestResult } from '../benchmarkTest/result'
import type { AdmissibilityOptions } from './options'

/** The test of the null that no allowed mix dominates the benchmark. */
export interface AdmissibilityResult
  extends BenchmarkTestResult, Pick<AdmissibilityOptions, 'kind' | 'test'> {
  /** Whether `pValue` is at most the level, whatever its bounds. */
  rejected: boolean
  /**
   * For `marginalUtility`: the fitted marginal utility. At order 2 each value applies up to and including its return.
   */
  marginalUtility?: { returns: number[]; values: number[] }
  /**
   * For `marginalUtility`: each asset's alpha, the mean of its return less the benchmark's times the marginal
   * utility.
   */
  leads?: Record<string, number>
  /** For `lintonPostWhang`: the z at which the challenger's curve is least far below the benchmark's. */
  narrowestAt?: number
}
