import { range } from '../numeric'
import { countOf, freeName, listOf, quote } from '../text'
import type { Block } from './blocks'
import type { Findings } from './findings'
import { cellAddress, cellText, columnLetters, widthOf, type Cell, type Grid } from './grid'
import { namesFromHeadings } from './headings'
import { isLabel, isMissing, isNumber, parseNumber, weighDecimalMarks } from './numbers'
import type { DecimalMark, Unit } from './table'

/** French's codes, which his data carry into users' own files. No return or price takes these values. */
const MISSING_CODES = [-99.99, -999]

export interface NumberColumn {
  name: string
  numbers: Float64Array
  /** The unit that percent signs or a percent format show. */
  markedUnit?: Unit
  warnings: string[]
}

interface CellColumn {
  index: number
  name: string
  cells: Cell[]
}

export interface ColumnSource {
  grid: Grid
  block: Block
  /** The data rows, oldest first. */
  rows: number[]
  decimalMark?: DecimalMark
}

export function readColumns(source: ColumnSource, findings: Findings): NumberColumn[] {
  const columns = withUniqueNames(numericColumns(source, findings), findings)
  const marks = chooseDecimalMarks(columns, source, findings)
  return columns.map((column, index) => readNumbers(column, marks[index], source, findings))
}

function numericColumns({ grid, block, rows }: ColumnSource, findings: Findings): CellColumn[] {
  const data = rows.map((row) => grid.rows[row])
  const filled = range(widthOf(data))
    .filter((index) => index !== block.dateColumn)
    .map((index) => ({ index, cells: data.map((cells) => cells[index]) }))
    .filter(({ index, cells }) =>
      [block.headings.at(-1)?.[index], ...cells].some((cell) => cell !== undefined),
    )
  const names = namesFromHeadings(
    block.headings,
    filled.map(({ index }) => index),
  )
  const hasNames = names.some((name) => name !== '')
  const leftOut: string[] = []
  const columns = filled.flatMap(({ index, cells }, position) => {
    const name = names[position] || `Column ${columnLetters(index)}`
    const isCodedMissing = cells.every(isMissing) && cells.some((cell) => cell !== undefined)
    const isNumeric = isCodedMissing || cells.filter(isNumber).length > cells.filter(isLabel).length
    if (isNumeric && (names[position] !== '' || !hasNames)) return [{ index, name, cells }]
    leftOut.push(quote(name))
    return []
  })
  if (leftOut.length > 0) findings.warn(`Left out for want of a heading or of numbers: ${listOf(leftOut)}.`)
  return columns
}

function withUniqueNames(columns: CellColumn[], findings: Findings): CellColumn[] {
  const taken = new Set<string>()
  const renamed = columns.map((column) => {
    const name = freeName(column.name, taken)
    taken.add(name)
    return { ...column, name }
  })
  const changed = renamed
    .filter(({ name }, index) => name !== columns[index].name)
    .map(({ name }) => quote(name))
  if (changed.length > 0) findings.warn(`Headings that repeat are numbered: ${listOf(changed)}.`)
  return renamed
}

/** A column's own cells decide, then the rest of the table. */
function chooseDecimalMarks(columns: CellColumn[], source: ColumnSource, findings: Findings): DecimalMark[] {
  const { decimalMark, grid } = source
  if (decimalMark) return columns.map(() => decimalMark)
  const evidence = columns.map(({ cells }) => weighDecimalMarks(cells))
  const tableMark = evidence.find(({ mark }) => mark)?.mark
  const isOpen = (text?: string): boolean =>
    text !== undefined && (grid.delimiter === ';' || text.includes(','))
  const open = evidence.map(({ ambiguous }) => ambiguous).find(isOpen)
  if (!tableMark && open) {
    findings.bar(
      `The mark in ${quote(open)} can be a decimal mark or a thousands separator. Set the decimal mark (decimalMark) to point or comma.`,
      'decimalMark',
    )
  }
  return evidence.map(({ mark }) => mark ?? tableMark ?? 'point')
}

function readNumbers(
  column: CellColumn,
  mark: DecimalMark,
  source: ColumnSource,
  findings: Findings,
): NumberColumn {
  const { name, cells } = column
  const describe = (at: number): string =>
    `${quote(cellText(cells[at]))} in cell ${cellAddress(source.grid, source.rows[at], column.index)}`
  const hasSign = (cell: Cell): boolean => typeof cell === 'string' && cell.includes('%') && isNumber(cell)
  const isFormatted = cells.some((cell) => typeof cell === 'object' && cell.format === 'percent')
  const isSigned = !isFormatted && cells.some(hasSign)
  const unread: number[] = []
  const numbers = Float64Array.from(cells, (cell, at) => {
    const value = parseNumber(cell, mark)
    if (Number.isNaN(value) && !isMissing(cell)) unread.push(at)
    if (MISSING_CODES.includes(value)) return NaN
    return isFormatted && hasSign(cell) ? value / 100 : value
  })

  const unsigned = isSigned ? cells.findIndex((cell, at) => Math.abs(numbers[at]) > 0 && !hasSign(cell)) : -1
  if (unsigned >= 0) {
    findings.bar(
      `${describe(unsigned)} lacks the % sign that others in ${quote(name)} have. Write them all alike.`,
    )
  }
  const warnings = unread.slice(0, 1).map((at) => {
    const count = countOf(unread.length, 'such cell counts', 'such cells count')
    return `${describe(at)} is not read as a number. In ${quote(name)}, ${count} as missing. Mend the file if that is wrong.`
  })
  return { name, numbers, markedUnit: isFormatted ? 'decimal' : isSigned ? 'percent' : undefined, warnings }
}
