import { formatDay } from '../../import/model/calendar'
import { isInvestment, type Column, type Table } from '../../import/model/table'
import { namesDividends } from '../../import/values/unitWords'
import type { Correction } from '../corrections/schema'
import { breaksIn } from './breaks'
import { checkedSeries } from './checkedSeries'
import { dividendsBeside } from './dividends'
import { partPeriodsIn } from './partPeriods'
import { quotedRatesIn } from './quotedRates'
import { splitsIn } from './splits'
import { nonPositivePricesIn, staleRunsIn } from './stalePrices'
import { concernsTable, type Suspicion } from './suspicion'

const isCheckable = ({ unit, unitIsCertain }: Column): boolean => unitIsCertain && isInvestment(unit)

/** Runs every data check, and returns each column's suspicions except those that the user has dismissed. */
export function checkTable(table: Table, corrections: readonly Correction[]): Map<Column, Suspicion[]> {
  const all = table.columns.filter(isCheckable).map((column) => checkedSeries(column, table))
  const confirmed = new Set(
    corrections.flatMap((one) => (one.action === 'confirm' ? JSON.stringify([one.column, one.date]) : [])),
  )
  const showsDividends = table.columns.some(({ name, isAdjusted }) => isAdjusted || namesDividends(name))
  const breaks = breaksIn(all)
  return new Map(
    all.map((series) => {
      // Returns next to a price of zero or less are meaningless, so the other checks are skipped.
      const impossible = nonPositivePricesIn(series)
      if (impossible.length > 0) return [series.column, impossible]
      const found = [
        ...breaks,
        ...splitsIn(series, all).filter(({ to }) => !breaks.some((one) => one.to === to)),
        ...quotedRatesIn(series),
        ...staleRunsIn(series),
        ...partPeriodsIn(series),
        ...(showsDividends ? dividendsBeside(series, table.columns) : []),
      ]
      const open = found.flatMap((suspicion): Suspicion[] => {
        const date = formatDay(suspicion.kind === 'break' ? suspicion.to : suspicion.from, table)
        const column = concernsTable(suspicion) ? undefined : series.column.name
        if (confirmed.has(JSON.stringify([column, date]))) return []
        return [{ ...suspicion, confirmation: { action: 'confirm', column, date } }]
      })
      return [series.column, open]
    }),
  )
}
