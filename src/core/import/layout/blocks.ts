import { cellText, type GridCell, type Grid } from '../model/grid'
import { isYear } from '../values/dates'
import { isLabel, isMissing } from '../values/numbers'
import { kindsOfRows, type RowKind } from './rowKinds'

/** Where one table lies in a grid. */
export interface DataBlock {
  dateColumn?: number
  title: string
  /** The rows of headings, from the top. */
  headings: GridCell[][]
  /** The grid row of the lowest heading. */
  headingRow?: number
  dataRows: number[]
  /** Rows that hold numbers but no date: among the data, or in the lines after it. */
  strayRows: number[]
  /** Rows of totals, averages and the like. */
  summaryRows: number[]
}

/**
 * A table is a run of data rows. Blank rows and notes do not end it; a new heading does.
 * `headerRow` is the user's choice for the first table, from 1, or 0 for none.
 */
export function findBlocks(grid: Grid, dateColumn?: number, headerRow?: number): DataBlock[] {
  const kinds = kindsOfRows(grid, dateColumn, headerRow)
  const blocks: DataBlock[] = []
  let between: number[] = []
  const keepLeftOut = (rows: readonly number[]): void => {
    for (const row of rows) {
      if (kinds[row] === 'stray') blocks.at(-1)?.strayRows.push(row)
      if (kinds[row] === 'summary') blocks.at(-1)?.summaryRows.push(row)
    }
  }

  kinds.forEach((kind, row) => {
    if (kind !== 'data' && kind !== 'year') return void between.push(row)
    const current = blocks.at(-1)
    if (current && between.length === 0 && kind === kinds[row - 1]) return void current.dataRows.push(row)
    const { block, firstRow } = blockStartingAt(
      row,
      between,
      kinds,
      grid,
      dateColumn,
      current ? undefined : headerRow,
    )
    if (current && continues(current, block, grid)) {
      keepLeftOut(between)
      current.dataRows.push(row)
    } else {
      keepLeftOut(between.filter((above) => above < firstRow))
      // Annual rows that directly follow monthly ones share their headings.
      blocks.push(current && block.headings.length === 0 ? { ...block, headings: current.headings } : block)
    }
    between = []
  })
  keepLeftOut(between)
  return blocks
}

/** Reads upward from the first data row: misdated rows, then headings, then the title. */
function blockStartingAt(
  row: number,
  above: number[],
  kinds: RowKind[],
  grid: Grid,
  dateColumn?: number,
  headerRow?: number,
): { block: DataBlock; firstRow: number } {
  const left = [...above]
  const takeWhile = (test: (row: number) => boolean): number[] =>
    left.splice(left.findLastIndex((candidate) => !test(candidate)) + 1)
  const isBlank = (candidate: number): boolean => kinds[candidate] === 'blank'
  const isMeantAsDate = (cell: GridCell): boolean =>
    /\d/.test(cellText(cell)) || (cell !== undefined && isMissing(cell))
  const hasHeading = above.some((candidate) => kinds[candidate] === 'heading')

  // Headings may include a row of numeric codes, and in a transposed sheet a blank row.
  const isAmongHeadings = (candidate: number): boolean =>
    (grid.transposed !== undefined && isBlank(candidate)) ||
    kinds[candidate] === 'heading' ||
    (kinds[candidate] === 'stray' && kinds[candidate - 1] === 'heading')

  const skipped = takeWhile((candidate) => {
    if (kinds[candidate] === 'stray')
      return hasHeading || headerRow === 0 || isMeantAsDate(grid.rows[candidate][dateColumn ?? 0])
    return isBlank(candidate) || kinds[candidate] === 'summary' || (kinds[candidate] === 'text' && hasHeading)
  })
  // If no heading has words, an undated row of numbers is the heading, such as 1, 2, 3 for deciles.
  const headings = takeWhile((candidate) =>
    hasHeading ? isAmongHeadings(candidate) : kinds[candidate] === 'stray',
  ).filter((candidate) => !isBlank(candidate))
  takeWhile(isBlank)
  const titleLines = takeWhile((candidate) => !isBlank(candidate)).map((line) =>
    grid.rows[line].flatMap((cell) => (typeof cell === 'string' ? [cell] : [])).join(', '),
  )
  const block = {
    dateColumn,
    title: titleLines.join(' ') || (grid.transposed?.quantity ?? ''),
    headings: headings.map((heading) => grid.rows[heading]),
    headingRow: headings.at(-1),
    dataRows: [row],
    strayRows: skipped.filter((candidate) => kinds[candidate] === 'stray'),
    summaryRows: skipped.filter((candidate) => kinds[candidate] === 'summary'),
  }
  return { block, firstRow: headings.at(0) ?? skipped.at(0) ?? row }
}

/** A heading that is merely repeated, as at a page break, starts no new table. */
function continues(current: DataBlock, next: DataBlock, { rows }: Grid): boolean {
  const [first, nextFirst] = [current, next].map(({ dataRows }) => rows[dataRows[0]][current.dateColumn ?? 0])
  if (current.dateColumn !== undefined && isYear(first) !== isYear(nextFirst)) return false
  if (
    !next.headings.some((cells) => cells.some((cell, column) => column !== next.dateColumn && isLabel(cell)))
  ) {
    return true
  }
  const wording = (headings: GridCell[][]): string => headings.flat().map(cellText).join('\n').trim()
  const repeated = current.headings.slice(-next.headings.length)
  return (
    wording(repeated) === wording(next.headings) &&
    next.title === '' &&
    cellText(first) !== cellText(nextFirst)
  )
}
