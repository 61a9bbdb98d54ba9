// Finds calendar tables, as on a fund's fact sheet: a column for each month and a row for each year. A year
// may have several rows, such as one for the fund and one for its index.
import { extent, range } from '../../numeric'
import { cellText, isFilled, type GridCell, type Grid } from '../model/grid'
import { isCaption } from '../values/dates'
import { monthNamed } from '../values/monthNames'
import { isNumber } from '../values/numbers'
import { isDateHeading } from './dateColumn'
import { namesSummary } from './rowKinds'

/** As in 2016, FY16, 2015/16 and "2016 Fund". */
const YEAR_LABEL =
  /^(?:(FY|CY) ?'?(\d{4}|\d\d)|(\d{4})(年度|[年년]|\.0+)?)(?: ?[-–/] ?(\d{4}|\d\d))?\**(?:[ :–-]+(\D.*))?$/i

export interface YearRow {
  row: number
  year: number
  /** How the year is written: 2015/16 is a `span`, FY16 is `financial`, and 2016 is `bare`. */
  form: 'span' | 'financial' | 'bare'
  /** The name of the row's series, or '' if the table has only one. */
  label: string
}

export interface CalendarTable {
  headingRow: number
  /** The table's leftmost column. */
  left: number
  /** The columns of the twelve months, starting with `firstMonth`. */
  columns: number[]
  /** From 1 to 12. */
  firstMonth: number
  years: YearRow[]
}

export function findCalendarTables({ rows }: Grid): CalendarTable[] {
  const tables: CalendarTable[] = []
  const headed = range(rows.length).flatMap((row) => monthRunsIn(rows[row]).map((run) => ({ ...run, row })))
  headed.forEach(({ row: headingRow, ...months }) => {
    const end = headed.find(({ row }) => row > headingRow)?.row ?? rows.length
    const years = yearRows(rows, headingRow, end, months)
    const above = tables.findLast(({ columns }) => columns[0] === months.columns[0])
    const lastRow = above?.years.at(-1)?.row ?? 0
    const isKnown = ({ year, label }: YearRow): boolean =>
      above?.years.some((other) => other.year === year && other.label === label) ?? false
    const isTitled = rows.slice(lastRow + 1, headingRow).some((cells) => cells.some(isTitle))
    // Month headings that are repeated above each year continue the same table.
    if (above?.firstMonth === months.firstMonth && !isTitled && !years.some(isKnown))
      above.years.push(...years)
    else if (years.length > 0) tables.push({ ...months, headingRow, years })
  })
  return tables
}

const isTitle = (cell: GridCell): boolean => isCaption(cell) && !YEAR_LABEL.test(cellText(cell))

type MonthRun = Pick<CalendarTable, 'left' | 'columns' | 'firstMonth'>

/** Finds each set of twelve month headings in a row. Other columns, such as quarters, may lie between them. */
function monthRunsIn(cells: readonly GridCell[]): MonthRun[] {
  if (cells.length < 12 || isNumber(cells[6])) return []
  const monthAt = (column: number): number => monthNamed(cellText(cells[column]))
  const named = range(cells.length).filter((column) => monthAt(column) > 0)
  return range(Math.floor(named.length / 12)).flatMap((run) => {
    const own = named.slice(12 * run, 12 * run + 12)
    if (new Set(own.map(monthAt)).size < 12) return []
    const isInOrder = (columns: number[]): boolean =>
      columns.every((column, step) => (monthAt(columns[0]) + step - monthAt(column)) % 12 === 0)
    const columns =
      [own, [...own].reverse()].find(isInOrder) ??
      [...own].sort((one, other) => monthAt(one) - monthAt(other))
    const left = run === 0 ? 0 : Math.max(named[12 * run - 1] + 1, own[0] - 2)
    return { left, columns, firstMonth: monthAt(columns[0]) }
  })
}

/** A row without a year takes the one above, since a merged cell stores its value only once. */
function yearRows(
  rows: Grid['rows'],
  headingRow: number,
  end: number,
  { left, columns }: MonthRun,
): YearRow[] {
  const found: YearRow[] = []
  const [first, last] = extent(columns)
  const yearsComeLast =
    rows.slice(headingRow, end).every((cells) => !cells.slice(left, first).some(yearIn)) &&
    rows[headingRow].slice(last + 1).some(isDateHeading)
  const leading = (row: number): GridCell[] =>
    (yearsComeLast ? rows[row].slice(last + 1) : rows[row].slice(left, first)).filter(isFilled)
  const isAlone = headingRow > 0 && rows[headingRow - 1].filter(isFilled).length === 1
  let current = [...leading(headingRow), ...(isAlone ? leading(headingRow - 1) : [])]
    .map(yearIn)
    .find(Boolean)
  let seriesName = ''
  for (let row = headingRow + 1; row < end; row++) {
    const cells = leading(row)
    const own = cells.map(yearIn).find(Boolean)
    const words = [own?.label ?? '', ...cells.filter(isTitle).map(cellText)].join(' ').trim()
    current = own ?? current
    if (!columns.some((column) => isNumber(rows[row][column]))) {
      // A row with words but no numbers names the series below it.
      if (words !== '' && !own && !namesSummary(words)) seriesName = words
      continue
    }
    // A series name may also be a merged cell that covers several years.
    if (own && words !== '') seriesName = words
    // A row of averages has no year, and must not be read as another series of the year above.
    if (current && (own || !namesSummary(words)))
      found.push({ row, year: current.year, form: current.form, label: words || seriesName })
  }
  return found
}

function yearIn(cell: GridCell): Omit<YearRow, 'row'> | undefined {
  const [, prefix = '', prefixed, bare, mark, second, label = ''] = YEAR_LABEL.exec(cellText(cell)) ?? []
  const written = Number(prefixed || bare)
  const year = written < 100 ? written + (written < 50 ? 2000 : 1900) : written
  if (!(year >= 1700 && year <= 2200)) return undefined
  if (second) return Number(second) % 100 === (year + 1) % 100 ? { year, form: 'span', label } : undefined
  // Japan names a financial year by the year in which it starts, as 2015/16 does.
  if (mark === '年度') return { year, form: 'span', label }
  return { year, form: /^fy/i.test(prefix) ? 'financial' : 'bare', label }
}
