import type { VerdictBlock } from '../../document/model'
import { INVESTOR_COUNT } from '../../portfolio/spanning/investors'
import { listOf } from '../../text'
import { holdingsInWords } from '../common/holdings'
import { inPercent, investorOf, isVisibleGain, perUnit } from '../performance/words'
import type { ChoiceWorth, SpanningResult } from './result'
import { addedInWords, tasteInBrief, wideningInWords } from './words'

export function spanningVerdict(result: SpanningResult): VerdictBlock {
  const { rejected, investor, isLimited, added } = result
  const widening = `${wideningInWords(result)}${isLimited ? ' within the limits' : ''}`
  const taken = Object.fromEntries(added.map((name) => [name, result.weights[name]]))
  const whom = investor
    ? `The investor who gained most ${tasteInBrief(investor, result)}, and would have held ${holdingsInWords(taken, 2)}.`
    : `In this sample none of the ${INVESTOR_COUNT} investors tested would have gained.`
  if (rejected) {
    return {
      type: 'verdict',
      tone: 'finding',
      sentence: `Some risk-averse investors would gain by ${widening}.`,
      detail: [whom, ...worthSentence(result), ...candidatesSentence(result)].join(' '),
    }
  }
  const useless = `That does not show that ${addedInWords(result)} ${added.length > 1 ? 'are' : 'is'} of no use`
  const caveat = investor
    ? `Among so many mixes, chance could explain that gain. ${useless}, and adding more assets can even make a rejection vanish.`
    : `${useless} in another period.`
  return {
    type: 'verdict',
    tone: 'open',
    sentence: `No evidence that any risk-averse investor would gain by ${widening}.`,
    detail: [...worthSentence(result), whom, caveat].join(' '),
  }
}

export const gainOf = (worth: ChoiceWorth): number => worth.with - worth.without

/** For the chosen investor, and for another of those in the table if that one gains far more. */
function worthSentence(result: SpanningResult): string[] {
  const { choiceWorth = [], riskAversion } = result
  const chosen = choiceWorth.find((worth) => worth.riskAversion === riskAversion)
  if (!chosen) return []
  const amountOf = (worth: ChoiceWorth): string =>
    isVisibleGain(gainOf(worth)) ? `${inPercent(gainOf(worth))} ${perUnit(result)}` : 'nothing'
  const [most] = choiceWorth.toSorted((one, other) => gainOf(other) - gainOf(one))
  const isFarMore = isVisibleGain(gainOf(most)) && gainOf(most) > 2 * gainOf(chosen)
  const other = `, but ${amountOf(most)} to a ${most.riskAversion > chosen.riskAversion ? 'more cautious' : 'bolder'} one (${most.riskAversion})`
  return [
    `With hindsight, the wider choice was worth ${amountOf(chosen)} to ${investorOf(result)}${isFarMore ? other : ''}.`,
  ]
}

function candidatesSentence({ candidates }: SpanningResult): string[] {
  if (!candidates) return []
  const shown = candidates.filter(({ rejected }) => rejected).map(({ name }) => name)
  if (shown.length === 0) return [`No candidate is shown to help alone; ${candidates[0].name} comes nearest.`]
  return [`${listOf(shown, 4)} ${shown.length > 1 ? 'are each' : 'is'} shown to help alone.`]
}
