import type { VerdictBlock } from '../../../document/model'
import { CRITERION_WORDS } from '../../../dominance/criteria'
import { listOf } from '../../../text'
import { inPercent, investorOf, perUnit } from '../../performance/words'
import { tiersIn } from '../findings/firstRelease'
import { findsDifferences } from '../findings/ranking'
import type { DominanceResult, Ranked } from '../result'
import { pairWording, type Wording } from './pairWords'
import { conditionsOf, evidenceInWords } from './scope'

const MOST_NAMED = 4

export function dominanceVerdict(result: DominanceResult): VerdictBlock {
  const wording = result.series.length === 2 ? pairWording(result) : manyWording(result)
  const shapeOnly = result.residuals?.garch
    ? ' Standardised residuals have a mean near 0 and a variance near 1, so this compares the shapes of the shocks, not the investments.'
    : ''
  return { type: 'verdict', ...wording, detail: (wording.detail + shapeOnly).trim() }
}

function manyWording(result: DominanceResult): Wording {
  const { series, ranking } = result
  if (ranking?.[0].ruledOut !== undefined) return rankingWording(ranking, result)
  const { investor, investors } = CRITERION_WORDS[result.criterion]
  const where = conditionsOf(result)
  const [topTier] = tiersIn(result)
  const detail =
    topTier.length === series.length
      ? 'In the sample itself none dominates another.'
      : `In the sample itself none dominates ${listOf(topTier, MOST_NAMED, 'or')}, which may be chance.`
  if (!ranking) {
    const sentence = `this stored result does not say which of the ${series.length} series is best for ${investors}.`
    return { tone: 'open', sentence: where(sentence, true), detail }
  }
  const beaten = beatenOf(result)
  const sentence =
    beaten.length > 0
      ? `for every ${investor}, another series is shown to be better than ${namesOrCount(beaten, result)}.`
      : `none of the ${series.length} series is shown to be better than another for every ${investor}.`
  return { tone: beaten.length > 0 ? 'finding' : 'open', sentence: where(sentence, true), detail }
}

/** The series that another is shown to dominate, from the lowest ranked up. */
const beatenOf = ({ ranking = [], undominated }: DominanceResult): string[] =>
  ranking.flatMap(({ name }) => (undominated.includes(name) ? [] : name)).reverse()

const namesOrCount = (names: readonly string[], { series }: DominanceResult): string =>
  names.length <= 2 ? listOf(names) : `${names.length} of the ${series.length} series`

function rankingWording(ranking: readonly Ranked[], result: DominanceResult): Wording {
  const [first] = ranking
  const { investor } = CRITERION_WORDS[result.criterion]
  const ruledOut = ranking.filter((one) => one.ruledOut).map(({ name }) => name)
  const rivals = ranking.slice(1).flatMap((one) => (one.ruledOut ? [] : one.name))
  const beaten = beatenOf(result)
  const isFinding = findsDifferences(ranking)
  const leads = `${first.name} ranks first in this sample for ${investorOf(result)}`
  const areRuledOut = `${namesOrCount(ruledOut, result)} ${ruledOut.length > 1 ? 'are' : 'is'} ruled out as best`
  const others = rivals.length > MOST_NAMED ? `${rivals.length} others` : listOf(rivals, Infinity, 'or')
  const [sentence, ...qualifiers] = !isFinding
    ? [
        `${leads}, which may be chance.`,
        ruledOut.length > 0
          ? `Tested one at a time, ${areRuledOut}, though among so many that too can be chance.`
          : `None of the ${ranking.length} series is ruled out as best.`,
      ]
    : rivals.length > 0
      ? [`${leads}, and ${areRuledOut}.`, `The data are too few to rule out ${others}.`]
      : [
          `${first.name} is the best of the ${ranking.length} series for ${investorOf(result)}, as far as ${evidenceInWords(result)} can show.`,
        ]
  const ofClass =
    beaten.length > 0
      ? `For every ${investor}, another series is shown to be better than ${listOf(beaten, MOST_NAMED)}.`
      : `No series is shown to be better than another for every ${investor}.`
  return {
    tone: isFinding || beaten.length > 0 ? 'finding' : 'open',
    sentence: conditionsOf(result)(sentence),
    detail: [spreadSentence(ranking, result), ...qualifiers, ofClass].join(' '),
  }
}

function spreadSentence(ranking: readonly Ranked[], result: DominanceResult): string {
  const [first, last] = [ranking[0], ranking[ranking.length - 1]]
  const ofLast =
    last.certaintyEquivalent === null
      ? `${last.name}, which cannot be compounded, comes last`
      : `${last.name}, the last, ${inPercent(last.certaintyEquivalent)}`
  return `To that investor ${first.name} was worth a sure ${inPercent(first.certaintyEquivalent ?? NaN)} ${perUnit(result)}, and ${ofLast}.`
}
