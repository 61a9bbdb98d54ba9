// Infers each column's unit from its numbers and headings. The first rule that applies decides:
// 1. Prices with minus signs, basis points and yearly rates are recognised by tests of their own.
// 2. A percent sign or format gives the unit.
// 3. Columns with losses are returns: decimals if their median yearly volatility is at most 0.7, percent if
// it is at least 2, and uncertain in between.
// 4. Columns without losses are counts, gross returns, returns on that same scale, or prices, depending on
// their heading, size and autocorrelation.
// An uncertain guess makes the app ask the user.
import { median } from '../../numeric'
import { PERIODS_PER_YEAR, type Frequency } from '../model/calendar'
import type { Unit } from '../model/table'
import type { NumberColumn } from '../read/columns'
import {
  mentionsBasisPoints,
  mentionsBp,
  mentionsCount,
  mentionsInvestment,
  mentionsLogReturn,
  mentionsPercent,
  mentionsPrice,
  namesCount,
  namesCrspPrice,
  namesEvents,
  namesSize,
  unlessPreamble,
} from '../values/unitWords'
import { profileOf, sure, unsure, type Profile, type UnitGuess } from './columnProfile'
import {
  relativeStep,
  stepRatioOf,
  stepsOf,
  typicalSize,
  isAutocorrelated,
  withoutSpikes,
} from './persistence'
import { yearlyRateGuess } from './yearlyRates'

/** A percent sign beside these words marks a yearly rate, so it does not confirm returns in percent. */
const RATE_ONLY = /\b(rate|yield|p\.a|annuali[sz]ed)\b/i
/** In a table of quotes, such a column holds price changes in points, not returns. */
const PRICE_CHANGE = /^(net|change|chg)\.?$/i
const RATE_NAME = /\b(rf|rate|risk.?free|t.?bills?|bills?|cash|yield|returns?|ret)\b|%/i

/** Yearly volatilities in the file's numbers: 0.7 is 70% as a decimal, and 2 is 2% as a percentage. */
const VOLATILITY = { surelyDecimal: 0.7, surelyPercent: 2, implausibleAsPercent: 0.5, fitsBasisPoints: 80 }
/** The largest `relativeStep` of a price. Trading volumes change by more. */
const PRICE_STEP = 0.12

export function inferUnits(
  columns: readonly NumberColumn[],
  frequency: Frequency,
  title = '',
  captions: readonly string[] = [],
): UnitGuess[] {
  const profiles = columns.map((column) => profileOf(column, PERIODS_PER_YEAR[frequency]))
  const shortTitle = unlessPreamble(title)
  const isBesideReturns = profiles.some(
    ({ lowest, values }) => lowest < 0 && !isAutocorrelated(values.map(Math.abs)),
  )
  const amongPrices = profiles.some(({ lowest, typical }) => lowest > 0 && typical > 25)
  const setAside = profiles.map((profile) => {
    if (profile.values.length === 0) return undefined
    if (isPriceWithMinus(profile)) return sure('price')
    return (
      basisPointsGuess(profile, `${shortTitle} ${profile.headings}`) ??
      yearlyRateGuess(profile, {
        frequency,
        captions: [shortTitle, ...captions],
        isBesideReturns,
        amongPrices,
      })
    )
  })
  const scale = scaleOfReturns(
    profiles.filter(({ lowest }, index) => lowest < 0 && lowest >= -100 && !setAside[index]),
  )
  const amongQuotes = amongPrices && profiles.some(({ name }) => /^open$/i.test(name))
  const bySize = (profile: Profile): UnitGuess => {
    if (profile.markedUnit) return unitAsMarked(profile, profile.markedUnit)
    if (profile.values.length === 0) return sure(scale?.unit ?? 'level')
    if (profile.lowest < -100) return unsure('level')
    if (amongQuotes && profile.lowest < 0 && PRICE_CHANGE.test(profile.name)) return unsure('level')
    const guess =
      scale && profile.lowest < 0
        ? unitWithLosses(profile, scale)
        : unitWithoutLosses(profile, scale, amongPrices)
    if (!scale && !guess.unitIsCertain) return guess
    // The table's title is ignored for a column that does not fit the table's scale.
    const isOutlier = scale?.unitIsCertain && !guess.unitIsCertain
    return reconciledWithWords(guess, isOutlier ? profile.headings : `${shortTitle} ${profile.headings}`)
  }
  return profiles.map(
    (profile, index) => setAside[index] ?? asLogIfSaid(bySize(profile), `${shortTitle} ${profile.headings}`),
  )
}

