import { formatNumber, formatP } from './format'
import type { MatrixBlock } from './model'

const MOST_WITH_VALUES = 8

/** A large matrix shows only its symbols, under upright headings. */
export const isCompact = ({ labels }: MatrixBlock): boolean => labels.length > MOST_WITH_VALUES

/** A cell in words, for a tooltip. */
export function describeCell({ labels, cells, legend }: MatrixBlock, row: number, column: number): string {
  const cell = cells[row][column]
  return cell
    ? `${labels[row]} against ${labels[column]}: ${legend[cell.mark].text} (${formatP(cell.pValue)})`
    : ''
}

export function textOfCell(matrix: MatrixBlock, row: number, column: number): string {
  const cell = matrix.cells[row][column]
  if (!cell) return ''
  const { symbol } = matrix.legend[cell.mark]
  return isCompact(matrix) ? symbol : `${symbol} ${formatNumber(cell.pValue, 'pValue')}`
}

export function toneOfCell({ cells, legend }: MatrixBlock, row: number, column: number): string {
  const cell = cells[row][column]
  return cell ? legend[cell.mark].tone : 'plain'
}
