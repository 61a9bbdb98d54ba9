import { findBlocks, type Block } from './blocks'
import { formatSpan } from './calendar'
import { readColumns } from './columns'
import { findDateColumn, withSerialDatesRestored } from './dateColumn'
import { Findings } from './findings'
import { asFrenchBlock, factorsAmong, frenchPreamble, frenchUnit, withMarket } from './french'
import type { Grid } from './grid'
import { checkLayout } from './layoutChecks'
import type { ReadSettings, Table } from './table'
import { readTimeline } from './timeline'
import { inferUnits } from './units'

/** Fewer rows of numbers than this, without dates, are a note on a sheet rather than a table. */
const FEWEST_UNDATED_ROWS = 5

export function readTables(stored: Grid, settings: ReadSettings): Table[] {
  const storedDates = findDateColumn(stored)
  const grid = storedDates === undefined ? withSerialDatesRestored(stored) : stored
  const dateColumn = storedDates ?? findDateColumn(grid)
  const fewestRows = dateColumn === undefined ? FEWEST_UNDATED_ROWS : 2
  const blocks = findBlocks(grid, dateColumn).filter(({ dataRows }) => dataRows.length >= fewestRows)
  const preamble = blocks.length > 0 ? frenchPreamble(grid, blocks[0].dataRows[0]) : undefined
  const tables = blocks
    .map((block, index) =>
      readTable(grid, preamble === undefined ? block : asFrenchBlock(block, index), settings, preamble),
    )
    .filter(({ columns }) => columns.some(({ numbers }) => numbers.some((value) => !Number.isNaN(value))))
  tables.slice(1).forEach((next, index) => warnIfCutShort(tables[index], next))
  return tables
}

/** A note in the middle of a table reads as a new heading, and the first part alone would look complete. */
function warnIfCutShort(table: Table, next: Table): void {
  const overlaps =
    table.days[0] <= next.days[next.days.length - 1] && next.days[0] <= table.days[table.days.length - 1]
  if (overlaps && table.frequency !== 'undated') return
  table.warnings.push(
    `The rows below (${formatSpan(next)}) stand under another heading, so they are a separate table. If they belong to this one, delete the text between them.`,
  )
}

function readTable(grid: Grid, block: Block, settings: ReadSettings, preamble?: string): Table {
  const findings = new Findings()
  checkLayout(grid, block, findings)
  const { rows, ...timeline } = readTimeline(grid, block, settings.dateOrder, findings)
  const stored = readColumns({ grid, block, rows, decimalMark: settings.decimalMark }, findings)
  const guesses = inferUnits(stored, timeline.frequency)
  // A library file that the user has divided by 100 keeps its preamble.
  const isRescaled =
    guesses.every(({ unit }) => unit === 'decimal') && guesses.some(({ unitIsCertain }) => unitIsCertain)
  const names = stored.map(({ name }) => name)
  const factors = factorsAmong(names, preamble !== undefined)
  const libraryUnit = preamble === undefined ? undefined : frenchUnit(preamble, block.title, factors)
  const fixedUnit = libraryUnit === 'percent' && isRescaled ? 'decimal' : libraryUnit

  const columns = stored.map(({ name, numbers, warnings }, index) => ({
    name,
    numbers,
    ...(fixedUnit ? { unit: fixedUnit, unitIsCertain: true } : guesses[index]),
    excess: factors.includes(name),
    derived: false,
    warnings,
  }))
  return {
    title: [grid.sheet, block.title].filter(Boolean).join(': ') || `Untitled ${timeline.frequency} table`,
    ...timeline,
    columns: withMarket(columns),
    warnings: findings.warnings,
    problems: findings.problems,
  }
}
