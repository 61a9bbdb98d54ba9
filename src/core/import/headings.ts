import { cellText, type Cell } from './grid'

/**
 * Names each column; '' where it has no heading. The lowest row that tells all columns apart gives the
 * names, which passes over rows of units or tickers. Without such a row, the rows are joined.
 */
export function namesFromHeadings(headings: readonly Cell[][], columns: readonly number[]): string[] {
  const rows = headings.map((cells) => columns.map((column) => cellText(cells[column])))
  const headed = columns.filter((_, index) => rows.some((labels) => labels[index] !== '')).length
  const distinct = rows.findLast((labels) => new Set(labels.filter(hasWording)).size === headed)
  return distinct ?? columns.map((_, index) => rows.flatMap((labels) => labels[index] || []).join(' '))
}

const hasWording = (label: string): boolean => /[\p{L}\p{N}]/u.test(label)
