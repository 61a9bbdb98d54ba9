import { formatLevel } from '../../document/format'
import { INVESTOR_COUNT } from '../../portfolio/spanning/investors'
import { listOf } from '../../text'
import { limitSentences } from '../common/limits'
import { formatThreshold } from '../common/wording'
import type { SpanningResult } from './result'

const MOST_NAMES_IN_BRIEF = 12

export function methodOf(result: SpanningResult): string {
  const { assets, added, knots, candidates, choiceWorth } = result
  const deciles = knots.map((knot) => formatThreshold(knot, result))
  return [
    `The null is that the mixes of ${listOf(assets, Infinity)} span those that may also hold ${listOf(added, Infinity)}: no risk-averse investor gains from the wider choice.`,
    limitSentences(result),
    `The statistic is √T times the largest gain in mean utility among ${INVESTOR_COUNT} investors, each of whom holds their best mix.`,
    `An investor’s marginal utility falls by four quarters, each at a decile of all the assets’ returns pooled: ${listOf(deciles, Infinity)}. Each subsample keeps these deciles.`,
    ...(candidates
      ? [
          'Each candidate alone is held against the subsample statistics of all the candidates together, and then of those not yet shown to help.',
        ]
      : []),
    ...(choiceWorth ? ['Worth is that of the best mix under power utility.'] : []),
  ].join(' ')
}

export function methodInBrief(result: SpanningResult): string {
  const [held, added] = [result.assets, result.added].map((names) => listOf(names, MOST_NAMES_IN_BRIEF))
  return `Stochastic spanning (Arvanitis, Hallam, Post and Topaloglou; risk-averse investors), at the ${formatLevel(result.alpha)} level, by subsampling, which needs no seed. Held: ${held}. Added: ${added}. ${limitSentences(result)}`
}
