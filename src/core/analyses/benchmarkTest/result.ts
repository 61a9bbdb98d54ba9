import type { Curves } from '../../dominance/curves'
import type { Effort } from '../../portfolio/model/effort'
import type { BoundedInference } from '../../resampling/bounded'
import type { Distribution } from '../../resampling/distribution'
import type { TestResult } from '../analysis'
import type { Moments } from '../common/holdings'
import type { LimitWords } from '../common/limits'
import type { Riskless } from '../common/riskless'
import type { Figures, WorthAndGrowth } from '../performance/result'

/** The mix that does best against the benchmark. */
export interface Challenger {
  /** The z at which the gap is widest; null if the gap is 0. */
  threshold: number | null
  moments: { benchmark: Moments; challenger: Moments }
  /** `a` is the benchmark and `b` the challenger. */
  curves: Curves
}

/** The challenger's name in tables and charts. */
export const CHALLENGER = 'Challenger mix'

/**
 * The performance figures list the benchmark and then the challenger. `worth` is the challenger's over the benchmark.
 */
export interface BenchmarkTestResult
  extends TestResult, BoundedInference, LimitWords, Challenger, Figures, WorthAndGrowth {
  benchmark: string
  assets: string[]
  effort: Effort
  /** False while every long-only mix is allowed. */
  isLimited: boolean
  /** The challenger's, by asset name. */
  weights: Record<string, number>
  riskless?: Riskless
  distribution: Distribution
}
