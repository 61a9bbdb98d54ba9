import type { RiskPoint } from '../../portfolio/minimumRisk/leastRisk'
import type { Distribution } from '../../resampling/distribution'
import type { Inference } from '../../resampling/inference'
import type { SubsamplePlan } from '../../resampling/plan'
import type { TestResult } from '../analysis'
import type { LimitWords } from '../common/limits'
import type { Figures, WorthAndGrowth } from '../performance/result'

/** The names of the two mixes of the investor who gains most. */
export const MIX_NAMES = { without: 'Best mix without', with: 'Best mix with' }

/** What the wider choice was worth to an investor with power utility, who picks each mix with hindsight. */
export interface ChoiceWorth {
  riskAversion: number
  /** The certainty equivalent of the best mix of the held assets, in percent a year. */
  without: number
  /** The same with the added assets too. */
  with: number
  weights: Record<string, number>
  weightsWithout: Record<string, number>
}

export interface Investor {
  /** Marginal utility falls by a quarter at each of these four returns. */
  kinks: number[]
  /** In mean utility, which is the mean shortfall below the kinks with its sign turned. */
  gain: number
  /** Neither of the investor's mixes ever passes a kink. */
  mindsNoRisk: boolean
}

/** The test of one added asset alone. */
export interface Candidate {
  name: string
  statistic: number
  /** Adjusted for the number of candidates. */
  pValueAdjusted: number
  rejected: boolean
  /** Its worth with hindsight at the result's risk aversion, in percent a year. */
  gain?: number
}

/** The test of the null that no risk-averse investor gains by widening `assets` with `added`. */
export interface SpanningTest extends TestResult, Inference, LimitWords {
  kind: 'spanning'
  assets: string[]
  added: string[]
  resampling: SubsamplePlan
  /** The mean return of each of `assets` and then of `added`. */
  means: number[]
  /** False while every long-only mix is allowed. */
  isLimited: boolean
  statistic: number
  rejected: boolean
  /** The deciles of the pooled returns, at which an investor's utility may bend. */
  knots: number[]
  /** The one who gains most. Null if none gains, and the weights are then those of the most cautious one. */
  investor: Investor | null
  /** That investor's best mix of all the assets, by name. */
  weights: Record<string, number>
  /** That investor's best mix of the held assets, by name. */
  weightsWithout: Record<string, number>
  distribution: Distribution
}

/** A rolling window has only the test. The performance figures list the mix without, and then the mix with. */
export interface SpanningResult extends SpanningTest, Figures, Pick<WorthAndGrowth, 'growth'> {
  /** From the largest statistic down. Only where several assets are added. */
  candidates?: Candidate[]
  /** By rising risk aversion. Absent where the returns cannot be compounded. */
  choiceWorth?: ChoiceWorth[]
  /** The least variance at each mean, for one period. */
  frontiers?: { without: RiskPoint[]; with: RiskPoint[] }
}
