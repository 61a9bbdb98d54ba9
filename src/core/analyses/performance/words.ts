// Figures as sentences, with no p-value and no symbol.
import type { Performance } from '../../performance/figures'
import { RISK_AVERSION } from '../../performance/riskAversion'
import type { SampleResult } from '../analysis'
import { periodName } from '../common/wording'
import type { Figures, WorthAndGrowth } from './result'

export type ResultWithFigures = SampleResult & Figures
type NamedWorth = NonNullable<WorthAndGrowth['worth']>

const MOST_DECIMALS = 4

export const isYearly = ({ distress, frequency }: SampleResult): boolean =>
  !distress && frequency !== 'undated' && frequency !== 'irregular'

/** "a year", or for figures per period "a day" and so on. */
export const perUnit = (result: SampleResult): string => `a ${isYearly(result) ? 'year' : periodName(result)}`

/** The span of time that figures are given for. An early stored result does not say how many rows make a year. */
export function spanOf(result: ResultWithFigures): { periods: number; words: string } {
  const { periodsPerYear } = result
  return isYearly(result) && periodsPerYear !== undefined
    ? { periods: periodsPerYear, words: 'a year' }
    : { periods: 1, words: `a ${periodName(result)}` }
}

/** The title of an axis or a column. */
export const withSpan = (title: string, result: ResultWithFigures): string =>
  result.scale === 'level' ? title : `${title} (% ${spanOf(result).words})`

function withDecimals(percent: number, decimals: number): string {
  const size = Math.abs(percent).toFixed(decimals)
  return `${percent < 0 && Number(size) > 0 ? '−' : ''}${size}%`
}

/** A smaller percentage is written as 0%. */
const LEAST_SHOWN = 0.0005

export const isVisibleGain = (percent: number): boolean => percent >= LEAST_SHOWN

/** About two significant digits. */
function decimalsFor(percent: number): number {
  const size = Math.abs(percent)
  return size >= 9.95 || size < LEAST_SHOWN ? 0 : size >= 0.095 ? 1 : size >= 0.0095 ? 2 : 3
}

export const inPercent = (percent: number): string => withDecimals(percent, decimalsFor(percent))

/** With as many digits as tell the two apart without overstating their gap, as 11% against 10% would for 10.53 and 10.47. */
export function twoPercents(one: number, other: number): string[] {
  for (let more = 0; ; more++) {
    const texts = [one, other].map((value) => withDecimals(value, decimalsFor(value) + more))
    const [first, second] = [one, other].map((value) => Number(value.toFixed(decimalsFor(value) + more)))
    const isFair = texts[0] !== texts[1] && Math.abs(first - second) <= 2 * Math.abs(one - other)
    if (isFair || decimalsFor(one) + more >= MOST_DECIMALS) return texts
  }
}

export const investorOf = ({ riskAversion = RISK_AVERSION.typical }: Figures): string =>
  riskAversion === RISK_AVERSION.typical
    ? `an investor of typical caution (risk aversion ${riskAversion})`
    : `an investor with risk aversion ${riskAversion}`

/** For `openingBlocks`: says so if a result was stored before results had performance figures. */
export const lackOfFigures = ({ scale, performance }: ResultWithFigures): string | undefined =>
  scale === 'percent' && !performance ? 'gave no performance figures' : undefined

/** Who earned more, and who fell further. Nothing without compounded figures. */
export function earningsSentence(pair: readonly Performance[], result: ResultWithFigures): string[] {
  const [high, low] = pair.toSorted((one, other) => (other.annualReturn ?? 0) - (one.annualReturn ?? 0))
  if (high.annualReturn === null || low.annualReturn === null) return []
  const sign = high.annualReturn < 0 ? -1 : 1
  const [more, less] = twoPercents(sign * high.annualReturn, sign * low.annualReturn)
  const over = result.excessPerformance ? ` over ${result.riskFree}` : ''
  const earned =
    more === less
      ? `${high.name} earned as much as ${low.name}, ${inPercent(high.annualReturn)} ${perUnit(result)}${over}`
      : `${high.name} ${sign < 0 ? 'lost less' : 'earned more'}, ${more} ${perUnit(result)}${over} against ${less}`
  if (high.maximumDrawdown === null || low.maximumDrawdown === null) return [`${earned}.`]
  const [own, other] = twoPercents(high.maximumDrawdown, low.maximumDrawdown)
  if (own === other) return [`${earned}.`]
  const fell =
    high.maximumDrawdown > low.maximumDrawdown ? 'but at worst fell further' : 'and at worst fell less'
  return [`${earned}, ${fell}, ${own} against ${other}.`]
}

/** The band is slightly asymmetric. The margin quoted is the one toward 0, since that decides significance. */
export function worthSentence({ a, b = '', chosen }: NamedWorth, result: ResultWithFigures): string {
  const { gain, low, high } = chosen
  const [better, margin] = gain >= 0 ? [a, gain - low] : [b, high - gain]
  const [amount, error] = twoPercents(Math.abs(gain), margin)
  return `To ${investorOf(result)}, ${better} was worth ${amount} ${perUnit(result)} more, give or take ${error}.`
}

/** The risk aversions that pass a test, in words such as "risk aversion 2 to 5". Undefined if none does. */
export function aversionsWhere(
  { riskAversion }: NamedWorth,
  passes: (index: number) => boolean,
): string | undefined {
  const last = riskAversion.length - 1
  const isIn = (index: number): boolean => index >= 0 && index <= last && passes(index)
  const starts = riskAversion.filter((_, index) => isIn(index) && !isIn(index - 1))
  const ends = riskAversion.filter((_, index) => isIn(index) && !isIn(index + 1))
  if (starts.length === 0) return undefined
  const runs = starts.map((start, run) => (start === ends[run] ? `${start}` : `${start} to ${ends[run]}`))
  return `risk aversion ${runs.join(' and ')}`
}

/** Where the band leaves out 0, for `a` and then for `b`. */
export const sidesShown = (worth: NamedWorth): (string | undefined)[] => [
  aversionsWhere(worth, (index) => worth.low[index] > 0),
  aversionsWhere(worth, (index) => worth.high[index] < 0),
]

/**
 * For a mix that was chosen on these same rows, so that its band is no evidence. `worth` is its gain over the
 * benchmark.
 */
export function hindsightSentence(
  subject: string,
  worth: NamedWorth | undefined,
  result: ResultWithFigures,
): string[] {
  if (!worth) return []
  const { gain } = worth.chosen
  const amount = isVisibleGain(Math.abs(gain))
    ? `${inPercent(Math.abs(gain))} ${perUnit(result)} ${gain > 0 ? 'more' : 'less'} than`
    : 'as much as'
  const ahead = aversionsWhere(worth, (index) => isVisibleGain(worth.gain[index]))
  const forOthers = !isVisibleGain(gain) && ahead ? `, but more at ${ahead}` : ''
  return [
    `With hindsight, ${subject} would have been worth ${amount} ${worth.b} to ${investorOf(result)}${forOthers}.`,
  ]
}
