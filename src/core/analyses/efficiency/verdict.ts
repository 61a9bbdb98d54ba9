import { CRITERION_WORDS } from '../../dominance/criteria'
import { formatNumber, formatP } from '../../report/document/format'
import type { VerdictBlock } from '../../report/document/model'
import { atLevel } from '../common/wording'
import type { EfficiencyResult } from './result'

export function efficiencyVerdict(result: EfficiencyResult): VerdictBlock {
  const { benchmark, assets, statistic, pValue, pValueBounds, rejected } = result
  const best = `the best portfolio for every ${CRITERION_WORDS[result.criterion].investor}`
  const rival = assets.length === 1 ? assets[0] : `a mix of the ${assets.length} assets`
  const [low, high] = pValueBounds.map((bound) => formatNumber(bound, 'pValue'))
  const numbers = `statistic ${formatNumber(statistic, 'statistic')}, ${low === high ? formatP(pValue) : `p between ${low} and ${high}`}`
  if (rejected === null) {
    return {
      type: 'verdict',
      tone: 'caution',
      sentence: `It is not settled whether ${benchmark} is ${best}.`,
      detail: `The best values found would reject that ${atLevel(result)}, but the proven bounds on p lie on both sides of the level (${numbers}).`,
    }
  }
  if (rejected) {
    return {
      type: 'verdict',
      tone: 'finding',
      sentence: `The data reject that ${benchmark} is ${best}.`,
      detail: `Some such investors would do better with ${rival}. The claim is rejected ${atLevel(result)} (${numbers}). This does not say that one alternative is better for all of them.`,
    }
  }
  const exact =
    statistic === 0 ? ' In the sample itself it dominates every mix, which is why the p-value is 1.' : ''
  return {
    type: 'verdict',
    tone: 'open',
    sentence: `The data do not reject that ${benchmark} is ${best}.`,
    detail: `Any lead of ${rival} is within what chance explains ${atLevel(result)} (${numbers}).${exact} That is not proof that ${benchmark} is best.`,
  }
}
