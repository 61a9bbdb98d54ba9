import { dot, extent, mean, median, present, standardDeviation } from '../numeric'
import { PERIODS_PER_YEAR, type Frequency } from './calendar'
import type { NumberColumn } from './columns'
import type { Column, Unit } from './table'

export type UnitGuess = Pick<Column, 'unit' | 'unitIsCertain'>

const COUNT_NAME = /(\b|_)(volume|vol|shares|shrout|count|number|year|month|obs|id)\b/i
const PRICE_NAME = /\b(price|close|open|high|low|nav|last|px_last|prc)\b/i
const RETURN_NAME = /(\b|_)(returns?|retx?)(\b|_)|ret$/i
/** Not as in "Top 10%". */
const PERCENT_WORD = /(?<!\d ?)%|\b(per ?cent|pct)\b/i
/** Quoted in percent, but for a year and not for each period. */
const RATE_ONLY = /\b(rate|yield|p\.a|annuali[sz]ed)\b/i
/** Among quotes, it is in points. */
const PRICE_CHANGE = /^(net|change|chg)\.?$/i
const BASIS_POINTS = /\b(bps|basis points?)\b/i
const RATE_NAME = /\b(rf|rate|risk.?free|t.?bills?|bills?|cash|yield|returns?|ret)\b|%/i

/** Yearly volatilities in the file's numbers: 0.7 is 70% as a decimal, and 2 is 2% as a percentage. */
const VOLATILITY = { surelyDecimal: 0.7, surelyPercent: 2, implausibleAsPercent: 0.5 }

const sure = (unit: Unit): UnitGuess => ({ unit, unitIsCertain: true })
const unsure = (unit: Unit): UnitGuess => ({ unit, unitIsCertain: false })

interface Profile extends NumberColumn {
  values: Float64Array
  lowest: number
  /** The median, where none is negative. */
  typical: number
  /** The root mean square, scaled to a year. */
  volatility: number
  yearlyMean: number
}

export function quantityNamed(heading: string): 'return' | 'price' | 'count' | undefined {
  if (RETURN_NAME.test(heading)) return 'return'
  return PRICE_NAME.test(heading) ? 'price' : COUNT_NAME.test(heading) ? 'count' : undefined
}

/** Formats decide first. Otherwise the columns that have losses set the table's scale, and others must fit it. */
export function inferUnits(columns: readonly NumberColumn[], frequency: Frequency, title = ''): UnitGuess[] {
  const profiles = columns.map((column) => profileOf(column, PERIODS_PER_YEAR[frequency]))
  const scale = scaleOfReturns(profiles.filter(({ lowest }) => lowest < 0 && lowest >= -100))
  const amongPrices = profiles.some(({ lowest, typical }) => lowest > 0 && typical > 25)
  const amongQuotes = amongPrices && profiles.some(({ name }) => /^open$/i.test(name))
  const shortTitle = title.length <= 80 ? title : ''
  return profiles.map((profile) => {
    if (profile.markedUnit) return unitAsMarked(profile, profile.markedUnit)
    if (profile.values.length === 0) return sure(scale?.unit ?? 'level')
    if (profile.lowest < -100) return unsure('level')
    if (amongQuotes && profile.lowest < 0 && PRICE_CHANGE.test(profile.name)) return unsure('level')
    const bySize =
      scale && profile.lowest < 0
        ? unitWithLosses(profile, scale)
        : unitWithoutLosses(profile, scale, amongPrices)
    if (!scale && !bySize.unitIsCertain) return bySize
    // A title speaks for the table, so not for a column that does not fit it.
    const isOutlier = scale?.unitIsCertain && !bySize.unitIsCertain
    return heldAgainstWords(bySize, isOutlier ? profile.headings : `${shortTitle} ${profile.headings}`)
  })
}

/** A percent format on numbers that are in percent already shows 150% for 1.5, and a gross return shows 101.5%. */
function unitAsMarked({ values, lowest, typical }: Profile, unit: Unit): UnitGuess {
  const whole = unit === 'decimal' ? 1 : 100
  if (lowest > 0.5 * whole && Math.abs(typical / whole - 1) < 0.2)
    return unsure(unit === 'decimal' ? 'gross' : unit)
  const ruinous = values.filter((value) => value < -whole).length
  return ruinous > Math.max(1, values.length / 50) ? unsure('percent') : sure(unit)
}

/** Words settle what the size leaves open, and put in doubt what it seems to show. */
function heldAgainstWords(guess: UnitGuess, words: string): UnitGuess {
  if (guess.unit !== 'percent' && guess.unit !== 'decimal') return guess
  if (BASIS_POINTS.test(words)) return unsure(guess.unit)
  if (!PERCENT_WORD.test(words) || RATE_ONLY.test(words)) return guess
  return guess.unit === 'decimal' && guess.unitIsCertain ? unsure('percent') : sure('percent')
}

/** A price stays near its last value. Independent returns step by √2 of their deviation. */
export function restlessnessOf(values: Float64Array): number {
  return (
    standardDeviation(values.subarray(1).map((value, row) => value - values[row])) / standardDeviation(values)
  )
}

function profileOf(column: NumberColumn, periodsPerYear: number): Profile {
  const values = present(column.numbers)
  const [lowest] = extent(values)
  const volatility = Math.sqrt((dot(values, values) / values.length) * periodsPerYear)
  return {
    ...column,
    values,
    lowest,
    typical: lowest < 0 ? NaN : median(values),
    volatility,
    yearlyMean: mean(values) * periodsPerYear,
  }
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
  const { name, values, yearlyMean, typical } = profile
  if (values.every(Number.isInteger) && (COUNT_NAME.test(name) || countsRows(values) || isOneCode(values)))
    return sure('level')
  if (/^date\b/i.test(name) || (typical === 0 && !scale)) return sure('level')
  const restlessness = restlessnessOf(values)
  const wanders = restlessness <= 0.8
  if (typical > 0.9 && typical < 1.2 && !wanders && !PRICE_NAME.test(name) && scale?.unit !== 'percent') {
    return values.length >= 20 ? sure('gross') : unsure('gross')
  }
  if (scale && !PRICE_NAME.test(name)) {
    const yearlyPercent = yearlyMean * (scale.unit === 'decimal' ? 100 : 1)
    if (yearlyPercent > 0.15 && yearlyPercent < 20) return scale
    if (yearlyPercent < 20 || typical < 10) return unsure(scale.unit)
  }
  if (COUNT_NAME.test(name)) return sure('level')
  if (PRICE_NAME.test(name)) return sure('price')
  if (RATE_NAME.test(name) && typical < 25 && extent(values)[1] < 30)
    return unsure(yearlyMean < 0.3 ? 'decimal' : 'percent')
  if (values.length >= 30 && restlessness > 1.1) return unsure('price')
  return typical >= 25 || amongPrices || (wanders && typical > 1) ? sure('price') : unsure('price')
}

const countsRows = (values: Float64Array): boolean =>
  values[0] <= 1 && values.every((value, row) => value === values[0] + row)

const isOneCode = (values: Float64Array): boolean =>
  values[0] >= 1000 && values.every((value) => value === values[0])
