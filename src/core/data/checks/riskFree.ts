import { PERIODS_PER_YEAR, type Frequency } from '../../import/model/calendar'
import { isYearlyRate } from '../../import/model/table'
import { mean, standardDeviation } from '../../numeric'
import { quote } from '../../text'
import type { Series } from '../source'

/** In percent a year. American bills paid more only from 1979 to 1984, and a rate of 1% taken for a month's is 12%. */
const PLAUSIBLE = { mean: 10, meanIfYearly: 25, volatility: 5 }
/** Cash loses little and seldom. A yield that is read as a price falls in many periods. */
const LOSSES = { size: -1, share: 0.1 }

/** `returns` are the rate's on the rows used. */
export function riskFreeWarnings(
  { name, unit }: Series,
  returns: Float64Array,
  frequency: Frequency,
): string[] {
  if (unit === 'level') return []
  const periods = PERIODS_PER_YEAR[frequency]
  const yearly = mean(returns) * periods
  const remedy = 'If it is a yearly rate, set its unit (values) to yearlyPercent.'
  if (yearly > (isYearlyRate(unit) ? PLAUSIBLE.meanIfYearly : PLAUSIBLE.mean)) {
    const cause = `${quote(name)} comes to ${yearly.toFixed(0)}% a year, which is too high for most risk-free rates.`
    return [`${cause} ${isYearlyRate(unit) ? 'Check its unit (values).' : remedy}`]
  }
  const losses = returns.filter((value) => value * periods < LOSSES.size).length
  const isVolatile = standardDeviation(returns) * Math.sqrt(periods) > PLAUSIBLE.volatility
  // The price of a fund of bills is rounded to cents, and so falls on some days.
  const falls = frequency !== 'daily' && losses > LOSSES.share * returns.length
  return isVolatile || falls ? [`${quote(name)} is too volatile for a risk-free return. ${remedy}`] : []
}
