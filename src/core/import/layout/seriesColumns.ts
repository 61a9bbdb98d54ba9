import { listOf, numbered, quote } from '../../text'
import type { Findings } from '../model/findings'
import {
  cellText,
  columnName,
  filledColumns,
  isFilled,
  sampleOf,
  type GridCell,
  type Grid,
} from '../model/grid'
import { checkCellCount } from '../model/limits'
import { currencyCalled, currencyIn, namesCurrency } from '../values/currency'
import { isLabel, isMissing, isNumber } from '../values/numbers'
import type { DataBlock } from './blocks'
import { isDateHeading } from './dateColumn'
import { namesFromHeadings, withGroupsSpread } from './headings'

export interface SeriesColumn {
  index: number
  name: string
  /** All its headings, from the top. */
  headings: string
  formerName?: string
  currency?: string
}

/** Chooses and names the columns that hold series. `passedOver` are the date and identifier columns. */
export function seriesColumns(
  grid: Grid,
  block: DataBlock,
  passedOver: readonly (number | undefined)[],
  findings: Findings,
): SeriesColumn[] {
  const data = block.dataRows.map((row) => grid.rows[row])
  const filled = filledColumns([...block.headings.slice(-1), ...data]).filter(
    (index) => !passedOver.includes(index),
  )
  checkCellCount(filled.length * data.length)
  const lowestNames = namesFromHeadings(withGroupsSpread(block.headings, filled), filled)
  const nameRow = grid.rows.at(grid.transposed?.nameRow ?? Infinity)
  const names = filled.map((index, position) => cellText(nameRow?.[index]) || lowestNames[position])
  const currencies = block.headings.find((cells) => namesCurrency(cells.find(isFilled)))
  const hasNames = names.some((name) => name !== '')
  const leftOut: string[] = []
  let sideLabels: GridCell[] | undefined

  const columns = filled.flatMap((index, position) => {
    const cells = data.map((row) => row[index])
    const name = names[position] || columnName(grid, index)
    const content = contentOf(cells, [names[position], block.headings.at(-1)?.[index]])
    if (filled[position - 1] !== index - 1 || (sideLabels && !standsBeside(cells, sideLabels)))
      sideLabels = undefined
    if (content === 'labels' && cells.filter(isFilled).length < cells.length / 2) sideLabels = cells
    if (content === 'numbers' && !sideLabels && (names[position] !== '' || !hasNames)) {
      const headings = block.headings.flatMap((row) => cellText(row[index]) || []).join(' ')
      // Older studies name a transposed series by its lowest heading, or by its row number within the range.
      const formerName = lowestNames[position] || columnName(grid, index + (grid.transposed?.skipped ?? 0))
      // A heading that is only a currency code names an exchange rate, not the series' currency.
      const currency =
        currencyCalled(currencies?.[index]) ?? (headings.length > 3 ? currencyIn(headings) : undefined)
      return { index, name, headings, currency, ...(formerName !== name && { formerName }) }
    }
    leftOut.push(quote(name))
    return []
  })
  if (leftOut.length > 0) {
    findings.warn(`Left out for want of a heading or of numbers: ${listOf([...new Set(leftOut)])}.`)
  }
  return columns
}

/** A column with only marks such as NA is an empty series, unless its heading is an error or a date heading. */
function contentOf(
  cells: readonly GridCell[],
  headings: readonly GridCell[],
): 'numbers' | 'labels' | 'nothing' {
  const known = (some: readonly GridCell[]): GridCell[] => some.filter((cell) => !isMissing(cell))
  const quick = known(sampleOf(cells, 300))
  const sampled = quick.length >= 100 ? quick : known(cells)
  const isNoName = (heading: GridCell): boolean => cellText(heading).startsWith('#') || isDateHeading(heading)
  if (sampled.length === 0) return cells.some(isFilled) && !headings.some(isNoName) ? 'numbers' : 'nothing'
  return sampled.filter(isNumber).length > sampled.filter(isLabel).length ? 'numbers' : 'labels'
}

/** Whether a column has numbers only on the labelled rows, as a small table of means beside the data has. */
function standsBeside(cells: readonly GridCell[], labels: readonly GridCell[]): boolean {
  return cells.every((cell, row) => labels[row] !== undefined || !isNumber(cell))
}

export function withUniqueNames<Named extends { name: string }>(
  columns: readonly Named[],
  findings: Findings,
): Named[] {
  const names = numbered(columns.map(({ name }) => name))
  const changed = names.filter((name, index) => name !== columns[index].name).map(quote)
  if (changed.length > 0) findings.warn(`Headings that repeat are numbered: ${listOf(changed)}.`)
  return columns.map((column, index) => ({ ...column, name: names[index] }))
}
