import { range } from '../../numeric'
import { countOf, quote } from '../../text'
import type { Findings } from '../model/findings'
import {
  cellAddress,
  cellsOf,
  cellText,
  isFilled,
  sampleOf,
  widthOf,
  type GridCell,
  type Grid,
} from '../model/grid'
import { DATE_ORDERS } from '../model/table'
import { anyDate, parseDate } from '../values/dates'
import { isNumber } from '../values/numbers'
import type { DataBlock } from './blocks'
import { isDateHeading, looksLikeDates } from './dateColumn'

/** Finds the layouts that would put a number beside the wrong date or under the wrong name. */
export function checkLayout(
  grid: Grid,
  block: DataBlock,
  findings: Findings,
  isDateColumnChosen = false,
): void {
  checkRowWidths(grid, block, findings)
  if (block.dateColumn !== undefined) checkStrayRows(grid, block, block.dateColumn, findings)
  else if (!isDateColumnChosen) checkUnreadDates(grid, block, findings)
  const { summaryRows } = block
  if (summaryRows.length > 0) {
    const first = summaryRows[0]
    const label = grid.rows[first].findIndex(isFilled)
    findings.warn(
      `Left out ${countOf(summaryRows.length, 'row')} of totals or statistics, first ${quote(cellText(grid.rows[first][label]))} in cell ${cellAddress(grid, first, label)}.`,
    )
  }
}

function checkRowWidths(grid: Grid, { headings, dataRows }: DataBlock, findings: Findings): void {
  if (grid.delimiter === undefined || grid.transposed || headings.length === 0) return
  const width = widthOf(headings)
  const long = dataRows.find(
    (row) => grid.rows[row].length > width && grid.rows[row].slice(width).some(isNumber),
  )
  if (long !== undefined) {
    findings.addProblem(
      `Row ${long + 1} has more cells than there are headings. Give every column a heading, and put quotation marks around numbers that hold a comma.`,
    )
  }
  const named = headings[headings.length - 1].findLastIndex(isFilled) + 1
  const short = dataRows.find(
    (row) => grid.rows[row].length < named && grid.rows[row].filter(isFilled).length > 1,
  )
  if (short !== undefined && widthOf(dataRows.map((row) => grid.rows[row])) >= named) {
    findings.warn(
      `Row ${short + 1} has fewer cells than there are headings, so its last columns count as missing. Check that none in between was lost.`,
    )
  }
}

function checkUnreadDates(grid: Grid, { headings, dataRows }: DataBlock, findings: Findings): void {
  const column = Math.max(0, grid.rows[dataRows[0]].findIndex(isFilled))
  if (!looksLikeDates(headings.at(-1)?.[column], cellsOf(grid, dataRows, column))) return
  findings.addProblem(
    `${unreadDate(grid, dataRows[0], column)} For a table without dates, set the date column (dateColumn) to none.`,
    'dateColumn',
  )
}

function checkStrayRows(
  grid: Grid,
  { strayRows, dataRows }: DataBlock,
  dateColumn: number,
  findings: Findings,
): void {
  const [first, last] = [dataRows[0], dataRows[dataRows.length - 1]]
  const isMisdated = (row: number): boolean =>
    (row > first && row < last) || /^\d[\d\W]+$/.test(cellText(grid.rows[row][dateColumn]))
  const misdated = strayRows.find(isMisdated)
  if (misdated !== undefined) findings.addProblem(unreadDate(grid, misdated, dateColumn))
  else if (strayRows.length > 0) {
    findings.warn(
      `Left out ${countOf(strayRows.length, 'row')} with numbers but no date, first at ${cellAddress(grid, strayRows[0], dateColumn)}.`,
    )
  }
}

/** Reports a second column of different dates within the table, since it may date the series to its right. */
export function checkFurtherDates(
  grid: Grid,
  { dataRows, headings, dateColumn }: DataBlock,
  lastSeries: number,
  findings: Findings,
): void {
  if (dateColumn === undefined) return
  const rows = sampleOf(dataRows, 200)
  const heading = headings.at(-1) ?? []
  const hasOwnDates = (column: number): boolean => {
    const differing = rows
      .map((row) => grid.rows[row])
      .filter((cells) => isFilled(cells[column]) && !isSameDate(cells[column], cells[dateColumn]))
    const cells = differing.map((row) => row[column])
    if (cells.length > 0 && isDateHeading(heading[column]) && heading[column] === heading[dateColumn])
      return true
    return cells.every((cell) => anyDate(cell)?.precision === 'day') && new Set(cells.map(cellText)).size > 1
  }
  const further = range(lastSeries).find((column) => column > dateColumn && hasOwnDates(column))
  if (further === undefined) return
  findings.addProblem(
    `Cells ${cellAddress(grid, dataRows[0], dateColumn)} and ${cellAddress(grid, dataRows[0], further)} start two columns of different dates. Choose the one that dates the values (dateColumn).`,
    'dateColumn',
  )
}

const isSameDate = (one: GridCell, other: GridCell): boolean =>
  cellText(one) === cellText(other) ||
  DATE_ORDERS.some((order) => (parseDate(one, order)?.day ?? NaN) === parseDate(other, order)?.day)

function unreadDate(grid: Grid, row: number, column: number): string {
  const text = cellText(grid.rows[row][column])
  const content = text === '' ? 'is empty' : `holds ${quote(text)}, which is not read as a date`
  return `Cell ${cellAddress(grid, row, column)} ${content}. Write its date like 2024-01-31, or delete the row.`
}
