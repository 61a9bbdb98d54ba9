// Fits tables to the width of a page. Neither PDF nor Word can scroll sideways.
import { formatCell } from '../../document/format'
import { isCompact, legendOf, textOfCell, toneOfCell } from '../../document/matrix'
import { isNumericColumn, type MatrixBlock, type TableBlock } from '../../document/model'
import { MATRIX_FILLS } from '../../document/palette'
import { shortened } from '../../document/shorten'
import { range, sum } from '../../numeric'
import { CONTENT_WIDTH, type PagedCell, type PagedTable } from './elements'
import { emsOf } from './textWidth'

/** About a page. A briefing's tables are fitted beforehand. */
const MOST_ROWS = 40
const ORDINARY = { fontSize: 8, smallest: 6.5, padding: 3.5 }
const COMPACT = { fontSize: 5.5, padding: 0.5, label: 104, cell: 11.4 }
/** A long name wraps, rather than push the numbers onto a table of their own. */
const LONGEST_KEPT_WORD = 20

/** Answers such as “Yes” are centred, since on the left they would run into the numbers before them. */
function alignmentOf(table: TableBlock, column: number): PagedCell['align'] {
  if (isNumericColumn(table, column)) return 'right'
  return column > 0 && table.rows.every((row) => formatCell(row[column]).length <= 'Yes'.length)
    ? 'center'
    : 'left'
}

export function pagedTables(whole: TableBlock): PagedTable[] {
  const table = whole.isKey ? whole : shortened(whole, MOST_ROWS, 'The full report in Excel has them all.')
  const aligns = table.columns.map((_, column) => alignmentOf(table, column))
  const grid = [table.columns, ...table.rows].map((row) =>
    row.map((cell, column): PagedCell => ({ text: formatCell(cell), align: aligns[column] })),
  )
  return fitted(table.title, grid, table.note ?? '')
}

export function pagedMatrix(matrix: MatrixBlock): PagedTable[] {
  const { title, labels } = matrix
  const compact = isCompact(matrix)
  const head = ['', ...labels.map((label, at) => (compact ? String(at + 1) : label))]
  const grid: PagedCell[][] = [
    head.map((text) => ({ text, align: 'center' })),
    ...labels.map((label, row): PagedCell[] => [
      { text: compact ? `${row + 1}. ${label}` : label, align: 'left' },
      ...labels.map((_, column): PagedCell => ({
        text: textOfCell(matrix, row, column),
        align: 'center',
        fill: MATRIX_FILLS[toneOfCell(matrix, row, column)],
      })),
    ]),
  ]
  if (!compact) return fitted(title, grid, `${legendOf(matrix)} ${matrix.note}`)
  const note = `${legendOf(matrix)} Columns are numbered as the rows are. The Excel report has each p-value.`
  const rowLabels = grid.map(([{ text }]) => text)
  const roomAt = (size: number): number => CONTENT_WIDTH - Math.min(COMPACT.label, widest(rowLabels, size))
  const fontSize =
    roomAt(ORDINARY.smallest) >= 2 * ORDINARY.fontSize * labels.length ? ORDINARY.smallest : COMPACT.fontSize
  const room = roomAt(fontSize)
  const widths = [
    CONTENT_WIDTH - room,
    ...labels.map(() => Math.max(COMPACT.cell, Math.floor(room / labels.length))),
  ]
  return partsOf(widths).map((columns, part, parts) => ({
    ...sliceOf(title, grid, columns, part, parts.length, note),
    widths: columns.map((column) => widths[column]),
    fontSize,
    padding: COMPACT.padding,
  }))
}

/** Each column gets what its longest word needs, and the rest of the page goes to those that would wrap. */
function fitted(title: string, grid: PagedCell[][], note: string): PagedTable[] {
  const textsOf = (column: number): string[] => grid.map((row) => row[column].text)
  const wordsOf = (column: number): string[] =>
    grid.flatMap((row, at) =>
      at > 0 && row[column].align !== 'left' ? row[column].text : row[column].text.split(' '),
    )
  const all = range(grid[0].length)
  const leastAt = (size: number): number[] =>
    all.map((column) => {
      const words = widest(
        wordsOf(column).map((word) => word.slice(0, LONGEST_KEPT_WORD)),
        size,
      )
      return column > 0 ? words : Math.max(words, Math.min(widest(textsOf(0), size), CONTENT_WIDTH / 5))
    })
  let { fontSize } = ORDINARY
  while (fontSize > ORDINARY.smallest && sum(leastAt(fontSize)) > CONTENT_WIDTH) fontSize -= 0.5
  const least = leastAt(fontSize)
  const wanted = all.map((column) => Math.max(least[column], widest(textsOf(column), fontSize)))
  return partsOf(least).map((columns, part, parts) => {
    const [needed, asked] = [least, wanted].map((widths) => sum(columns.map((column) => widths[column])))
    const granted = asked <= CONTENT_WIDTH ? 1 : (CONTENT_WIDTH - needed) / (asked - needed)
    const scale = Math.max(1, CONTENT_WIDTH / (asked > 0.7 * CONTENT_WIDTH ? 1 : 2) / asked)
    return {
      ...sliceOf(title, grid, columns, part, parts.length, note),
      widths: columns.map((column) => scale * (least[column] + granted * (wanted[column] - least[column]))),
      fontSize,
      padding: ORDINARY.padding,
    }
  })
}

/** Estimates the width of the widest text, generously enough to cover bold type. */
function widest(texts: readonly string[], fontSize: number): number {
  return Math.max(...texts.map((text) => emsOf(text, true))) * fontSize + 2 * ORDINARY.padding + 1
}

/** Splits the columns into groups that each fit the page. Every group repeats the first column. */
function partsOf(widths: readonly number[]): number[][] {
  const parts = [[0]]
  for (let column = 1; column < widths.length; column++) {
    const last = parts[parts.length - 1]
    if (sum([...last, column].map((at) => widths[at])) <= CONTENT_WIDTH) last.push(column)
    else parts.push([0, column])
  }
  return parts
}

function sliceOf(
  title: string,
  grid: PagedCell[][],
  columns: number[],
  part: number,
  count: number,
  note: string,
) {
  const [head, ...rows] = grid.map((row) => columns.map((column) => row[column]))
  return {
    type: 'table' as const,
    title: count > 1 ? `${title} (part ${part + 1} of ${count})` : title,
    head,
    rows,
    note: part === count - 1 ? note : '',
  }
}
