import { calendarDate, formatDate, isEvenlySpaced, partsOf, reversalsIn } from '../model/calendar'
import type { Findings } from '../model/findings'
import type { GridCell } from '../model/grid'
import { dependsOnOrder } from './dates'

/**
 * Undoes Excel's swapping of day and month. Opening a day-first file in a month-first locale, Excel stores
 * 03/01/2020 as 1 March and leaves 13/01/2020 as text. The dates then jump back and forth, or crowd into the
 * first twelve days of each January. They are swapped back only if that removes the jumps or the crowding.
 */
export function withSwapsUndone(
  stored: Int32Array,
  cells: readonly GridCell[],
  addressOf: (index: number) => string,
  findings: Findings,
): Int32Array {
  const storedReversals = reversalsIn(stored)
  const mayBeCrowded = !isEvenlySpaced(stored) && new Set(stored).size > 12
  if (storedReversals < 2 && !mayBeCrowded) return stored
  const swapped = stored.map((day, index) => {
    const { year, month, dayOfMonth } = partsOf(day)
    return dayOfMonth > 12 || dependsOnOrder(cells[index])
      ? day
      : (calendarDate(year, dayOfMonth, month)?.day ?? day)
  })
  const reversals = reversalsIn(swapped)
  const isEven = isEvenlySpaced(swapped)
  const stopsJumping = storedReversals >= 2 && 4 * reversals < storedReversals && (reversals === 0 || isEven)
  const stopsCrowding = mayBeCrowded && isEven && reversals <= storedReversals
  if (!stopsJumping && !stopsCrowding) return stored

  const first = swapped.findIndex((day, index) => day !== stored[index])
  const [before, after] = [stored, swapped].map((days) => formatDate({ day: days[first], precision: 'day' }))
  findings.warn(
    `Day and month were swapped in some dates, as happens when Excel opens a file from another country. They are swapped back, because only then are they in order: ${before} in cell ${addressOf(first)} is read as ${after}.`,
  )
  return swapped
}
