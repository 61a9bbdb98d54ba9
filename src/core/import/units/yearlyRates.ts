// A yield is as persistent as a price, and may be as small as a return. Its heading and its size tell it from both.
import { PERIODS_PER_YEAR, type Frequency } from '../model/calendar'
import type { Reading } from '../read/reading'
import { mentionsPercent, mentionsPrice, quantityNamed, rateMentioned } from '../values/unitWords'
import { sure, unsure, type Profile, type UnitGuess } from './columnProfile'
import { relativeStep, stepRatioOf, isAutocorrelated } from './persistence'

/** In percent. Only a heading that says so admits the rates of high inflation. */
const RATE = { lowest: -5, highest: 30, highestIfStated: 100 }
/** In percent a year: what a rate would add up to, were it each period's return. */
const AS_RETURNS = { doubtful: 8, implausible: 20, implausibleLoss: -1.5 }
/** Funds of bonds, whose names hint at rates, are mostly launched at a price of 10. */
const LOWEST_FUND_PRICE = 8
const FEWEST_ROWS_WITHOUT_HINT = 24
/** Up to this, numbers may be decimals, or percent in the years of rates near zero. */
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
  // Over a year, a rate and its return are of one size.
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

/** What neither prices nor returns do: drift through zero, come close to it, or stand still for years. */
function movesLikeRate(profile: Profile, asReturns: number, years: number): boolean {
  const { name, values, lowest, highest, markedUnit } = profile
  if (values.length < FEWEST_ROWS_WITHOUT_HINT || asReturns < AS_RETURNS.doubtful) return false
  if (lowest < 0) return stepRatioOf(values) < 0.4 && highest > 0
  if (markedUnit) return asReturns >= AS_RETURNS.implausible && isAutocorrelated(values)
  if (mentionsPrice(name) || values.every(Number.isInteger)) return false
  const nearsZero =
    lowest > 0 && lowest < 0.25 && highest > 8 * lowest && highest > 1 && isAutocorrelated(values)
  // Below these bounds lie gross returns, and above them the prices of funds that hold cash.
  const standsStill = years >= 2 && lowest > 1.2 && highest < 9 && highest < 1.1 * lowest
  return nearsZero || standsStill
}

/** A yield wanders like a price, and only the words above it tell them apart. */
export function mayBeYield({ columns, captions }: Reading, index: number, { unit }: UnitGuess): boolean {
  const { name, headings, numbers } = columns[index]
  if (unit !== 'price' || quantityNamed(name) === 'price' || numbers.some((value) => value > RATE.highest))
    return false
  const words = [headings, ...captions.filter((row) => row[0] === name).flat()].join(' ')
  return /\b(per ?cent|yield to)\b|(?<!\d ?)%/i.test(words)
}
