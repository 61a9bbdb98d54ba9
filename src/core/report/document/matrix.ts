import { formatP } from './format'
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
