import { formatP } from './format'
import { type MatrixBlock, type TableBlock } from './model'

const MOST_WITH_WORDS = 8
const MOST_AT_FULL_SIZE = 25

/** A large matrix shows only its symbols, under upright headings. */
export const isCompact = ({ labels }: MatrixBlock): boolean => labels.length > MOST_WITH_WORDS

/** A very large matrix needs smaller symbols to fit. */
export const isDense = ({ labels }: MatrixBlock): boolean => labels.length > MOST_AT_FULL_SIZE

/** A cell in words, for a tooltip. */
export function describeCell(
  { labels, cells, legend, resolution }: MatrixBlock,
  row: number,
  column: number,
): string {
  const entry = cells[row][column]
  return entry
    ? `${labels[row]} against ${labels[column]}: ${legend[entry.mark].text}. That the row dominates the column has ${formatP(entry.pValue, resolution)}.`
    : ''
}

export function textOfCell(matrix: MatrixBlock, row: number, column: number): string {
  const entry = matrix.cells[row][column]
  if (!entry) return ''
  const { symbol, word } = matrix.legend[entry.mark]
  return isCompact(matrix) ? symbol : `${symbol} ${word}`
}

export function toneOfCell({ cells, legend }: MatrixBlock, row: number, column: number) {
  const entry = cells[row][column]
  return entry ? legend[entry.mark].tone : 'plain'
}

export const legendOf = ({ legend }: MatrixBlock): string =>
  legend.map(({ symbol, text }) => `${symbol} ${text}.`).join(' ')

/** A cell holds a symbol and a number, so a spreadsheet needs two tables for it. */
export function tablesOfMatrix(matrix: MatrixBlock): [symbols: TableBlock, pValues: TableBlock] {
  const { title, labels, cells, legend, resolution } = matrix
  const shared = { type: 'table' as const, columns: ['', ...labels] }
  return [
    {
      ...shared,
      title: `${title}: verdicts`,
      rows: cells.map((row, at) => [
        labels[at],
        ...row.map((entry) => (entry ? legend[entry.mark].symbol : '')),
      ]),
      note: `${legendOf(matrix)} ${matrix.note}`,
    },
    {
      ...shared,
      title: `${title}: p-values`,
      rows: cells.map((row, at) => [
        labels[at],
        ...row.map((entry) => ({ value: entry?.pValue ?? null, format: 'pValue' as const, resolution })),
      ]),
      note: 'Each tests the claim that the row dominates the column.',
    },
  ]
}
