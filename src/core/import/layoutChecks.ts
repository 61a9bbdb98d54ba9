import { range } from '../numeric'
import { countOf, quote } from '../text'
import type { Block } from './blocks'
import { looksLikeDates } from './dateColumn'
import { isDate, isYear } from './dates'
import type { Findings } from './findings'
import { cellAddress, cellText, columnLetters, widthOf, type Grid } from './grid'
import { isNumber } from './numbers'

/** Finds the layouts that would put a number beside the wrong date or under the wrong name. */
export function checkLayout(grid: Grid, block: Block, findings: Findings): void {
  checkRowWidths(grid, block, findings)
  if (block.dateColumn === undefined) return checkUnreadDates(grid, block, findings)
  checkStrayRows(grid, block, block.dateColumn, findings)
  checkFurtherDates(grid, block, block.dateColumn, findings)
}

function checkRowWidths(grid: Grid, { headings, dataRows }: Block, findings: Findings): void {
  if (grid.delimiter === undefined || headings.length === 0) return
  const width = widthOf(headings)
  const row = dataRows.find((candidate) => grid.rows[candidate].slice(width).some(isNumber))
  if (row === undefined) return
  findings.bar(
    `Row ${row + 1} has more cells than there are headings. Give every column a heading, and put quotation marks around numbers that hold a comma.`,
  )
}

function checkUnreadDates(grid: Grid, { headings, dataRows }: Block, findings: Findings): void {
  const cells = dataRows.map((row) => grid.rows[row][0])
  if (!looksLikeDates(headings.at(-1)?.[0], cells)) return
  findings.bar(unreadDate(grid, dataRows[0], 0))
}

function checkStrayRows(
  grid: Grid,
  { strayRows, dataRows }: Block,
  dateColumn: number,
  findings: Findings,
): void {
  const [first, last] = [dataRows[0], dataRows[dataRows.length - 1]]
  const isMisdated = (row: number): boolean =>
    (row > first && row < last) || /^\d[\d\W]+$/.test(cellText(grid.rows[row][dateColumn]))
  const misdated = strayRows.find(isMisdated)
  if (misdated !== undefined) findings.bar(unreadDate(grid, misdated, dateColumn))
  else if (strayRows.length > 0) {
    findings.warn(
      `Left out ${countOf(strayRows.length, 'row')} with numbers but no date, first row ${strayRows[0] + 1}.`,
    )
  }
}

function unreadDate(grid: Grid, row: number, column: number): string {
  const text = cellText(grid.rows[row][column])
  const content = text === '' ? 'is empty' : `holds ${quote(text)}, which is not read as a date`
  return `Cell ${cellAddress(grid, row, column)} ${content}. Write its date like 2024-01-31, or delete the row.`
}

function checkFurtherDates(grid: Grid, { dataRows }: Block, dateColumn: number, findings: Findings): void {
  const rows = dataRows.map((row) => grid.rows[row])
  const hasOwnDates = (column: number): boolean => {
    const filled = rows.filter((cells) => cells[column] !== undefined)
    const isFullDate = (cells: Grid['rows'][number]): boolean =>
      isDate(cells[column]) && !isYear(cells[column])
    if (filled.length < 3 || !filled.slice(0, 20).every(isFullDate)) return false
    return filled.some((cells) => cellText(cells[column]) !== cellText(cells[dateColumn]))
  }
  const further = range(widthOf(rows)).find((column) => column !== dateColumn && hasOwnDates(column))
  if (further === undefined) return
  findings.bar(
    `Columns ${columnLetters(dateColumn)} and ${columnLetters(further)} hold different dates. Keep one column of dates, or put each set of dates on its own sheet.`,
  )
}
