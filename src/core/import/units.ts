import { extent, mean, median, present, standardDeviation } from '../numeric'
import { PERIODS_PER_YEAR, type Frequency } from './calendar'
import type { NumberColumn } from './columns'
import type { Column, Unit } from './table'

export type UnitGuess = Pick<Column, 'unit' | 'unitIsCertain'>

const COUNT_NAME = /\b(volume|vol|shares|count|number|year|month|obs|id)\b/i
const PRICE_NAME = /\b(price|close|open|high|low|nav|last|px_last)\b/i
const RATE_NAME = /\b(rf|rate|risk.?free|t.?bills?|bills?|cash|yield|returns?|ret)\b|%/i

/** Yearly volatilities in the file's numbers: 0.7 is 70% as a decimal, and 2 is 2% as a percentage. */
const VOLATILITY = { surelyDecimal: 0.7, surelyPercent: 2, implausibleAsPercent: 0.5 }

const sure = (unit: Unit): UnitGuess => ({ unit, unitIsCertain: true })
const unsure = (unit: Unit): UnitGuess => ({ unit, unitIsCertain: false })

interface Profile extends NumberColumn {
  values: Float64Array
  lowest: number
  /** The root mean square, scaled to a year. */
  volatility: number
  yearlyMean: number
}

/** Formats decide first. Otherwise the columns that have losses set the table's scale, and others must fit it. */
export function inferUnits(columns: readonly NumberColumn[], frequency: Frequency): UnitGuess[] {
  const profiles = columns.map((column) => profileOf(column, PERIODS_PER_YEAR[frequency]))
  const scale = scaleOfReturns(profiles.filter(({ lowest }) => lowest < 0 && lowest >= -100))
  const amongPrices = profiles.some(({ values, lowest }) => lowest > 0 && median(values) > 25)
  return profiles.map((profile) => {
    if (profile.markedUnit) return sure(profile.markedUnit)
    if (profile.values.length === 0) return sure(scale?.unit ?? 'level')
    if (profile.lowest < -100) return unsure('level')
    return scale && profile.lowest < 0
      ? unitWithLosses(profile, scale)
      : unitWithoutLosses(profile, scale, amongPrices)
  })
}

function profileOf(column: NumberColumn, periodsPerYear: number): Profile {
  const values = present(column.numbers)
  const volatility = Math.sqrt(mean(values.map((value) => value ** 2)) * periodsPerYear)
  return {
    ...column,
    values,
    lowest: extent(values)[0],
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
  const { name, values, yearlyMean } = profile
  if (values.every(Number.isInteger) && (COUNT_NAME.test(name) || countsRows(values))) return sure('level')
  const typical = median(values)
  const steps = values.slice(1).map((value, row) => value - values[row])
  // A price stays near its last value. Independent returns step by √2 of their deviation.
  const restlessness = standardDeviation(steps) / standardDeviation(values)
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
  if (RATE_NAME.test(name) && typical < 25) return unsure(yearlyMean < 0.3 ? 'decimal' : 'percent')
  if (values.length >= 30 && restlessness > 1.1) return unsure('price')
  return typical >= 25 || amongPrices || (wanders && typical > 1) ? sure('price') : unsure('price')
}

const countsRows = (values: Float64Array): boolean =>
  values[0] <= 1 && values.every((value, row) => value === values[0] + row)
