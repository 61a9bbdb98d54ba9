import type { DataBlock } from '../layout/blocks'
import { hasGroups } from '../layout/headings'
import { cellText, filledColumns, isFilled, sampleOf, type GridCell, type Grid } from '../model/grid'
import { isNumber, parseNumber } from '../values/numbers'
import type { LibraryRole } from './reading'

// Spaces and commas are dropped before matching, since Excel may have cut a line anywhere.
const DECLARATION = /filewascreated(by|using).*database/
const CHARACTERISTIC =
  /(prior|past|lagged)returns?|averageof|sumof|numberof|firmsize|marketcap|breakpoint|percentile/
const RETURNS = /return|factor/
const SAYS_NOTHING_ELSE = /price|index|nav|^(daily|weekly|monthly|quarterly|annual|yearly)?\W*$/

const squeezed = (cells: readonly GridCell[]): string =>
  cells.map(cellText).join('').slice(0, 5000).toLowerCase().replace(/[\s,]/g, '')

export interface Section {
  block: DataBlock
  library?: LibraryRole
}

/**
 * Data libraries such as Kenneth French's stack tables under one set of headings: returns first, then counts,
 * sizes and ratios that look much the same. Their titles tell them apart.
 */
export function sectionsOf(grid: Grid, blocks: readonly DataBlock[]): Section[] {
  if (blocks.length === 0) return []
  const preamble = squeezed(grid.rows.slice(0, blocks[0].dataRows[0]).flat())
  const isDeclared = DECLARATION.test(preamble)
  if (holdsBreakpoints(grid, blocks[0], preamble, isDeclared)) {
    return blocks.map((block) => ({
      block: { ...block, title: '', headings: namesAll(grid, block) ? block.headings : [] },
      library: { holds: 'other', isDeclared },
    }))
  }
  if (!isDeclared && !isStacked(grid, blocks)) return blocks.map((block) => ({ block }))
  const titled = blocks.map((block, index) => withTitleApart(grid, block, index))
  const titles = titled.map(({ title }) => squeezed([title]))
  const namesReturns = isDeclared || titles.some((title) => RETURNS.test(title))
  return blocks.map((block, index) => ({
    block: isDeclared ? titled[index] : block,
    library: { isDeclared, holds: contentOf(titles[index], index, namesReturns) },
  }))
}

function contentOf(title: string, index: number, namesReturns: boolean): LibraryRole['holds'] {
  if (CHARACTERISTIC.test(title)) return 'other'
  if (title === '' || RETURNS.test(title)) return 'returns'
  return index > 0 && namesReturns && !SAYS_NOTHING_ELSE.test(title) ? 'other' : undefined
}

/** Several tables with the same headings, none over the dates, which are bare digits. */
function isStacked({ rows }: Grid, blocks: readonly DataBlock[]): boolean {
  const [first, second] = blocks.slice(0, 2).map(({ headings }) => headings.at(-1) ?? [])
  const { dateColumn, dataRows } = blocks[0]
  if (blocks.length < 2 || dateColumn === undefined || first[dateColumn] !== undefined) return false
  return (
    /^\d+$/.test(cellText(rows[dataRows[0]][dateColumn])) &&
    first.length > 0 &&
    squeezed(first) === squeezed(second)
  )
}

/** Moves title lines that were split at commas from the headings to the title. A file's preamble is dropped. */
function withTitleApart(grid: Grid, block: DataBlock, index: number): DataBlock {
  const { headings, dateColumn = 0 } = block
  const columns = filledColumns([grid.rows[block.dataRows[0]]]).filter((column) => column !== dateColumn)
  const isGroupRow = (cells: GridCell[]): boolean =>
    cells[dateColumn] === undefined && hasGroups(headings, columns)
  const titleRows = headings.slice(0, -1).findLastIndex((cells) => !isGroupRow(cells)) + 1
  const title = [block.title, ...headings.slice(0, titleRows).flat().map(cellText)].join(' ').trim()
  const isPreamble = index === 0 && (title.length > 80 || /\.( |$)/.test(title))
  return { ...block, headings: headings.slice(titleRows), title: isPreamble ? '' : title }
}

const namesAll = ({ rows }: Grid, { headings, dataRows }: DataBlock): boolean =>
  (headings.at(-1)?.filter(isFilled).length ?? 0) >= rows[dataRows[0]].filter(isFilled).length - 1

/** Whether a block holds percentile breakpoints, which unlike returns rise along every row. */
function holdsBreakpoints(grid: Grid, block: DataBlock, preamble: string, isDeclared: boolean): boolean {
  const isAnnounced = /percentile|breakpoints|quantile/.test(preamble)
  if (isDeclared && isAnnounced && !/factor|(?<!prior)returns/.test(preamble)) return true
  const rises = (row: number): boolean => {
    const last = grid.rows[row]
      .filter(isNumber)
      .slice(-8)
      .map((cell) => parseNumber(cell, 'point') || parseNumber(cell, 'comma') || 0)
    return last.length === 8 && last.every((value, at) => at === 0 || value >= last[at - 1])
  }
  return (
    (isAnnounced || !namesAll(grid, block)) &&
    block.dataRows.length >= 3 &&
    sampleOf(block.dataRows, 50).every(rises)
  )
}
