import { ascendingOrder, extent, median, range } from '../numeric'
import { countOf, quote } from '../text'
import type { Block } from './blocks'
import { formatDay, gapsBetween, inferFrequency, periodOf } from './calendar'
import type { CalendarDate, Precision, Timeline } from './calendar'
import { hasTwoDigitYear, parseDate } from './dates'
import type { Findings } from './findings'
import { cellAddress, cellText, type Cell, type Grid } from './grid'
import { DATE_ORDERS, type DateOrder } from './table'

export interface DatedRows extends Timeline {
  /** The grid's rows, oldest first. */
  rows: number[]
}

const ORDER_WORDS: Record<DateOrder, string> = { dmy: 'day first', mdy: 'month first' }

export function readTimeline(
  grid: Grid,
  block: Block,
  given: DateOrder | undefined,
  findings: Findings,
): DatedRows {
  const { dateColumn, dataRows } = block
  if (dateColumn === undefined) {
    findings.warn('No column of dates was found, so the rows are taken in file order, oldest first.')
    return {
      rows: dataRows,
      days: Int32Array.from(range(dataRows.length)),
      precision: 'day',
      frequency: 'undated',
    }
  }
  const cells = dataRows.map((row) => grid.rows[row][dateColumn])
  const describe = (index: number): string => cellAddress(grid, dataRows[index], dateColumn)
  const order = given ?? chooseOrder(cells, findings)
  const otherOrder = order === 'dmy' ? 'mdy' : 'dmy'
  const inOrder = cells.map((cell) => parseDate(cell, order))
  const misfit = inOrder.indexOf(null)
  if (misfit >= 0) {
    const cause = `${quote(cellText(cells[misfit]))} in cell ${describe(misfit)} is not a date when read ${ORDER_WORDS[order]}`
    findings.bar(`${cause}. Write all dates the same way, or change the date order (dateOrder).`, 'dateOrder')
  }
  const dates = inOrder.flatMap((date, index) => date ?? parseDate(cells[index], otherOrder) ?? [])
  checkCentury(cells, dates, findings)

  const ascending = ascendingOrder(dates.map(({ day }) => day))
  const days = ascending.map((index) => dates[index].day)
  const precision = finestPrecision(dates)
  const timeline = { days, precision, frequency: inferFrequency(days, precision) }
  const periods = days.map((day) => periodOf(day, timeline.frequency))
  const repeats = range(days.length).filter((index) => index > 0 && periods[index] === periods[index - 1])
  if (repeats.length > 0) {
    const [earlier, later] = [repeats[0] - 1, repeats[0]].map(
      (index) => `${describe(ascending[index])} (${formatDay(days[index], timeline)})`,
    )
    findings.bar(
      `Cells ${earlier} and ${later} fall in the same period of this ${timeline.frequency} table (${countOf(repeats.length, 'repeat')} in all). Keep one row for each period, with one column for each series.`,
    )
  }
  return { ...timeline, rows: Array.from(ascending, (index) => dataRows[index]) }
}

function finestPrecision(dates: readonly CalendarDate[]): Precision {
  const isUsed = (candidate: Precision): boolean => dates.some(({ precision }) => precision === candidate)
  return (['day', 'month'] as const).find(isUsed) ?? 'year'
}

/** A day above 12 settles the order. Failing that, even spacing under just one reading does. */
function chooseOrder(cells: readonly Cell[], findings: Findings): DateOrder {
  const [dmy, mdy] = DATE_ORDERS.map((order) => cells.flatMap((cell) => parseDate(cell, order)?.day ?? []))
  if (dmy.length !== mdy.length) return dmy.length > mdy.length ? 'dmy' : 'mdy'
  const differing = dmy.findIndex((day, index) => day !== mdy[index])
  if (differing < 0) return 'dmy'
  const example = quote(cellText(cells[differing]))
  if (isEvenlySpaced(dmy) === isEvenlySpaced(mdy)) {
    findings.bar(
      `Dates such as ${example} can be read day first or month first. Set the date order (dateOrder) to dmy or mdy.`,
      'dateOrder',
    )
    return 'dmy'
  }
  const order = isEvenlySpaced(dmy) ? 'dmy' : 'mdy'
  findings.warn(
    `Dates such as ${example} are read ${ORDER_WORDS[order]}, because only then are they evenly spaced.`,
  )
  return order
}

function isEvenlySpaced(days: readonly number[]): boolean {
  const gaps = gapsBetween(Int32Array.from(days).sort())
  return extent(gaps)[1] <= 3 * median(gaps) + 5
}

function checkCentury(cells: readonly Cell[], dates: readonly CalendarDate[], findings: Findings): void {
  if (!cells.some(hasTwoDigitYear)) return
  const [backward, forward] = extent(gapsBetween(Int32Array.from(dates, ({ day }) => day)))
  if (Math.max(-backward, forward) < 90 * 365) findings.warn('Two-digit years are read as 1930 to 2029.')
  else findings.bar('The two-digit years reach outside 1930 to 2029. Write the years with four digits.')
}
