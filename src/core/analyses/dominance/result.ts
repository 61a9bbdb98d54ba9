import type { DistressSummary } from '../../data/distress'
import type { Curves } from '../../dominance/curves'
import type { Distance } from '../../dominance/distances'
import type { Degree } from '../../dominance/partialMoments'
import type { DominanceViolation } from '../../dominance/violation'
import type { ModelEstimates } from '../../models/residuals'
import type { RankingTest } from '../../performance/ruledOut'
import type { Distribution } from '../../resampling/distribution'
import type { Inference } from '../../resampling/inference'
import type { SampleResult, TestResult } from '../analysis'
import type { Figures, WorthAndGrowth } from '../performance/result'
import type { ShownTest } from './pairTests/shown'

/** The test of the null "a dominates b". */
export interface PairTest extends DominanceViolation, Inference, ShownTest {
  a: string
  b: string
  /** With more than two series. */
  pValueHolm?: number
  /** By the result's `adjustment`. With two series it is `pValue`. */
  pValueAdjusted: number
  /** Follows `pValueAdjusted`. It means that some investors prefer `b`. */
  rejected: boolean
  /** By Holm's adjustment. With two series it is `shownPValue`. */
  shownPValueAdjusted: number
  /** The data show that `a` dominates `b`: `shownPValueAdjusted` and the reverse claim are rejected, and `pValue` is not. */
  shown: boolean
}

/** The test of the null "at least one of the series dominates another". */
export interface Maximality {
  statistic: number
  pValue: number
  /** Under a bootstrap of the widest gap: Linton, Maasoumi and Whang's recentred minimum, which rejects too often. */
  pValuePublished?: number
  rejected: boolean
}

export interface Focus extends WorthAndGrowth {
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

/** The interval and `ruledOut` need a certainty equivalent, and are not for prospect or Markowitz investors. */
export interface Ranked extends Partial<RankingTest> {
  name: string
  certaintyEquivalent: number | null
}

/** What the tests of all the pairs say, on one set of rows. */
export interface Findings {
  pairs: PairTest[]
  maximality: Maximality
  /** The series that no other is shown to dominate. */
  undominated: string[]
  /** The series that none dominates in the sample, then those of the rest, and so on. It is no test. */
  tiers: string[][]
  /** Of each series as it is compared, per period. */
  means: number[]
  /** With more than two series. By certainty equivalent; without those, and for behavioural investors, by tier and mean. */
  ranking?: Ranked[]
}

export interface DistressTests extends DistressSummary {
  target: number
  partialMoments: PartialMoment[]
  /** The findings at each threshold. The rest of the result is for the first one. */
  thresholds: (Findings & { threshold: number; observations: number })[]
}

/** What is shown while the tests of many series run. It is never stored. */
export interface Preliminary extends SampleResult, Figures, Pick<TestResult, 'criterion'> {
  isPreliminary: true
  series: string[]
  residuals?: ResidualSummary
}

export interface DominanceResult extends TestResult, Findings, Figures {
  kind: 'dominance'
  series: string[]
  range?: [low: number | null, high: number | null]
  /** This and `numericalDelta` are absent from a result of an earlier release, which had only the widest gap. */
  distance?: Distance
  contactSet: boolean
  numericalDelta?: boolean
  paired: boolean
  residuals?: ResidualSummary
  /** `none` for two series. More get `stepDown` under a bootstrap, and `holm` under subsampling. */
  adjustment: 'stepDown' | 'holm' | 'none'
  /** The draws were too many to hold, so the step-down took only its first step. */
  isSingleStep?: boolean
  /**
   * The draws that `pValueHolm` would need to be able to reach the level, if the test had fewer. No verdict depends on
   * it.
   */
  drawsForHolm?: number
  distress?: DistressTests
  focus: Focus
}
