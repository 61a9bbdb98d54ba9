import type { BenchmarkTestResult } from '../benchmarkTest/result'
import type { AdmissibilityOptions } from './options'

/** The test of the null that no allowed mix dominates the benchmark. */
export interface AdmissibilityResult
  extends BenchmarkTestResult, Pick<AdmissibilityOptions, 'kind' | 'test'> {
  /** Follows `pValue`. */
  rejected: boolean
  /** For `marginalUtility`: that of the best-suited investor, which holds up to each return at order 2. */
  marginalUtility?: { returns: number[]; values: number[] }
  /** For `marginalUtility`: by asset name, the mean of its return over the benchmark's, times that marginal utility. */
  leads?: Record<string, number>
  /** For `lintonPostWhang`: the return at which the challenger's lead is least, which sets the statistic. */
  narrowestAt?: number
}
