import type { VerdictBlock } from '../../document/model'
import { CRITERION_WORDS } from '../../dominance/criteria'
import { rejects } from '../../resampling/inference'
import { challengerSentence, noEvidenceSentence, rivalOf } from '../benchmarkTest/present'
import { rangeInWords, referenceInWords } from '../common/criterionOptions'
import { capitalised } from '../common/wording'
import { howItWasReached } from './fixedMixWords'
import { isRefuted, refutingMixes } from './outcome'
import type { EfficiencyResult } from './result'

export function efficiencyVerdict(result: EfficiencyResult): VerdictBlock {
  const { benchmark, statisticBounds, pValue, alpha } = result
  const rejected = isRefuted(result)
  const { investor, investors } = CRITERION_WORDS[result.criterion]
  const headline = (words: string): string =>
    capitalised([...referenceInWords(result, result), ...rangeInWords(result, result), words].join(', '))
  const doBetter = `would do better with ${rivalOf(result)} than with ${benchmark}.`
  // Beside a second test, the reader must know that the figures are those of the search's mix.
  const challenger = challengerSentence(result, result.fixedMixes && 'search’s strongest challenger')
  if (rejected === null) {
    return {
      type: 'verdict',
      tone: 'caution',
      sentence: headline(`it is not settled whether any ${investor} ${doBetter}`),
      detail: `${challenger} The search so far finds ${rejects(pValue, alpha) ? 'more' : 'no more'} than chance could explain, but it could not prove that.`,
    }
  }
  if (rejected) {
    const fixedMixes = refutingMixes(result)
    return {
      type: 'verdict',
      tone: 'finding',
      sentence: headline(`some ${investors} ${doBetter}`),
      detail: [
        challenger,
        'This does not say that one alternative is better for all of them.',
        ...(fixedMixes ? [howItWasReached(fixedMixes)] : []),
      ].join(' '),
    }
  }
  const holdsInSample = statisticBounds[1] === 0 && !result.failedEndConditions?.length
  return {
    type: 'verdict',
    tone: 'open',
    sentence: headline(`no evidence that any ${investor} ${doBetter}`),
    detail: holdsInSample
      ? `In the sample itself ${benchmark} dominates every mix. That may be chance, and does not show that it is best.`
      : `${challenger} ${noEvidenceSentence(result)}`,
  }
}
