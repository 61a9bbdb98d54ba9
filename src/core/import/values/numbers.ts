import type { GridCell } from '../model/grid'
import type { DecimalMark } from '../model/table'

const PLAIN: Record<DecimalMark, RegExp> = { point: /^-?\d{1,20}(\.\d+)?%?$/, comma: /^-?\d{1,20}(,\d+)?%?$/ }
const LONGEST_NUMBER = 400
/** As in a volume of 1.25M. Without decimals it could be a name, such as 3M. */
const ABBREVIATED = /^(\d+[.,]\d\d?)([KMB])$/
const MULTIPLES: Record<string, number> = { K: 1e3, M: 1e6, B: 1e9 }
const WRITTEN: Record<DecimalMark, RegExp> = {
  point: /^[+-]?(([1-9]\d{0,2}(,\d\d)*([,' ]\d{3})+|\d+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i,
  comma: /^[+-]?(([1-9]\d{0,2}([.' ]\d{3})+|\d+)(,\d*)?|,\d+)(e[+-]?\d+)?$/i,
}
const MISSING =
  /^(#.*|n\/?a|n\.a\.?|nan|null|none|nil|missing|n\.?[dm]\.?|<na>|\$\$er.*|\.[a-z]|[-–—−.?…]+)$/i

/** NaN unless the cell is a number when read with this decimal mark. "1.5%" gives 1.5. */
export function parseNumber(cell: GridCell, mark: DecimalMark): number {
  if (typeof cell === 'number') return cell
  if (typeof cell !== 'string') return cell?.format === 'percent' ? cell.value : NaN
  if (PLAIN[mark].test(cell)) return parseFloat(mark === 'point' ? cell : cell.replace(',', '.'))
  if (cell.length > LONGEST_NUMBER || /^[a-z]/i.test(cell)) return NaN
  const abbreviated = ABBREVIATED.exec(cell)
  if (abbreviated) return parseNumber(abbreviated[1], mark) * MULTIPLES[abbreviated[2]]
  const text = withoutDecoration(cell)
  if (!WRITTEN[mark].test(text)) return NaN
  const value = Number(
    mark === 'point' ? text.replace(/[,' ]/g, '') : text.replace(/[.' ]/g, '').replace(',', '.'),
  )
  return Number.isFinite(value) ? value : NaN
}

/** Drops percent and currency signs, and turns each way of writing a negative number into a leading minus. */
function withoutDecoration(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/^'|^="|"$| ?[%$€£¥₹] ?/g, '')
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replaceAll('’', "'")
    .replace(/^([-+]) /, '$1')
    .replace(/^\((.+)\)$|^([^-]+)-$/, '-$1$2')
}

export const isNumber = (cell: GridCell): boolean =>
  (typeof cell === 'string' && (PLAIN.point.test(cell) || PLAIN.comma.test(cell))) ||
  !Number.isNaN(parseNumber(cell, 'point')) ||
  !Number.isNaN(parseNumber(cell, 'comma'))

export const isMissing = (cell: GridCell): boolean =>
  cell === undefined || (typeof cell === 'string' && MISSING.test(cell))

/** Text that is neither a number nor a mark for a missing one. */
export const isLabel = (cell: GridCell): boolean =>
  typeof cell === 'string' && !isMissing(cell) && !isNumber(cell)

/** Missing-value codes such as Kenneth French's. They apply to every file, since users copy his data. */
export const MISSING_CODES = [-99.99, -999, -999.99, -9999, -99_999]

/** These codes keep their point even in a file with decimal commas, so they are no evidence of the mark. */
export const isCode = (cell: GridCell): boolean => cell === '-99.99' || cell === '-999.99'

export interface MarkEvidence {
  /** The mark favoured by the cells that can be read in only one way. */
  mark?: DecimalMark
  /** A cell such as 1,234 that is a different number with each mark. */
  ambiguous?: string
}

export function weighDecimalMarks(cells: readonly GridCell[]): MarkEvidence {
  let leadOfPoint = 0
  let ambiguous: string | undefined
  for (const cell of cells) {
    if (typeof cell !== 'string' || isCode(cell)) continue
    const plain = PLAIN.point.test(cell) ? '.' : PLAIN.comma.test(cell) ? ',' : undefined
    if (plain && !cell.includes(plain)) continue
    if (plain && cell[cell.length - (cell.endsWith('%') ? 5 : 4)] !== plain)
      leadOfPoint += plain === '.' ? 1 : -1
    else if (/[.,]/.test(cell)) {
      const fitsPoint = Number.isFinite(parseNumber(cell, 'point'))
      const fitsComma = Number.isFinite(parseNumber(cell, 'comma'))
      if (fitsPoint && fitsComma) ambiguous ??= cell
      else leadOfPoint += Number(fitsPoint) - Number(fitsComma)
    }
  }
  return { mark: leadOfPoint === 0 ? undefined : leadOfPoint > 0 ? 'point' : 'comma', ambiguous }
}
