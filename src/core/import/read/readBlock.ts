import { range } from '../../numeric'
import type { DataBlock } from '../layout/blocks'
import { namesFromHeadings } from '../layout/headings'
import { findIdentifiers, identifiersIn, type Identifiers } from '../layout/idColumn'
import { checkFurtherDates, checkLayout } from '../layout/layoutChecks'
import { columnNamed } from '../layout/placement'
import { seriesColumns, withUniqueNames } from '../layout/seriesColumns'
import { Findings } from '../model/findings'
import {
  cellAddress,
  cellsOf,
  cellText,
  columnLetters,
  columnName,
  filledColumns,
  type Grid,
} from '../model/grid'
import { NO_COLUMN, type Placement, type ReadSettings } from '../model/table'
import { currencyCalled, namesCurrency } from '../values/currency'
import { isCaption } from '../values/dates'
import { readRowDates, type RowDates } from '../values/rowDates'
import { orderRows, undatedRows } from '../values/timeline'
import { readColumns } from './columns'
import { withoutEventRows } from './eventRows'
import { pivot } from './longFormat'
import type { Reading } from './reading'

const CAPTION_ROWS = 30

/** Reads the dates and numbers of one data block. A long table gives one reading for each of its quantities. */
export function readBlock(grid: Grid, block: DataBlock, settings: ReadSettings): Reading[] {
  const { dateColumn, dataRows } = block
  const { decimalMark, repeatedDates } = settings
  const findings = new Findings()
  checkLayout(grid, block, findings, settings.dateColumn !== undefined)
  const addressOf = (index: number): string => cellAddress(grid, dataRows[index], dateColumn ?? 0)
  const dates =
    dateColumn === undefined
      ? undefined
      : readRowDates(cellsOf(grid, dataRows, dateColumn), addressOf, settings.dateOrder, findings)
  if (!dates && (settings.idColumn ?? NO_COLUMN) !== NO_COLUMN) {
    findings.addProblem(
      'Without dates, the rows of different series cannot be matched. Choose a date column (dateColumn), or clear the column of series names (idColumn).',
      'dateColumn',
    )
  }
  const identifiers = dates && identifiersOf(grid, block, dates, settings.idColumn)
  const chosen = seriesColumns(grid, block, [dateColumn, ...(identifiers?.columns ?? [])], findings)
  const lastSeries = chosen.at(-1)?.index ?? 0
  const rowSpan: Reading['rowSpan'] = [dataRows[0], dataRows[dataRows.length - 1]]
  const common = {
    placement: placementOf(grid, block, identifiers),
    captions: captionsOf(grid, block, Math.max(lastSeries, dateColumn ?? 0)),
    rowSpan,
  }

  const currencyColumn = block.headings.at(-1)?.findIndex(namesCurrency) ?? -1
  const currencyAt = (index: number) => currencyCalled(grid.rows[dataRows[index]][currencyColumn])

  if (dates && identifiers) {
    const columns = readColumns(
      withUniqueNames(chosen, findings),
      { grid, rows: dataRows, decimalMark },
      findings,
    )
    const idName = namesFromHeadings(block.headings, identifiers.columns)
      .map((name, at) => name || columnName(grid, identifiers.columns[at]))
      .join(' and ')
    return pivot({ dates, identifiers, idName, columns, addressOf, currencyAt }, repeatedDates, findings).map(
      ({ warnings, ...table }, index) => {
        const own = new Findings().include(findings)
        for (const warning of warnings) own.warn(warning)
        return { ...table, ...common, findings: own, isFurther: index > 0 }
      },
    )
  }
  if (settings.dateColumn === undefined) checkFurtherDates(grid, block, lastSeries, findings)
  const kept = dates
    ? withoutEventRows(dates, { grid, rows: dataRows }, chosen, addressOf, findings)
    : range(dataRows.length)
  const { order, ...timeline } = dates
    ? orderRows(
        { ...dates, days: Int32Array.from(kept, (index) => dates.days[index]) },
        (index) => addressOf(kept[index]),
        repeatedDates,
        findings,
      )
    : undatedRows(dataRows.length, findings)
  const columns = readColumns(
    chosen.map((column) => ({ ...column, currency: column.currency ?? currencyAt(0) })),
    { grid, rows: order.map((index) => dataRows[kept[index]]), decimalMark },
    findings,
  )
  return [{ ...timeline, ...common, title: block.title, columns, findings }]
}

function identifiersOf(
  grid: Grid,
  block: DataBlock,
  { days }: RowDates,
  given?: string,
): Identifiers | undefined {
  if (given === undefined) return findIdentifiers(grid, block, days)
  return given === NO_COLUMN
    ? undefined
    : identifiersIn(grid, block, [columnNamed(grid, block.headings, given, 'idColumn')])
}

function placementOf(
  grid: Grid,
  { dateColumn, headingRow, dataRows }: DataBlock,
  identifiers?: Identifiers,
): Placement {
  const address = (row: number, column: number): string =>
    cellAddress({ ...grid, sheet: undefined }, row, column)
  const filled = filledColumns(dataRows.map((row) => grid.rows[row]))
  const area = `${address(headingRow ?? dataRows[0], filled[0])}:${address(dataRows[dataRows.length - 1], filled[filled.length - 1])}`
  const whole = { sheet: grid.sheet, range: area }
  if (grid.transposed) return whole
  const letters = (column: number): string => columnLetters(column + (grid.firstColumn ?? 0))
  return {
    ...whole,
    headerRow: (headingRow ?? -1) + 1,
    dateColumn: dateColumn === undefined ? NO_COLUMN : letters(dateColumn),
    idColumn: identifiers?.columns.map(letters).join(', '),
  }
}

function captionsOf({ rows }: Grid, { dataRows }: DataBlock, lastColumn: number): string[][] {
  const first = Math.max(0, dataRows[0] - CAPTION_ROWS)
  return range(dataRows[0] - first).map((row) =>
    rows[first + row]
      .slice(0, lastColumn + 1)
      .filter(isCaption)
      .map(cellText),
  )
}
