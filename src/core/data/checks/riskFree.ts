// Warns when the chosen risk-free rate is too high, too volatile or too often negative to be a return on
// cash. The usual cause is a yearly rate that was read as each period's return or as a price.
import { PERIODS_PER_YEAR, type Frequency } from '../../import/model/calendar'
import { isYearlyRate } from '../../import/model/table'
import { mean, standardDeviation } from '../../numeric'
import { quote } from '../../text'
import type { Series } from '../source'

/** In percent a year. US bills paid over 10% only from 1979 to 1984, and a yearly 1% read as monthly gives 12%. */
const PLAUSIBLE = { mean: 10, meanIfYearly: 25, volatility: 5 }
/** Cash seldom loses: at most this `share` of the periods may be below `size`, in percent a year. */
const LOSSES = { size: -1, share: 0.1 }

/** `returns` are the risk-free returns on the rows that the analysis uses. */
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
  // Daily data are exempt, since a bill fund's price is rounded to cents and so falls on some days.
  const falls = frequency !== 'daily' && losses > LOSSES.share * returns.length
  return isVolatile || falls ? [`${quote(name)} is too volatile for a risk-free return. ${remedy}`] : []
}
