import { cellText, type GridCell } from '../model/grid'

/**
 * Names each column, with '' for one without a heading. The names come from the lowest row in which all
 * columns differ, which skips rows of units. Without such a row, the rows are joined.
 */
export function namesFromHeadings(headings: readonly GridCell[][], columns: readonly number[]): string[] {
  const rows = headings.map((cells) => columns.map((column) => cellText(cells[column])))
  const headed = columns.filter((_, index) => rows.some((labels) => labels[index] !== '')).length
  const distinguishing = rows.filter((labels) => new Set(labels.filter(hasWording)).size === headed)
  const distinct =
    distinguishing.findLast((labels) => labels.some((label) => /\p{L}/u.test(label))) ?? distinguishing.at(-1)
  return distinct ?? columns.map((_, index) => rows.flatMap((labels) => labels[index] || []).join(' '))
}

const hasWording = (label: string): boolean => /[\p{L}\p{N}]/u.test(label)

/** Whether the lowest headings repeat, so that the rows above must hold group labels. */
export function hasGroups(headings: readonly GridCell[][], columns: readonly number[]): boolean {
  const lowest = columns.map((column) => cellText(headings.at(-1)?.[column])).filter(hasWording)
  return headings.length > 1 && lowest.length > 1 && new Set(lowest).size <= lowest.length / 2
}

/** Repeats a group's label over each of its columns. A merged or centred label is stored in just one. */
export function withGroupsSpread(
  headings: readonly GridCell[][],
  columns: readonly number[],
): readonly GridCell[][] {
  if (!hasGroups(headings, columns)) return headings
  return headings.map((cells, row) => {
    const labelled = columns.flatMap((column, index) => (cells[column] === undefined ? [] : index))
    if (row === headings.length - 1 || labelled.length < 2) return cells
    const size = columns.length / labelled.length
    const areEqualGroups =
      Number.isInteger(size) && labelled.every((index, group) => Math.floor(index / size) === group)
    const spread = [...cells]
    columns.forEach((column, index) => {
      spread[column] = areEqualGroups
        ? cells[columns[labelled[Math.floor(index / size)]]]
        : (cells[column] ?? spread[columns[index - 1]])
    })
    return spread
  })
}
