import type { Bounds } from '../../resampling/bounded'
import type { BenchmarkTestResult } from '../benchmarkTest/result'
import type { CriterionOptions } from '../common/options'

/** The second step: the same test against a list of allowed mixes that does not depend on the returns. */
export interface FixedMixes {
  count: number
  statistic: number
  /** Exact. At or below the level, it refutes efficiency. */
  pValue: number
  /** Of the listed mix that attains this statistic, by asset name. It is not the challenger. */
  weights: Record<string, number>
}

/** The test of the null that the benchmark dominates every allowed mix of the assets. */
export interface EfficiencyResult extends BenchmarkTestResult, Pick<CriterionOptions, 'range'> {
  kind: 'efficiency'
  /** By the search of all mixes. Null when its bounds on p give different verdicts. */
  rejected: boolean | null
  /** Given when `rejected` is null, except in a result of an earlier release. */
  fixedMixes?: FixedMixes
  /** For a behavioural criterion: each side's widest gap, over all mixes. The statistic is the larger. */
  sides?: { loss: number; gain: number }
  sideBounds?: { loss: Bounds; gain: Bounds }
  /** From order 3: the lower orders at which some mix beats the benchmark at the top of the range. */
  failedEndConditions?: number[]
}
