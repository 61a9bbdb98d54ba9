// Recognises yearly rates, such as yields, which are as persistent as prices and can be as small as returns.
// A candidate must be persistent and lie between −5% and 30%. The guess is certain if the heading says that
// the rate is yearly, or names a money-market rate that would be implausible as each period's return. Weaker
// hints, or numbers that move as only rates do, give an uncertain guess.
import { PERIODS_PER_YEAR, type Frequency } from '../model/calendar'
import type { Reading } from '../read/reading'
import { mentionsPercent, mentionsPrice, quantityNamed, rateMentioned } from '../values/unitWords'
import { sure, unsure, type Profile, type UnitGuess } from './columnProfile'
import { relativeStep, stepRatioOf, isAutocorrelated } from './persistence'

/** In percent. The higher limit, for times of high inflation, needs a heading that clearly names a rate. */
const RATE = { lowest: -5, highest: 30, highestIfStated: 100 }
/** Limits, in percent a year, on what the values would earn if they were each period's return. */
const AS_RETURNS = { doubtful: 8, implausible: 20, implausibleLoss: -1.5 }
/** Bond funds have names that hint at rates, but their prices mostly start at 10. */
const LOWEST_FUND_PRICE = 8
const FEWEST_ROWS_WITHOUT_HINT = 24
/** Smaller values are ambiguous: they may be decimals, or percent from years when rates were near zero. */
const LARGEST_DECIMAL = 0.25

interface RateContext {
  frequency: Frequency
  /** The file's name, the title and other lines above the table. */
  captions: readonly string[]
  isBesideReturns: boolean
  amongPrices: boolean
}

export const isPersistent = (values: Float64Array): boolean =>
  isAutocorrelated(values) || relativeStep(values) < 0.35

/** Undefined where nothing points to a yearly rate. */
export function yearlyRateGuess(profile: Profile, context: RateContext): UnitGuess | undefined {
  const { name, headings, values, markedUnit } = profile
  const toPercent = markedUnit === 'decimal' ? 100 : 1
  const [lowest, highest] = [profile.lowest * toPercent, profile.highest * toPercent]
  const words = headings.includes(name) ? headings : `${name} ${headings}`
  const mention = rateMentioned(words)
  const isStated =
    mention === 'yearly' ? mentionsPercent(words) : mention === 'moneyMarket' && /rate\b/i.test(words)
  if (lowest < RATE.lowest || highest > (isStated ? RATE.highestIfStated : RATE.highest)) return undefined
  if (!isPersistent(values)) return undefined

  const mayBeDecimal = !markedUnit && Math.max(-lowest, highest) < LARGEST_DECIMAL && !mentionsPercent(words)
  const unit = markedUnit === 'decimal' || mayBeDecimal ? 'yearlyDecimal' : 'yearlyPercent'
  const isClear = !mayBeDecimal && context.frequency !== 'undated'
  if (mention === 'yearly') return isClear ? sure(unit) : unsure(unit)
  // In annual data a yearly rate is about the same as the period's return, so the difference does not matter.
  if (context.frequency === 'annual') return undefined
  const periodsPerYear = PERIODS_PER_YEAR[context.frequency]
  const asReturns = toPercent * profile.volatility * Math.sqrt(periodsPerYear)
  const isImplausible =
    asReturns >= AS_RETURNS.implausible || toPercent * profile.yearlyMean < AS_RETURNS.implausibleLoss
  if (mention === 'moneyMarket' && isImplausible && isClear) return sure(unit)

  const isHinted =
    mention === 'possible'
      ? context.isBesideReturns || !(profile.typical * toPercent >= LOWEST_FUND_PRICE)
      : mention !== undefined || context.captions.some((line) => rateMentioned(line) === 'yearly')
  const mayBeReturns = context.isBesideReturns || markedUnit !== undefined
  const isDoubtful = isHinted
    ? isImplausible || (!mayBeReturns && (mention === 'moneyMarket' || asReturns >= AS_RETURNS.doubtful))
    : (lowest < 0 || !context.amongPrices) &&
      movesLikeRate(profile, asReturns, values.length / periodsPerYear)
  return isDoubtful ? unsure(unit) : undefined
}

/** Whether the values drift through zero, approach it, or stay flat for years. Prices and returns do not. */
function movesLikeRate(profile: Profile, asReturns: number, years: number): boolean {
  const { name, values, lowest, highest, markedUnit } = profile
  if (values.length < FEWEST_ROWS_WITHOUT_HINT || asReturns < AS_RETURNS.doubtful) return false
  if (lowest < 0) return stepRatioOf(values) < 0.4 && highest > 0
  if (markedUnit) return asReturns >= AS_RETURNS.implausible && isAutocorrelated(values)
  if (mentionsPrice(name) || values.every(Number.isInteger)) return false
  const nearsZero =
    lowest > 0 && lowest < 0.25 && highest > 8 * lowest && highest > 1 && isAutocorrelated(values)
  // Flat values below 1.2 may be gross returns, and those above 9 the price of a money-market fund.
  const standsStill = years >= 2 && lowest > 1.2 && highest < 9 && highest < 1.1 * lowest
  return nearsZero || standsStill
}

/** Whether a column that was guessed to be prices may be a yield, because the words above it speak of percent. */
export function mayBeYield({ columns, captions }: Reading, index: number, { unit }: UnitGuess): boolean {
  const { name, headings, numbers } = columns[index]
  if (unit !== 'price' || quantityNamed(name) === 'price' || numbers.some((value) => value > RATE.highest))
    return false
  const words = [headings, ...captions.filter((row) => row[0] === name).flat()].join(' ')
  return /\b(per ?cent|yield to)\b|(?<!\d ?)%/i.test(words)
}
