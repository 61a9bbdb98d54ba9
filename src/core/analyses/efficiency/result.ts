import type { Bounds } from '../../resampling/bounded'
import type { BenchmarkTestResult } from '../benchmarkTest/result'
import type { CriterionOptions } from '../common/options'

/** The test of the null that the benchmark dominates every allowed mix of the assets. */
export interface EfficiencyResult extends BenchmarkTestResult, Pick<CriterionOptions, 'range'> {
  kind: 'efficiency'
  /** Null when the bounds on p give different verdicts. */
  rejected: boolean | null
  /** For a behavioural criterion: each side's widest gap, over all mixes. The statistic is the larger. */
  sides?: { loss: number; gain: number }
  sideBounds?: { loss: Bounds; gain: Bounds }
  /** From order 3: the lower orders at which some mix beats the benchmark at the top of the range. */
  failedEndConditions?: number[]
}
