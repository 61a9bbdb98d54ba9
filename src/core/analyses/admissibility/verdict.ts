import { CRITERION_WORDS } from '../../dominance/criteria'
import { formatP } from '../../report/document/format'
import type { VerdictBlock } from '../../report/document/model'
import { challengerInWords, rivalOf, statisticInWords } from '../challenge/present'
import { atLevel } from '../common/wording'
import type { AdmissibilityResult } from './result'

export function admissibilityVerdict(result: AdmissibilityResult): VerdictBlock {
  const { benchmark, test, pValue, rejected } = result
  const claim = `${benchmark} is the best portfolio for at least one ${CRITERION_WORDS[result.criterion].investor}`
  const numbers = `${atLevel(result)} (${statisticInWords(result)}, ${formatP(pValue)})`
  const rival = rivalOf(result)
  const widened =
    test === 'marginalUtility'
      ? ` The test lets an investor keep part of ${benchmark} and move only the rest.`
      : ''
  if (!rejected) {
    return {
      type: 'verdict',
      tone: 'open',
      sentence: `The data do not reject that ${claim}.`,
      detail: `For some such investor, any gain from ${rival} is within what chance explains ${numbers}.${widened} That is not proof, and other investors may still do better.`,
    }
  }
  if (test === 'lintonPostWhang') {
    return {
      type: 'verdict',
      tone: 'caution',
      sentence: `Only weak evidence: Linton, Post and Whang’s test rejects that ${claim}.`,
      detail: `It finds that ${rival} dominates ${benchmark} ${numbers}, but it often says so of a portfolio that nothing dominates.`,
    }
  }
  return {
    type: 'verdict',
    tone: 'finding',
    sentence: `The data reject that ${claim}.`,
    detail: `Every such investor would gain by moving toward ${rival}${result.groups.length > 1 ? '' : challengerInWords(result)}. The claim is rejected ${numbers}.${widened}`,
  }
}
