import { CRITERION_WORDS } from '../../dominance/criteria'
import { formatP } from '../../report/document/format'
import type { VerdictBlock } from '../../report/document/model'
import { rejects } from '../../resampling/inference'
import { challengerInWords, pValueInWords, rivalOf, statisticInWords } from '../challenge/present'
import { rangeInWords, referenceInWords } from '../common/gauge'
import { atLevel } from '../common/wording'
import type { EfficiencyResult } from './result'

export function efficiencyVerdict(result: EfficiencyResult): VerdictBlock {
  const { benchmark, statisticBounds, pValue, alpha, rejected } = result
  const scope = [
    CRITERION_WORDS[result.criterion].investor,
    ...referenceInWords(result, result),
    ...rangeInWords(result, result),
  ]
  const best = `the best portfolio for every ${scope.join(', ')}`
  const numbers = `${statisticInWords(result)}, ${pValueInWords(result)}`
  if (rejected === null) {
    return {
      type: 'verdict',
      tone: 'caution',
      sentence: `It is not settled whether ${benchmark} is ${best}.`,
      detail: `The best values found give ${formatP(pValue)} and would ${rejects(pValue, alpha) ? '' : 'not '}reject that ${atLevel(result)}, but the proven bounds on p lie on both sides of the level (${numbers}).`,
    }
  }
  if (rejected) {
    return {
      type: 'verdict',
      tone: 'finding',
      sentence: `The data reject that ${benchmark} is ${best}.`,
      detail: `Some such investors would do better with ${rivalOf(result)}${challengerInWords(result)}. The claim is rejected ${atLevel(result)} (${numbers}). This does not say that one alternative is better for all of them.`,
    }
  }
  const exact =
    statisticBounds[1] === 0 && !result.failedEndConditions?.length
      ? ' In the sample itself it dominates every mix, which is why the p-value is 1.'
      : ''
  return {
    type: 'verdict',
    tone: 'open',
    sentence: `The data do not reject that ${benchmark} is ${best}.`,
    detail: `Any lead of ${rivalOf(result)} is within what chance explains ${atLevel(result)} (${numbers}).${exact} That is not proof that ${benchmark} is best.`,
  }
}
