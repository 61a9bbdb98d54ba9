import { formatNumber, formatP } from './format'
import { cell, type MatrixBlock, type TableBlock } from './model'

const MOST_WITH_VALUES = 8

/** A large matrix shows only its symbols, under upright headings. */
export const isCompact = ({ labels }: MatrixBlock): boolean => labels.length > MOST_WITH_VALUES

/** A cell in words, for a tooltip. */
export function describeCell({ labels, cells, legend }: MatrixBlock, row: number, column: number): string {
  const entry = cells[row][column]
  return entry
    ? `${labels[row]} against ${labels[column]}: ${legend[entry.mark].text} (${formatP(entry.pValue)})`
    : ''
}

export function textOfCell(matrix: MatrixBlock, row: number, column: number): string {
  const entry = matrix.cells[row][column]
  if (!entry) return ''
  const { symbol } = matrix.legend[entry.mark]
  return isCompact(matrix) ? symbol : `${symbol} ${formatNumber(entry.pValue, 'pValue')}`
}

export function toneOfCell({ cells, legend }: MatrixBlock, row: number, column: number) {
  const entry = cells[row][column]
  return entry ? legend[entry.mark].tone : 'plain'
}

export const legendOf = ({ legend }: MatrixBlock): string =>
  legend.map(({ symbol, text }) => `${symbol} ${text}.`).join(' ')

/** A cell holds a symbol and a number, so a spreadsheet needs two tables for it. */
export function tablesOfMatrix(matrix: MatrixBlock): [symbols: TableBlock, pValues: TableBlock] {
  const { title, labels, cells, legend, note } = matrix
  const shared = { type: 'table' as const, columns: ['', ...labels] }
  return [
    {
      ...shared,
      title: `${title}: verdicts`,
      rows: cells.map((row, at) => [
        labels[at],
        ...row.map((entry) => (entry ? legend[entry.mark].symbol : '')),
      ]),
      note: legendOf(matrix),
    },
    {
      ...shared,
      title: `${title}: p-values`,
      rows: cells.map((row, at) => [
        labels[at],
        ...row.map((entry) => cell(entry?.pValue ?? null, 'pValue')),
      ]),
      note,
    },
  ]
}
