// Reads text whose columns are separated by spaces. A column is a range of character positions that the
// fields of consecutive data lines cover. If the lines are not aligned, each is split at its spaces, and all
// must then have the same number of fields.
import { InputError } from '../../errors'
import { firstPassing } from '../../numeric'
import { cleanText, type GridCell, type Grid } from '../model/grid'
import type { SizeLimiter } from '../model/limits'
import { isDate } from '../values/dates'
import { isMissing, isNumber } from '../values/numbers'
import { mayBeYearAndMonth } from '../values/yearMonths'
import { headingsAbove, type FixedColumn } from './fixedHeadings'
import { fieldsOf, type Word } from './words'

const LONGEST_LINE = 1_000_000

/** Each run of data lines gets its own column widths. */
export function readFixedWidth(text: string, limiter: SizeLimiter): Grid {
  limiter.addCells(countWordsAndLines(text))
  const lines = text.split('\n')
  const endless = lines.findIndex((line) => line.length > LONGEST_LINE)
  if (endless >= 0)
    throw new InputError(
      `Row ${endless + 1} is over a million characters long. Save the data with one line for each date.`,
    )
  const openings = lines.map((line) => openingOf(fieldsOf(line.slice(0, 300)).slice(0, 8)))
  const linesWhere = (test: (opening: Opening) => boolean): number => openings.filter(test).length
  const hasDates = linesWhere(({ isDated }) => isDated) > linesWhere(({ isNumeric }) => isNumeric) / 2
  const looksLikeData = openings.map(({ isDated, isMisdated, isNumeric }) =>
    hasDates ? isDated || isMisdated : isNumeric,
  )
  const isData = looksLikeData.map(
    (is, row) => is || (looksLikeData[row - 1] && looksLikeData[row + 1] && openings[row].hasNumber),
  )
  const rows: GridCell[][] = lines.map((line, row) => (isData[row] ? [] : [cleanText(line)]))

  let [top, columns] = [0, [] as FixedColumn[]]
  for (let first = isData.indexOf(true); first >= 0; first = isData.indexOf(true, top)) {
    const after = isData.indexOf(false, first)
    const run = lines.slice(first, after < 0 ? undefined : after)
    const above = lines.slice(top, first)
    const table = splitRun(run, first, above.some((line) => line.trim() !== '') ? [] : columns, limiter)
    table.rows.forEach((cells, index) => (rows[first + index] = cells))
    headingsAbove(above, table.columns, hasDates).forEach((cells, index) => (rows[top + index] = cells))
    ;[top, columns] = [first + run.length, table.columns]
  }
  return { rows }
}

const isValue = (text: string): boolean => isNumber(text) || isMissing(text) || isRunTogether({ text })

/** What the first fields of a line say about it. */
interface Opening {
  isDated: boolean
  /** Has numbers but no readable date. It counts as data, so that the row is reported rather than skipped. */
  isMisdated: boolean
  isNumeric: boolean
  hasNumber: boolean
}

function openingOf(fields: readonly Word[]): Opening {
  const texts = fields.map(({ text }) => text)
  const values = texts.map(isValue)
  const at = texts.slice(0, 3).findIndex((text) => isDate(text) || mayBeYearAndMonth(text))
  const after = values.slice(at + 1)
  // A year or month within a sentence is not a row's date: it follows one space, and no numbers follow it.
  const isInSentence =
    at > 0 && fields[at].start - fields[at - 1].end < 2 && !texts.slice(at + 1).some(isNumber)
  return {
    isDated: at >= 0 && !isInSentence && after.filter(Boolean).length >= after.length / 2,
    isMisdated: values.slice(1).every(Boolean) && texts.slice(1).some((text) => /\d[.,]\d/.test(text)),
    hasNumber: texts.some(isNumber),
    isNumeric: texts.some(isNumber) && values.filter(Boolean).length > values.length / 2,
  }
}

/** Two numbers so wide that no space is left between them, as in 12.341234.56. */
const isRunTogether = ({ text }: Pick<Word, 'text'>): boolean =>
  /^-?\d+(\.\d+){2,}$/.test(text) && !isDate(text)

function splitRun(
  lines: readonly string[],
  firstRow: number,
  earlier: readonly FixedColumn[],
  limiter: SizeLimiter,
) {
  const columns = columnsOf(lines, earlier)
  limiter.checkRoomForCells(Math.max(0, columns.length * lines.length - countWordsAndLines(lines.join('\n'))))
  const placed = lines.map((line) => cellsUnder(columns, line))
  if (placed.every((cells) => cells !== undefined)) return { columns, rows: placed }

  const rows = lines.map((line) => fieldsOf(line).map(({ text }) => cleanText(text)))
  const uneven = rows.findIndex((cells) => cells.length !== rows[0].length)
  if (uneven >= 0) {
    throw new InputError(
      `Rows ${firstRow + 1} and ${firstRow + uneven + 1} differ in their number of values, and the columns are not aligned, so it is not clear which is missing. Write NA for each missing value.`,
    )
  }
  const firstLine = fieldsOf(lines[0])
  return {
    columns: firstLine.map(({ start, end }): FixedColumn => ({ start, end, alignment: 'none' })),
    rows,
  }
}

/** The character ranges that the lines' fields cover. `earlier` are columns carried over a blank line. */
function columnsOf(lines: readonly string[], earlier: readonly FixedColumn[]): FixedColumn[] {
  const endsAt = new Map(earlier.map(({ start, end }) => [start, { nearest: end, farthest: end }]))
  for (const line of lines) {
    for (const field of fieldsOf(line)) {
      if (isRunTogether(field)) continue
      const ends = endsAt.get(field.start)
      if (!ends) endsAt.set(field.start, { nearest: field.end, farthest: field.end })
      else
        [ends.nearest, ends.farthest] = [
          Math.min(ends.nearest, field.end),
          Math.max(ends.farthest, field.end),
        ]
    }
  }
  const columns: FixedColumn[] = []
  for (const [start, { nearest, farthest }] of [...endsAt].sort(([left], [right]) => left - right)) {
    const last = columns.at(-1)
    if (!last || start >= last.end)
      columns.push({ start, end: farthest, alignment: nearest === farthest ? 'right' : 'left' })
    else last.end = Math.max(last.end, farthest)
  }
  return columns
}

/** Undefined unless each field of the line has a column to itself. */
function cellsUnder(columns: readonly FixedColumn[], line: string): GridCell[] | undefined {
  const cells: GridCell[] = []
  for (const field of fieldsOf(line)) {
    let { start } = field
    while (start < field.end) {
      const column = firstPassing(columns.length, (index) => columns[index].end > start)
      if (column < cells.length || column === columns.length) return undefined
      const end = isRunTogether(field) ? Math.min(field.end, columns[column].end) : field.end
      while (cells.length < column) cells.push(undefined)
      cells.push(cleanText(isRunTogether(field) ? line.slice(start, end) : field.text))
      start = end
    }
  }
  return cells
}

function countWordsAndLines(text: string): number {
  let count = 0
  for (let at = 0, before = 32; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if ((code > 32 && before <= 32) || (code === 10 && before === 10)) count++
    before = code
  }
  return count
}
