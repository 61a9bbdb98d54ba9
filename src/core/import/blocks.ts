import { isDate, isYear } from './dates'
import { cellText, type Cell, type Grid } from './grid'
import { isLabel, isMissing, isNumber } from './numbers'

/** Where one table lies in a grid. */
export interface Block {
  dateColumn?: number
  title: string
  /** The rows of headings, from the top. */
  headings: Cell[][]
  dataRows: number[]
  /** Rows that hold numbers but no date: among the data, or in the lines after it. */
  strayRows: number[]
}

type RowKind = 'blank' | 'data' | 'heading' | 'stray' | 'text'

/** A table is a run of data rows. Blank rows and notes do not end it; a new heading does. */
export function findBlocks(grid: Grid, dateColumn?: number): Block[] {
  const kinds = grid.rows.map((cells) => kindOfRow(cells, dateColumn))
  const blocks: Block[] = []
  let between: number[] = []
  const keepStrays = (rows: number[]): void =>
    rows.forEach((row) => kinds[row] === 'stray' && blocks.at(-1)?.strayRows.push(row))

  kinds.forEach((kind, row) => {
    if (kind !== 'data') return void between.push(row)
    const current = blocks.at(-1)
    if (current && between.length === 0) return void current.dataRows.push(row)
    const next = blockStartingAt(row, between, kinds, grid, dateColumn)
    if (current && continues(current, next, grid)) {
      keepStrays(between)
      current.dataRows.push(row)
    } else {
      keepStrays(
        between.filter(
          (above) => !next.headings.includes(grid.rows[above]) && !next.strayRows.includes(above),
        ),
      )
      blocks.push(next)
    }
    between = []
  })
  keepStrays(between)
  return blocks
}

function kindOfRow(cells: Cell[], dateColumn?: number): RowKind {
  if (dateColumn !== undefined && isDate(cells[dateColumn])) return 'data'
  if (cells.every((cell) => cell === undefined)) return 'blank'
  const values = cells.filter((_, column) => column !== dateColumn)
  const [numbers, labels] = [values.filter(isNumber).length, values.filter(isLabel).length]
  if (labels > numbers) return 'heading'
  if (dateColumn === undefined) return values.every(isMissing) || numbers > 0 ? 'data' : 'text'
  return numbers > 0 ? 'stray' : 'text'
}

/** Reads upward from the first data row: misdated rows, then headings, then the title. */
function blockStartingAt(
  row: number,
  above: number[],
  kinds: RowKind[],
  grid: Grid,
  dateColumn?: number,
): Block {
  const left = [...above]
  const takeWhile = (test: (row: number) => boolean): number[] =>
    left.splice(left.findLastIndex((candidate) => !test(candidate)) + 1)
  const isBlank = (candidate: number): boolean => kinds[candidate] === 'blank'
  const dateText = (candidate: number): string => cellText(grid.rows[candidate][dateColumn ?? 0])
  const hasHeading = above.some((candidate) => kinds[candidate] === 'heading')

  const skipped = takeWhile((candidate) => {
    if (kinds[candidate] === 'stray') return hasHeading || /\d/.test(dateText(candidate))
    return isBlank(candidate) || (kinds[candidate] === 'text' && hasHeading)
  })
  // Without any worded heading, a row of numbers that has no date is the heading: 1, 2, 3 for deciles, say.
  const headings = takeWhile((candidate) => kinds[candidate] === (hasHeading ? 'heading' : 'stray'))
  takeWhile(isBlank)
  const titleLines = takeWhile((candidate) => !isBlank(candidate)).map((line) =>
    grid.rows[line].flatMap((cell) => (typeof cell === 'string' ? [cell] : [])).join(', '),
  )
  return {
    dateColumn,
    title: titleLines.join(' '),
    headings: headings.map((heading) => grid.rows[heading]),
    dataRows: [row],
    strayRows: skipped.filter((candidate) => kinds[candidate] === 'stray'),
  }
}

/** A heading that is merely repeated, as at a page break, starts no new table. */
function continues(current: Block, next: Block, { rows }: Grid): boolean {
  const [first, nextFirst] = [current, next].map(({ dataRows }) => rows[dataRows[0]][current.dateColumn ?? 0])
  if (isYear(first) !== isYear(nextFirst)) return false
  if (
    !next.headings.some((cells) => cells.some((cell, column) => column !== next.dateColumn && isLabel(cell)))
  ) {
    return true
  }
  const wording = ({ headings }: Block): string => headings.flat().map(cellText).join('\n').trim()
  return wording(current) === wording(next) && next.title === '' && cellText(first) !== cellText(nextFirst)
}
