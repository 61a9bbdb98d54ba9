import { indexOfMax, range } from '../numeric'
import { dayOfSerial, isDate, isYear } from './dates'
import { cellText, widthOf, type Cell, type Grid } from './grid'
import { isLabel, isNumber, parseNumber } from './numbers'

const ROWS_SAMPLED = 300
const DATE_HEADING = /^(dates?|datum|day|week|month|quarter|year|period|time)\b/i
const SERIALS = { from1910: 3654, to2100: 73_051 }

/** The column with the most dates. Full dates win over a column of years beside them. */
export function findDateColumn({ rows }: Grid): number | undefined {
  const filled = rows.filter((cells) => cells.some((cell) => cell !== undefined))
  const step = Math.ceil(filled.length / ROWS_SAMPLED)
  const sampled = filled.filter((_, row) => row % step === 0)
  const scores = range(widthOf(sampled)).map((column) => {
    const cells = sampled.map((row) => row[column])
    const dates = cells.filter(isDate)
    // Now and then a price or a count reads as a date by chance.
    if (cells.filter((cell) => isNumber(cell) && !isDate(cell)).length > dates.length / 4) return 0
    return dates.length - dates.filter(isYear).length / 2
  })
  const best = indexOfMax(scores)
  return scores[best] > 1 ? best : undefined
}

/** Dates that lost their format are bare serial numbers, which only their heading gives away. */
export function withSerialDatesRestored(grid: Grid): Grid {
  const heading = grid.rows.slice(0, ROWS_SAMPLED).find((cells) => cells.some(isDateHeading))
  if (!heading) return grid
  const column = heading.findIndex(isDateHeading)
  const restored = (cell: Cell): Cell => {
    const serial = parseNumber(cell, 'point')
    const isSerial = serial >= SERIALS.from1910 && serial < SERIALS.to2100
    return isSerial ? { format: 'date', value: dayOfSerial(serial) } : cell
  }
  return {
    ...grid,
    rows: grid.rows.map((cells) => cells.map((cell, at) => (at === column ? restored(cell) : cell))),
  }
}

const isDateHeading = (cell: Cell): boolean => typeof cell === 'string' && DATE_HEADING.test(cell)

/** Whether cells that are not read as dates are probably meant as dates all the same. */
export function looksLikeDates(heading: Cell, cells: readonly Cell[]): boolean {
  const countsRows = parseNumber(cells.at(-1), 'point') - parseNumber(cells[0], 'point') === cells.length - 1
  const hasDateShape = (cell: Cell): boolean => isLabel(cell) && /\d{4}|\d\D+\d/.test(cellText(cell))
  return (isDateHeading(heading) && !countsRows) || cells.filter(hasDateShape).length > cells.length / 2
}
