import { listOf } from '../../text'
import { formatThreshold, periodName } from '../common/wording'
import type { SpanningTest } from './result'

const MOST_NAMES = 3
const QUARTER_WORDS = ['not at all', 'a quarter as much', 'half as much', 'three quarters as much']

type Sets = Pick<SpanningTest, 'assets' | 'added'>

export const addedInWords = ({ added }: Sets): string =>
  added.length > MOST_NAMES ? `the ${added.length} candidates` : listOf(added)

export const heldInWords = ({ assets }: Sets): string =>
  assets.length > MOST_NAMES ? `the ${assets.length} assets held` : listOf(assets)

/** Such as "adding DBC to SPY and IEF". */
export const wideningInWords = (sets: Sets): string => `adding ${addedInWords(sets)} to ${heldInWords(sets)}`

export const claimOf = (sets: Sets): string => `No risk-averse investor gains by ${wideningInWords(sets)}`

type Investor = NonNullable<SpanningTest['investor']>

const outcomesOf = (result: SpanningTest): string =>
  result.scale === 'level'
    ? 'values'
    : `${periodName(result)}s with ${result.riskFree === null ? 'a' : 'an excess'} return`

/** Completes "one who". */
export function tasteInBrief({ kinks, mindsNoRisk }: Investor, result: SpanningTest): string {
  if (mindsNoRisk) return 'minds no risk and seeks only the highest mean'
  const [lowest, highest] = [kinks[0], kinks[kinks.length - 1]]
  return `cares ${lowest === highest ? 'only' : 'most'} about ${outcomesOf(result)} below ${formatThreshold(lowest, result)}`
}

/** The whole utility, for an investor with kinks at several returns. */
export function tasteInFull({ kinks, mindsNoRisk }: Investor, result: SpanningTest): string[] {
  const distinct = [...new Set(kinks)]
  if (mindsNoRisk || distinct.length === 1) return []
  const steps = distinct.map(
    (kink) =>
      `${QUARTER_WORDS[kinks.filter((other) => other > kink).length]} above ${formatThreshold(kink, result)}`,
  )
  return [`To them a little more counts ${listOf(steps)}.`]
}
