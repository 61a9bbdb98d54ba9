import type { Curves, Violation } from '../../dominance/curves'
import type { Distribution } from '../../resampling/distribution'
import type { Inference } from '../../resampling/inference'
import type { TestResult } from '../analysis'

/** The test of the null "a dominates b". */
export interface PairTest extends Violation, Inference {
  a: string
  b: string
  /** With more than two series. */
  pValueHolm?: number
  /** By the Holm-adjusted p-value where the result's `adjustment` says so. */
  rejected: boolean
}

/** The test of the null "at least one of the series dominates another". */
export interface Maximality {
  statistic: number
  pValue: number
  /** Under a bootstrap: Linton, Maasoumi and Whang's recentred minimum, which rejects too often. */
  pValuePublished?: number
  rejected: boolean
}

export interface Focus {
  a: string
  b: string
  curves: Curves
  forward: Distribution
  backward: Distribution
}

export interface DominanceResult extends TestResult {
  kind: 'dominance'
  series: string[]
  adjustment: 'holm' | 'none'
  pairs: PairTest[]
  maximality: Maximality
  focus: Focus
}
