import { quote } from '../text'
import { finishTable } from './finishTable'
import { findBlocks, type DataBlock } from './layout/blocks'
import { findCalendarTables } from './layout/calendarTable'
import { panelsOf, type Panel } from './layout/panels'
import { columnNamed, cropped, SettingError } from './layout/placement'
import { withDatesRestored } from './layout/restoreDates'
import { withDatesDown } from './layout/transpose'
import { formatSpan } from './model/calendar'
import { cellAddress, cellText, isFilled, type Grid } from './model/grid'
import { NO_COLUMN, type ReadSettings, type Table } from './model/table'
import { readBlock } from './read/readBlock'
import { readCalendarTable } from './read/readCalendarTable'
import type { Reading } from './read/reading'
import { sectionsOf } from './read/sections'
import { joinSideBySide } from './read/sideBySide'
import { isDate } from './values/dates'
import { isNumber } from './values/numbers'

/** Fewer rows of numbers than this, without dates, are a note on a sheet rather than a table. */
const FEWEST_UNDATED_ROWS = 5

export interface FoundTables {
  /** One for each data block under the sheet's first column of dates. */
  main: Table[]
  /** Tables beside the main ones, and other readings of the same cells. */
  further: Table[]
  /** Maps each calendar table (years down, months across) to the same data as monthly series. */
  byMonth: Map<Table, Table>
}

export function readTables(sheet: Grid, settings: ReadSettings, fileName: string): FoundTables {
  const grid = cropped(sheet, settings)
  const panels = choosePanels(grid, settings)
  const stacks = panels.map((panel) => readPanel(panel, settings)).filter((stack) => stack.length > 0)
  const tops = joinSideBySide(stacks.map(([top]) => top))
  const main = [...tops.slice(0, 1), ...(stacks.at(0) ?? []).slice(1).filter(({ isFurther }) => !isFurther)]
  const further = [...tops, ...stacks.flatMap((stack) => stack.slice(1))].filter(
    (reading) => !main.includes(reading),
  )
  const readings = [...main, ...further.map(withRangeInTitle)]
  const tables = readings.map((reading) => finishTable({ ...reading, fileName }))

  const transposed = panels.find((panel) => panel.grid.transposed)?.grid
  const { calendars, byMonth } = calendarsIn(transposed ?? grid, readings, tables, settings)
  return {
    main: tables.slice(0, main.length),
    further: [...tables.slice(main.length), ...calendars],
    byMonth,
  }
}

/** `tables[i]` was made from `readings[i]`. */
function calendarsIn(
  grid: Grid,
  readings: readonly Reading[],
  tables: readonly Table[],
  settings: ReadSettings,
) {
  const byMonth = new Map<Table, Table>()
  const calendars = findCalendarTables(grid).flatMap((calendar) => {
    const [first, last] = [calendar.headingRow, calendar.years[calendar.years.length - 1].row]
    // The length check excludes a longer table, such as one of prices, that stands beside the calendar.
    const covering = readings.filter(
      ({ rowSpan, days }) =>
        rowSpan[0] <= last && rowSpan[1] >= first && days.length <= calendar.years.length + 2,
    )
    const monthly = readCalendarTable(grid, calendar, covering.at(0), settings)
    if (!monthly) return []
    const table = finishTable(monthly)
    for (const yearly of covering.map((reading) => tables[readings.indexOf(reading)])) {
      if (byMonth.has(yearly)) continue
      byMonth.set(yearly, table)
      yearly.warnings.push(
        `Each month is a series here. For one series of all the months, choose the table ${quote(monthly.title)} (table).`,
      )
    }
    return table
  })
  return { calendars, byMonth }
}

/** A table beside another often has no title of its own. */
const withRangeInTitle = (reading: Reading): Reading =>
  reading.isFurther
    ? reading
    : { ...reading, title: `${reading.title} (cells ${reading.placement.range})`.trim() }

function choosePanels(grid: Grid, { dateColumn, headerRow }: ReadSettings): Panel[] {
  if (dateColumn === NO_COLUMN) return [{ grid }]
  if (dateColumn === undefined)
    return panelsOf(withDatesRestored(headerRow === undefined ? withDatesDown(grid) : grid))
  const column = columnNamed(
    grid,
    grid.rows.filter((cells) => cells.some(isFilled)).slice(0, 300),
    dateColumn,
    'dateColumn',
  )
  const restored = withDatesRestored(grid, column)
  if (restored.rows.some((cells) => isDate(cells[column]))) return [{ grid: restored, dateColumn: column }]
  const row = grid.rows.findLastIndex((cells) => cells[column] !== undefined)
  const example =
    row < 0 ? '' : ` Cell ${cellAddress(grid, row, column)} holds ${cellText(grid.rows[row][column])}.`
  throw new SettingError(
    `The date column ${dateColumn} holds no dates.${example} Choose another (dateColumn), or write the dates like 2024-01-31.`,
    'dateColumn',
  )
}

function readPanel({ grid, dateColumn }: Panel, settings: ReadSettings): Reading[] {
  const fewestRows = dateColumn === undefined ? FEWEST_UNDATED_ROWS : 2
  const found = findBlocks(grid, dateColumn, settings.headerRow)
  const blocks = found.filter(({ dataRows }) => dataRows.length >= fewestRows)
  const readings = sectionsOf(grid, blocks)
    .flatMap(({ block, library }) =>
      readBlock(grid, block, settings).map((reading) => ({ ...reading, library })),
    )
    .filter(({ columns }) => columns.some(({ numbers }) => numbers.some((value) => !Number.isNaN(value))))
  const stacked = readings.filter(({ isFurther }) => !isFurther)
  stacked.slice(1).forEach((next, index) => warnIfCutShort(stacked[index], next))
  if (dateColumn !== undefined) warnOfLoneRows(grid, dateColumn, found, stacked)
  return readings
}

/** One dated row under a heading of its own is too few for a table, but may belong to the one above. */
function warnOfLoneRows(
  grid: Grid,
  dateColumn: number,
  blocks: readonly DataBlock[],
  tables: readonly Reading[],
): void {
  const hasNumber = (row: number): boolean =>
    grid.rows[row].some((cell, column) => column !== dateColumn && isNumber(cell))
  const loneRows = blocks.flatMap(({ dataRows }) => (dataRows.length === 1 ? dataRows : []))
  for (const row of loneRows.filter(hasNumber).slice(0, 3)) {
    const nearest = tables.findLast(({ rowSpan }) => rowSpan[0] < row) ?? tables.at(0)
    nearest?.findings.warn(
      `Left out the row of cell ${cellAddress(grid, row, dateColumn)}, which text sets apart from the others. If it belongs to them, delete that text.`,
    )
  }
}

/** A note in the middle of a table reads as a new heading, and the first part alone would look complete. */
function warnIfCutShort(table: Reading, next: Reading): void {
  const overlaps =
    table.days[0] <= next.days[next.days.length - 1] && next.days[0] <= table.days[table.days.length - 1]
  if (overlaps && table.frequency !== 'undated' && table.quantity === undefined) return
  table.findings.warn(
    `The rows below (${formatSpan(next)}) stand under another heading, so they are a separate table. If they belong to this one, delete the text between them.`,
  )
}