/**
 * Detects prices in which a minus sign is only a flag, as in CRSP's files. They jump to their negative and
 * back, whereas a return changes sign often and a yield passes through zero slowly.
 */
function isPriceWithMinus({ name, values, lowest, markedUnit }: Profile): boolean {
  if (lowest >= 0 || markedUnit) return false
  if (relativeStep(values.subarray(0, 1000).map(Math.abs)) > PRICE_STEP) return false
  const sizes = values.map(Math.abs)
  if (namesCrspPrice(name)) return true
  const size = typicalSize(sizes)
  const signChanges = stepsOf(values).filter((_, row) => values[row] < 0 !== values[row + 1] < 0)
  const positive = values.filter((value) => value > 0)
  return (
    (size >= 1 || mentionsPrice(name)) &&
    typicalSize(signChanges) > size / 2 &&
    (isAutocorrelated(sizes) ||
      isAutocorrelated(positive) ||
      (size > 5 && positive.length > 0.8 * values.length))
  )
}

function basisPointsGuess({ values, lowest, volatility, markedUnit }: Profile, words: string) {
  if (markedUnit) return undefined
  const isSaid = mentionsBasisPoints(words)
  // Spreads are quoted in basis points too, but are not returns.
  if (lowest >= 0 || isAutocorrelated(values)) return isSaid ? unsure('level') : undefined
  if (volatility < VOLATILITY.fitsBasisPoints) return isSaid ? unsure('basisPoints') : undefined
  const isWhole = values.every(Number.isInteger)
  // "BP" may be the company, so the numbers must also be whole or extremely volatile.
  if (isSaid || (mentionsBp(words) && (isWhole || volatility > 2 * VOLATILITY.fitsBasisPoints)))
    return sure('basisPoints')
  return isWhole ? unsure('basisPoints') : undefined
}

/** Log returns and simple returns are of the same size, so only the heading can tell them apart. */
function asLogIfSaid(guess: UnitGuess, words: string): UnitGuess {
  if ((guess.unit !== 'percent' && guess.unit !== 'decimal') || !mentionsLogReturn(words)) return guess
  return { ...guess, unit: guess.unit === 'percent' ? 'logPercent' : 'logDecimal' }
}

/**
 * Trusts a percent sign or format, unless the values look like gross returns (101.5%) or like percentages
 * that were formatted as percent again (150% for 1.5).
 */
function unitAsMarked({ values, lowest, typical }: Profile, unit: Unit): UnitGuess {
  const whole = unit === 'decimal' ? 1 : 100
  if (lowest > 0.5 * whole && Math.abs(typical / whole - 1) < 0.2)
    return unsure(unit === 'decimal' ? 'gross' : unit)
  const beyondTotalLoss = values.filter((value) => value < -whole).length
  return beyondTotalLoss > Math.max(1, values.length / 50) ? unsure('percent') : sure(unit)
}

/** A heading that says "percent" settles an uncertain guess, and makes a certain guess of decimals uncertain. */
function reconciledWithWords(guess: UnitGuess, words: string): UnitGuess {
  if (guess.unit !== 'percent' && guess.unit !== 'decimal') return guess
  if (!mentionsPercent(words) || RATE_ONLY.test(words)) return guess
  return guess.unit === 'decimal' && guess.unitIsCertain ? unsure('percent') : sure('percent')
}

