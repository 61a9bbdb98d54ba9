import { present } from '../../numeric'
import { countOf, quote } from '../../text'
import type { SeriesColumn } from '../layout/seriesColumns'
import type { Findings } from '../model/findings'
import { cellAddress, cellsOf, cellText, type GridCell, type Grid } from '../model/grid'
import type { DecimalMark, Unit } from '../model/table'
import { currencyIn } from '../values/currency'
import { isCode, isMissing, isNumber, MISSING_CODES, parseNumber, weighDecimalMarks } from '../values/numbers'

/** CRSP's codes for a missing return. They are also valid losses in percent, so they apply only among decimals. */
const CODES_AMONG_DECIMALS = [-44, -55, -66, -77, -88, -99]

export interface NumberColumn extends Omit<SeriesColumn, 'index'> {
  numbers: Float64Array
  /** The unit that percent signs or a percent format show. */
  markedUnit?: Unit
  warnings: string[]
}

export interface ColumnSource {
  grid: Grid
  /** The rows to read, in the order wanted. */
  rows: number[]
  decimalMark?: DecimalMark
}

export function readColumns(
  columns: readonly SeriesColumn[],
  source: ColumnSource,
  findings: Findings,
): NumberColumn[] {
  const marks = chooseDecimalMarks(columns, source, findings)
  return columns.map((column, index) => readNumbers(column, marks[index], source, findings))
}

/** Each column's own cells decide its decimal mark. If they cannot, the rest of the table does. */
function chooseDecimalMarks(
  columns: readonly SeriesColumn[],
  source: ColumnSource,
  findings: Findings,
): DecimalMark[] {
  const { decimalMark, grid, rows } = source
  if (decimalMark) return columns.map(() => decimalMark)
  const evidence = columns.map(({ index }) => weighDecimalMarks(cellsOf(grid, rows, index)))
  const tableMark = evidence.find(({ mark }) => mark)?.mark
  // 1.234 is read with a decimal point, unless semicolons or a value such as 987 suggest that it means 1234.
  const isOpen = (text: string | undefined, at: number): boolean =>
    text !== undefined &&
    (grid.delimiter === ';' ||
      text.includes(',') ||
      cellsOf(grid, rows, columns[at].index).some((cell) => /^\d{3}$/.test(cellText(cell))))
  const open = tableMark ? undefined : evidence.map(({ ambiguous }) => ambiguous).find(isOpen)
  if (open) {
    findings.addProblem(
      `The mark in ${quote(open)} can be a decimal mark or a thousands separator. Set the decimal mark (decimalMark) to point or comma.`,
      'decimalMark',
    )
  }
  return evidence.map(({ mark }) => mark ?? tableMark ?? 'point')
}

function readNumbers(
  { index, ...named }: SeriesColumn,
  mark: DecimalMark,
  { grid, rows }: ColumnSource,
  findings: Findings,
): NumberColumn {
  const { name } = named
  const cells = cellsOf(grid, rows, index)
  const describe = (at: number): string =>
    `${quote(cellText(cells[at]))} in cell ${cellAddress(grid, rows[at], index)}`
  const hasSign = (cell: GridCell): boolean => typeof cell === 'string' && cell.includes('%')
  const isFormatted = cells.some((cell) => typeof cell === 'object' && cell.format === 'percent')
  const isSigned = !isFormatted && cells.some((cell) => hasSign(cell) && isNumber(cell))
  const unread: number[] = []
  const numbers = new Float64Array(cells.length)
  cells.forEach((cell, at) => {
    const value = parseNumber(cell, mark)
    if (Number.isNaN(value) && !isMissing(cell) && !isCode(cell)) unread.push(at)
    if (value < -99 && MISSING_CODES.includes(value)) numbers[at] = NaN
    else numbers[at] = isFormatted && hasSign(cell) ? value / 100 : value
  })
  const coded = isSigned ? [] : codesAmongDecimals(numbers)
  for (const at of coded) numbers[at] = NaN

  const unsigned = isSigned ? cells.findIndex((cell, at) => Math.abs(numbers[at]) > 0 && !hasSign(cell)) : -1
  if (unsigned >= 0) {
    findings.addProblem(
      `${describe(unsigned)} lacks the % sign that others in ${quote(name)} have. Write them all alike.`,
    )
  }
  const warning = (positions: readonly number[], cause: string): string[] =>
    positions.slice(0, 1).map((at) => {
      const count = countOf(positions.length, 'such cell counts', 'such cells count')
      return `${describe(at)} ${cause}. In ${quote(name)}, ${count} as missing. Mend the file if that is wrong.`
    })
  return {
    ...named,
    currency: named.currency ?? currencyIn(cellText(cells.find(isNumber))),
    numbers,
    markedUnit: isFormatted ? 'decimal' : isSigned ? 'percent' : undefined,
    warnings: [...warning(unread, 'is not read as a number'), ...warning(coded, 'is taken for a code')],
  }
}

function codesAmongDecimals(numbers: Float64Array): number[] {
  const coded: number[] = []
  let small = 0
  for (let at = 0; at < numbers.length; at++) {
    if (Math.abs(numbers[at]) < 0.5) small++
    else if (numbers[at] < -1 && CODES_AMONG_DECIMALS.includes(numbers[at])) coded.push(at)
    else if (numbers[at] < -1) return []
  }
  if (coded.length === 0) return []
  return small > 0.8 * (present(numbers).length - coded.length) ? coded : []
}
