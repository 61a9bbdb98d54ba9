// How the second step is told, from the verdict down to the method.
import { formatNumber } from '../../document/format'
import type { Block } from '../../document/model'
import { BLENDS } from '../../portfolio/efficiency/fixedMixes'
import { formatCount, quote } from '../../text'
import { pValueInWords } from '../benchmarkTest/present'
import { weightsTable } from '../common/holdings'
import { pInWords } from '../common/pValues'
import { atLevel } from '../common/wording'
import { refutingMixes } from './outcome'
import type { EfficiencyResult, FixedMixes } from './result'

const listInWords = ({ count }: FixedMixes): string =>
  count === 1 ? 'one fixed mix' : `${formatCount(count)} fixed mixes`

export const howItWasReached = (fixedMixes: FixedMixes): string =>
  `The search of all mixes was inconclusive, so the finding comes from a second test, against ${listInWords(fixedMixes)} chosen without looking at the returns.`

/** For `openingBlocks`: an unsettled result without the second step was stored before there was one. */
export const lackOfSecondStep = ({ certified, fixedMixes }: EfficiencyResult): string | undefined =>
  certified || fixedMixes ? undefined : 'had no second test for a verdict that is not settled'

/** The outcome of each step, with its numbers. Undefined if there was only the search. */
export function bothStepsInWords(result: EfficiencyResult, claim: string): string | undefined {
  const { fixedMixes } = result
  if (!fixedMixes) return undefined
  const numbers = (statistic: number, pValue: string): string =>
    `(statistic ${formatNumber(statistic, 'statistic')}, ${pValue})`
  const ofSearch = numbers(result.statistic, pValueInWords(result))
  const ofList = `against ${listInWords(fixedMixes)} ${numbers(fixedMixes.statistic, pInWords(fixedMixes.pValue, result))}`
  return refutingMixes(result)
    ? `The claim ${quote(claim)} is rejected ${atLevel(result)} ${ofList}. The search of all mixes left it open ${ofSearch}.`
    : `The claim ${quote(claim)} is not settled ${atLevel(result)} ${ofSearch}. A second test, ${ofList}, does not reject it, which says nothing of the other mixes.`
}

export function fixedMixBlocks({ fixedMixes, benchmark }: EfficiencyResult): Block[] {
  if (!fixedMixes || fixedMixes.statistic === 0) return []
  return [
    {
      ...weightsTable(fixedMixes.weights),
      title: 'The strongest of the fixed mixes',
      note: `It opens the widest gap against ${benchmark} in the second test, whose statistic and p-value are exact. The figures, the charts and the critical values are those of the search.`,
    },
  ]
}

export function secondStepMethod({ fixedMixes, groups }: EfficiencyResult): string[] {
  if (!fixedMixes) return []
  return [
    `The search did not settle the verdict, so the same statistic was taken over ${listInWords(fixedMixes)}, exactly and on the same resamples.`,
    `The list holds${groups.length > 0 ? ', for each group,' : ''} the allowed mix with most of each asset, the average of those, and ${BLENDS} random blends of two to four of them, less any repeats.`,
    'It depends on neither the returns nor the seed. A rejection against it refutes the null.',
  ]
}

export function secondStepInBrief(result: EfficiencyResult): string[] {
  const { fixedMixes } = result
  if (!fixedMixes) return []
  const outcome = refutingMixes(result) ? 'gave the finding' : 'did not reject'
  return [
    `The search of all mixes was inconclusive; a second test, against ${listInWords(fixedMixes)}, ${outcome} (${pInWords(fixedMixes.pValue, result)}).`,
  ]
}
