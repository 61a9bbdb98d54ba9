// Tests, for each series i, the null that it has the highest certainty equivalent at one risk aversion. The statistic
// is
//
//   max_(j ≠ i) (θ̂_j − θ̂_i) / σ̂_ij,
//
// with σ̂_ij the bootstrap standard error of that difference, and its draws are the same maximum of the bootstrap
// errors. A series is ruled out as best when its null is rejected. That happens to the truly best series in at most α
// of samples, but among many equal series it often happens to some, hence the step-down. The procedure is this
// project's own.
import { difference, range, standardDeviation } from '../numeric'
import { rejects } from '../resampling/inference'
import { raise, stepDownPValues } from '../resampling/stepDown'
import { utilitiesOf, type Investments } from './bootstrapErrors'
import { toPercent } from './powerUtility'
import { bandFactor, LEAST_DEVIATION } from './worth'

export interface RankingTest {
  /** The interval of the certainty equivalent, for this series alone. */
  low: number
  high: number
  /** The data reject that it has the highest certainty equivalent. */
  ruledOut: boolean
  /** The rejection survives the step-down adjustment for testing every series. */
  ruledOutAdjusted: boolean
}

/** `errors` holds the bootstrap errors of each investment on its own. */
export function rankingTestsOf(
  all: Investments,
  errors: readonly Float64Array[],
  riskAversion: number,
  alpha: number,
): RankingTest[] {
  const worths = utilitiesOf(all).map(
    (utility, index) => all.investments[index].periodsPerYear * utility.sureLogReturn(riskAversion),
  )
  const largestLeads = worths.map(() => -Infinity)
  const largestErrors = errors.map(({ length }) => new Float64Array(length).fill(-Infinity))
  const space = new Float64Array(errors[0].length)
  for (const one of range(worths.length)) {
    for (const other of range(one)) {
      const apart = difference(errors[other], errors[one], space)
      const deviation = Math.max(standardDeviation(apart), LEAST_DEVIATION)
      const lead = (worths[other] - worths[one]) / deviation
      largestLeads[one] = Math.max(largestLeads[one], lead)
      largestLeads[other] = Math.max(largestLeads[other], -lead)
      raise(largestErrors[one], apart, 1 / deviation)
      raise(largestErrors[other], apart, -1 / deviation)
    }
  }
  const adjusted = stepDownPValues(largestLeads, largestErrors)
  return worths.map((worth, index) => {
    const margin = bandFactor([errors[index]], alpha) * standardDeviation(errors[index])
    const [alone] = stepDownPValues([largestLeads[index]], [largestErrors[index]])
    const isRuledOut = (pValue: number): boolean => largestLeads[index] > 0 && rejects(pValue, alpha)
    return {
      low: toPercent(worth - margin),
      high: toPercent(worth + margin),
      ruledOut: isRuledOut(alone),
      ruledOutAdjusted: isRuledOut(adjusted[index]),
    }
  })
}
