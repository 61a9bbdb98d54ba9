// Chooses how to read dates such as 03/04/15. Year first wins only with evidence of its own. Otherwise a day
// above 12 decides between day first and month first, and failing that, the order that gives even spacing. If
// both or neither do, the user is asked.
import { quote } from '../../text'
import {
  daysBeforeGaps,
  inferFrequency,
  isEvenlySpaced,
  isWeekend,
  partsOf,
  reversalsIn,
} from '../model/calendar'
import type { Findings } from '../model/findings'
import { cellText, type GridCell } from '../model/grid'
import { DATE_ORDER_WORDS, DATE_ORDERS, type DateOrder } from '../model/table'
import { dependsOnOrder, parseDate } from './dates'

export function chooseOrder(all: readonly GridCell[], findings: Findings): DateOrder {
  if (!all.some(dependsOnOrder)) return 'dmy'
  const [dmy, mdy, ymd] = DATE_ORDERS.map((order) =>
    Int32Array.from(all.flatMap((cell) => parseDate(cell, order)?.day ?? [])),
  )
  const rivals = [dmy, mdy].filter(({ length }) => length === Math.max(dmy.length, mdy.length))
  if (rivals.every((rival) => fitsBetter(ymd, rival))) {
    findings.warn(
      `Dates such as ${quote(cellText(all.find(dependsOnOrder)))} are read year first, because only then are they in order.`,
    )
    return 'ymd'
  }
  if (dmy.length !== mdy.length) return dmy.length > mdy.length ? 'dmy' : 'mdy'
  const differing = dmy.findIndex((day, index) => day !== mdy[index])
  if (differing < 0) return 'dmy'
  const example = quote(cellText(all[differing]))
  if (isEvenlySpaced(dmy) === isEvenlySpaced(mdy)) {
    findings.addProblem(
      `Dates such as ${example} can be read day first or month first. Set the date order (dateOrder) to dmy or mdy.`,
      'dateOrder',
    )
    return 'dmy'
  }
  const order = isEvenlySpaced(dmy) ? 'dmy' : 'mdy'
  findings.warn(
    `Dates such as ${example} are read ${DATE_ORDER_WORDS[order]}, because only then are they evenly spaced.`,
  )
  return order
}

/** Nearly any 31/01/15 is also a date with the year first, so that reading needs evidence of its own. */
function fitsBetter(yearFirst: Int32Array, yearLast: Int32Array): boolean {
  if (yearFirst.length < yearLast.length) return false
  const [reversals, yearLastReversals] = [yearFirst, yearLast].map(reversalsIn)
  // One mistyped date, such as 31/02/15, is not evidence enough.
  if (yearFirst.length > yearLast.length)
    return reversals <= yearLastReversals || yearLast.length < 0.9 * yearFirst.length
  if (yearLastReversals > 0)
    return (
      4 * reversals < yearLastReversals ||
      (reversals > 0 && isEvenlySpaced(yearFirst) && !isEvenlySpaced(yearLast))
    )
  // Prefer year first if it gives evenly spaced first days of months, as in 15/01/01, 15/02/01, 15/03/01.
  const isFirst = (day: number): boolean => partsOf(day).dayOfMonth === 1
  if (
    reversals === 0 &&
    yearFirst.length > 2 &&
    yearFirst.every(isFirst) &&
    !yearLast.every(isFirst) &&
    isEvenlySpaced(yearFirst)
  )
    return true
  // Read with the year last, one month's weekdays would look like annual data with two years in seven
  // missing.
  const days = yearLast.slice().sort()
  const frequency = inferFrequency(days, 'day')
  return (
    reversals === 0 &&
    frequency === 'annual' &&
    daysBeforeGaps({ days, frequency, precision: 'day' }).length > 0 &&
    !yearFirst.some(isWeekend)
  )
}
