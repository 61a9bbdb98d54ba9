import { extent } from '../../numeric'
import { quote } from '../../text'
import { gapsBetween, type CalendarDate, type Precision } from '../model/calendar'
import type { Findings } from '../model/findings'
import { cellText, type GridCell } from '../model/grid'
import { DATE_ORDER_WORDS, type DateOrder } from '../model/table'
import { chooseOrder } from './dateOrder'
import { anyDate, hasTwoDigitYear, parseDate } from './dates'
import { withSwapsUndone } from './swappedDates'

/** The date of each row, in the file's order. */
export interface RowDates {
  days: Int32Array
  precision: Precision
}

/** Every cell must be a date in at least one order. `addressOf` names a cell by its position. */
export function readRowDates(
  cells: readonly GridCell[],
  addressOf: (index: number) => string,
  given: DateOrder | undefined,
  findings: Findings,
): RowDates {
  // A long table repeats each date many times, so each distinct cell is parsed once.
  const distinct = [...new Set(cells)]
  const order = given ?? chooseOrder(distinct, findings)
  const dateOf = new Map<GridCell, CalendarDate>()
  let misfit: GridCell
  for (const cell of distinct) {
    const inOrder = parseDate(cell, order)
    if (!inOrder) misfit ??= cell
    const date = inOrder ?? anyDate(cell)
    if (date) dateOf.set(cell, date)
  }
  if (misfit !== undefined) {
    const cause = `${quote(cellText(misfit))} in cell ${addressOf(cells.indexOf(misfit))} is not a date when read ${DATE_ORDER_WORDS[order]}`
    findings.addProblem(
      `${cause}. Write all dates the same way, or change the date order (dateOrder).`,
      'dateOrder',
    )
  }
  const stored = Int32Array.from(cells, (cell) => dateOf.get(cell)?.day ?? 0)
  const precision = finestPrecision([...dateOf.values()])
  const days = precision === 'day' ? withSwapsUndone(stored, cells, addressOf, findings) : stored
  if (distinct.some(hasTwoDigitYear)) checkCentury(days, findings)
  return { days, precision }
}

function finestPrecision(dates: readonly CalendarDate[]): Precision {
  const isUsed = (candidate: Precision): boolean => dates.some(({ precision }) => precision === candidate)
  return (['day', 'month'] as const).find(isUsed) ?? 'year'
}

function checkCentury(days: Int32Array, findings: Findings): void {
  const [backward, forward] = extent(gapsBetween(days))
  if (Math.max(-backward, forward) < 90 * 365) findings.warn('Two-digit years are read as 1930 to 2029.')
  else
    findings.addProblem('The two-digit years reach outside 1930 to 2029. Write the years with four digits.')
}