function scaleOfReturns(returns: readonly Profile[]): UnitGuess | undefined {
  if (returns.length === 0) return undefined
  const typical = median(returns.map(({ volatility }) => volatility))
  if (typical <= VOLATILITY.surelyDecimal) return sure('decimal')
  if (typical >= VOLATILITY.surelyPercent) return sure('percent')
  return unsure(returns.some(({ lowest }) => lowest < -1) ? 'percent' : 'decimal')
}

function unitWithLosses({ lowest, volatility }: Profile, scale: UnitGuess): UnitGuess {
  if (scale.unit === 'percent')
    return volatility < VOLATILITY.implausibleAsPercent ? unsure('percent') : scale
  if (lowest < -1) return unsure('percent')
  return volatility < VOLATILITY.surelyPercent ? scale : unsure('decimal')
}

function unitWithoutLosses(profile: Profile, scale: UnitGuess | undefined, amongPrices: boolean): UnitGuess {
  const { name, values, yearlyMean, typical, highest } = profile
  const isWhole = values.every(Number.isInteger)
  if (isWhole && (countsRows(values) || isOneCode(values))) return sure('level')
  if (namesSize(name) || /^date\b/i.test(name) || (typical === 0 && !scale)) return sure('level')
  if (namesEvents(name) && values.filter(Boolean).length < profile.numbers.length / 2) return sure('level')
  if (isWhole && (namesCount(name) || (mentionsCount(name) && !movesLikePrice(values)))) return sure('level')
  const smooth = isAutocorrelated(values) ? values : withoutSpikes(values)
  const stepRatio = stepRatioOf(smooth)
  const isNamedPrice = mentionsPrice(name)
  if (typical > 0.9 && typical < 1.2 && !isAutocorrelated(values) && scale?.unit !== 'percent') {
    if (!isNamedPrice) return values.length >= 20 ? sure('gross') : unsure('gross')
    if (values.length >= 20 && stepRatio > 1.1) return unsure('gross')
  }
  // Price words also occur in headings of returns, such as "High Yield" and "Low Volatility".
  const fitsNamedPrice = isNamedPrice && !(relativeStep(values) > 2 * PRICE_STEP && typical < 25)
  if (scale && !fitsNamedPrice) {
    const yearlyPercent = yearlyMean * (scale.unit === 'decimal' ? 100 : 1)
    if (yearlyPercent > 0.15 && yearlyPercent < 20) return scale
    if (yearlyPercent < 20 || typical < 10) return unsure(scale.unit)
  }
  if (namesCount(name)) return movesLikePrice(values) ? unsure('level') : sure('level')
  if (fitsNamedPrice) return sure('price')
  if (
    RATE_NAME.test(name) &&
    !(mentionsInvestment(name) && movesLikePrice(values)) &&
    typical < 25 &&
    highest < 30
  )
    return unsure(yearlyMean < 0.3 ? 'decimal' : 'percent')
  if (isNamedPrice || (values.length >= 30 && stepRatio > 1.1)) return unsure('price')
  return typical >= 25 || amongPrices || (isAutocorrelated(smooth) && typical > 1)
    ? sure('price')
    : unsure('price')
}

/** Prices move up and down in small steps. Volumes jump, years only rise, and share counts seldom change. */
function movesLikePrice(values: Float64Array): boolean {
  const step = relativeStep(values)
  const steps = stepsOf(values)
  const isCount = values.every((value) => Number.isInteger(value) && value <= 53)
  const movesBothWays = steps.some((change) => change < 0) || !values.every(Number.isInteger)
  return step > 0 && step < PRICE_STEP && movesBothWays && !isCount
}

const countsRows = (values: Float64Array): boolean =>
  values[0] <= 1 && values.every((value, row) => value === values[0] + row)

const isOneCode = (values: Float64Array): boolean =>
  values[0] >= 1000 && values.every((value) => value === values[0])
