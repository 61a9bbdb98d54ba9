import { findBlocks, type Block } from './blocks'
import { readColumns } from './columns'
import { findDateColumn, withSerialDatesRestored } from './dateColumn'
import { Findings } from './findings'
import { frenchPreamble, frenchUnit, isFactor, withMarket } from './french'
import { cellText, type Grid } from './grid'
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
  return blocks
    .map((block, index) => {
      // In a French file, what stands above an untitled first table is the preamble.
      const isUntitled = preamble !== undefined && index === 0 && !/returns\s+--|factors:/i.test(block.title)
      const headings = preamble === undefined ? block.headings : block.headings.slice(-1)
      const title = [block.title, ...block.headings.slice(0, -headings.length).flat().map(cellText)].join(' ')
      return readTable(
        grid,
        { ...block, headings, title: isUntitled ? '' : title.trim() },
        settings,
        preamble,
      )
    })
    .filter(({ columns }) => columns.some(({ numbers }) => numbers.some((value) => !Number.isNaN(value))))
}

function readTable(grid: Grid, block: Block, settings: ReadSettings, preamble?: string): Table {
  const findings = new Findings()
  checkLayout(grid, block, findings)
  const { rows, ...timeline } = readTimeline(grid, block, settings.dateOrder, findings)
  const stored = readColumns({ grid, block, rows, decimalMark: settings.decimalMark }, findings)
  const guesses = inferUnits(stored, timeline.frequency)
  const libraryUnit = preamble === undefined ? undefined : frenchUnit(preamble, block.title)
  const columns = stored.map((column, index) => {
    const { name, numbers, warnings } = column
    const guess = guesses[index]
    // A library file that the user has divided by 100 keeps its preamble.
    const isRescaled = libraryUnit === 'percent' && guesses.every(({ unit }) => unit === 'decimal')
    const unit = libraryUnit && !isRescaled ? { unit: libraryUnit, unitIsCertain: true } : guess
    return { name, numbers, ...unit, excess: isFactor(column), derived: false, warnings }
  })
  return {
    title: [grid.sheet, block.title].filter(Boolean).join(': ') || `Untitled ${timeline.frequency} table`,
    ...timeline,
    columns: withMarket(columns),
    warnings: findings.warnings,
    problems: findings.problems,
  }
}
