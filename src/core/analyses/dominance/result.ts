import type { DistressSummary } from '../../data/distress'
import type { Curves } from '../../dominance/curves'
import type { Degree } from '../../dominance/partialMoments'
import type { Shortfall } from '../../dominance/shortfall'
import type { ModelEstimates } from '../../models/residuals'
import type { Distribution } from '../../resampling/distribution'
import type { Inference } from '../../resampling/inference'
import type { TestResult } from '../analysis'

/** The test of the null "a dominates b". */
export interface PairTest extends Shortfall, Inference {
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

export interface ResidualSummary {
  factors: string[]
  lags: number
  garch: boolean
  arma: boolean
  refit: boolean
  models: ModelEstimates[]
}

export interface PartialMoment {
  series: string
  degree: Degree
  overall: number
  distress: number
  /** Null if every row is in distress. */
  calm: number | null
  /** The part of `overall` that the distress rows make. Null if `overall` is 0. */
  distressPart: number | null
}

export interface DistressTests extends DistressSummary {
  target: number
  partialMoments: PartialMoment[]
  /** The first is the result's own. */
  thresholds: { threshold: number; observations: number; pairs: PairTest[]; maximality: Maximality }[]
}

export interface DominanceResult extends TestResult {
  kind: 'dominance'
  series: string[]
  range?: [low: number | null, high: number | null]
  contactSet: boolean
  paired: boolean
  residuals?: ResidualSummary
  adjustment: 'holm' | 'none'
  /** Where the draws are too few for the adjustment. */
  drawsForHolm?: number
  pairs: PairTest[]
  maximality: Maximality
  /** The series over which the data favour no other. */
  undominated: string[]
  distress?: DistressTests
  focus: Focus
}
