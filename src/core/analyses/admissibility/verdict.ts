import type { VerdictBlock } from '../../document/model'
import { CRITERION_WORDS } from '../../dominance/criteria'
import { challengerSentence, noEvidenceSentence, rivalOf } from '../benchmarkTest/present'
import type { AdmissibilityResult } from './result'

export function admissibilityVerdict(result: AdmissibilityResult): VerdictBlock {
  const { benchmark, test, rejected } = result
  const rival = rivalOf(result)
  const finding = `${CRITERION_WORDS[result.criterion].investor} would gain by moving from ${benchmark} toward ${rival}.`
  const widened =
    test === 'marginalUtility'
      ? ` The test lets an investor keep part of ${benchmark} and move only the rest.`
      : ''
  if (!rejected) {
    return {
      type: 'verdict',
      tone: 'open',
      sentence: `No evidence that every ${finding}`,
      detail: `${challengerSentence(result)} ${noEvidenceSentence(result)}${widened}`,
    }
  }
  if (test === 'lintonPostWhang') {
    return {
      type: 'verdict',
      tone: 'caution',
      sentence: `Only weak evidence that every ${finding}`,
      detail: `Linton, Post and Whang’s test finds that ${rival} dominates ${benchmark}, but it often says so of a portfolio that nothing dominates. ${challengerSentence(result)}`,
    }
  }
  return {
    type: 'verdict',
    tone: 'finding',
    sentence: `Every ${finding}`,
    detail: challengerSentence(result) + widened,
  }
}
