import { formatNumber } from '../../document/format'
import { listOf } from '../../text'
import { formatThreshold, periodName } from '../common/wording'
import { inPercent } from '../performance/words'
import type { Investor, SpanningTest } from './result'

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

/** Completes a sentence whose subject is the investor. */
export function tasteInBrief({ kinks, mindsNoRisk }: Investor, result: SpanningTest): string {
  if (mindsNoRisk) return 'minds no risk'
  const [lowest, highest] = [kinks[0], kinks[kinks.length - 1]]
  const unit =
    result.scale === 'level'
      ? ''
      : ` a ${periodName(result)}${result.riskFree === null ? '' : ` over ${result.riskFree}`}`
  return `minds ${lowest === highest ? 'only' : 'above all'} shortfalls below ${formatThreshold(lowest, result)}${unit}`
}

export function gainInWords({ gain, mindsNoRisk }: Investor, result: SpanningTest): string {
  const amount =
    result.scale === 'level' ? formatNumber(gain, 'statistic') : `${inPercent(gain)} a ${periodName(result)}`
  return mindsNoRisk
    ? `The second has a mean that is higher by ${amount}.`
    : `The second cuts the shortfalls that this investor minds by ${amount} on average, and nothing else counts for them.`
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
