import type { Curves } from '../../dominance/curves'
import type { Distribution } from '../../resampling/distribution'
import type { Inference } from '../../resampling/inference'
import type { TestResult } from '../analysis'
import type { Moments } from '../common/holdings'

export type Bounds = [low: number, high: number]

/** The test of the null that the benchmark dominates every mix of the assets. */
export interface EfficiencyResult extends TestResult, Inference {
  kind: 'efficiency'
  benchmark: string
  assets: string[]
  statistic: number
  statisticBounds: Bounds
  /** Proven. `pValue`, from the best values found, is the lower one. */
  pValueBounds: Bounds
  /** Both bounds give the same verdict. */
  certified: boolean
  /** Null unless certified. */
  rejected: boolean | null
  undecidedDraws: number
  /** The mix that attains the statistic, by asset name. */
  weights: Record<string, number>
  /** The return at which it does so; null if the statistic is 0. */
  threshold: number | null
  moments: { benchmark: Moments; challenger: Moments }
  /** `a` is the benchmark and `b` the challenger. */
  curves: Curves
  distribution: Distribution
}
