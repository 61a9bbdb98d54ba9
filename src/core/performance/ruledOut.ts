// Who cannot be best for one investor. A series is ruled out when the largest t of another's lead over it passes the
// draws' largest. The best series is then lost in at most α of all samples, but of many equal ones some often are.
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
  /** They do so also after the step-down has allowed for asking that of every series. */
  ruledOutAdjusted: boolean
}

/** `moves` has those of each investment alone. */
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
  for (const one of range(worths.length)) {
    for (const other of range(one)) {
      const apart = difference(errors[other], errors[one])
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
