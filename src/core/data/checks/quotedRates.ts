import { formatSpan, PERIODS_PER_YEAR } from '../../import/model/calendar'
import { isReturn } from '../../import/model/table'
import { isPersistent } from '../../import/units/yearlyRates'
import { mean, present } from '../../numeric'
import type { CheckedSeries } from './checkedSeries'
import type { Suspicion } from './suspicion'

/**
 * Flags a persistent column that is read as returns although its heading names a quoted rate. The numbers
 * cannot decide, since a low yearly rate is as small as a month's return on cash.
 */
export function quotedRatesIn({ column, timeline, returns }: CheckedSeries): Suspicion[] {
  const { days, frequency } = timeline
  if (!column.mayBeYearly || column.unitIsGiven || !isReturn(column.unit) || frequency === 'annual') return []
  const values = present(returns)
  if (!isPersistent(values)) return []
  const yearly = (mean(values) * PERIODS_PER_YEAR[frequency]).toFixed(1)
  const finding = `is taken as each period’s return, which comes to ${yearly}% a year from ${formatSpan(timeline)}`
  return [{ kind: 'quotedRate', from: days[0], to: days[days.length - 1], finding }]
}
