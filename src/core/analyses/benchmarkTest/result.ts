import type { Curves } from '../../dominance/curves'
import type { Effort } from '../../portfolio/model/effort'
import type { BoundedInference } from '../../resampling/bounded'
import type { Distribution } from '../../resampling/distribution'
import type { TestResult } from '../analysis'
import type { Moments } from '../common/holdings'
import type { LimitWords } from '../common/limits'
import type { Figures, WorthAndGrowth } from '../performance/result'

/** The mix that does best against the benchmark. */
export interface Challenger {
  /** The return at which its lead is widest; null if it has none. */
  threshold: number | null
  moments: { benchmark: Moments; challenger: Moments }
  /** `a` is the benchmark and `b` the challenger. */
  curves: Curves
}

/** What the challenger is called among the figures. */
export const CHALLENGER = 'Challenger mix'

/** The figures are of the benchmark and then the challenger, and `worth` is of the challenger over the benchmark. */
export interface BenchmarkTestResult
  extends TestResult, BoundedInference, LimitWords, Challenger, Figures, WorthAndGrowth {
  benchmark: string
  assets: string[]
  effort: Effort
  /** False while every long-only mix is allowed. */
  isLimited: boolean
  /** The challenger's, by asset name. */
  weights: Record<string, number>
  distribution: Distribution
}
