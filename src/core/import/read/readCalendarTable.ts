import { extent, range } from '../../numeric'
import { quote } from '../../text'
import type { CalendarTable, YearRow } from '../layout/calendarTable'
import { calendarDate, formatDay } from '../model/calendar'
import { Findings } from '../model/findings'
import { cellAddress, cellText, type Grid } from '../model/grid'
import { FINANCIAL_YEARS, type ReadSettings, type YearLabel } from '../model/table'
import { isCaption } from '../values/dates'
import { reportRepeats } from '../values/timeline'
import { readColumns } from './columns'
import type { Reading } from './reading'

const LONGEST_NAME = 60
const MONTHLY = { precision: 'month', frequency: 'monthly' } as const

/** Gives one monthly series for each label. `yearly` is the same cells read as an ordinary table, if any. */
export function readCalendarTable(
  grid: Grid,
  calendar: CalendarTable,
  yearly: Reading | undefined,
  settings: ReadSettings,
): Reading | undefined {
  const { headingRow, years, firstMonth } = calendar
  const findings = new Findings()
  const rows = years.map(({ row }) => row)
  const headings = calendar.columns.map((index) => {
    const name = cellText(grid.rows[headingRow][index])
    return { index, name, headings: name }
  })
  const months = readColumns(headings, { grid, rows, decimalMark: settings.decimalMark }, findings)
  const label = firstMonth === 1 ? 'start' : yearLabelOf(grid, calendar, settings, findings)
  // Months are counted from the year 0.
  const openingOf = ({ year, form }: YearRow): number =>
    12 * (year - Number(label === 'end' && form !== 'span')) + firstMonth - 1
  const cells = years.flatMap((year, at) =>
    range(12).flatMap((step) => {
      const value = months[step].numbers[at]
      return Number.isNaN(value) ? [] : { label: year.label, month: openingOf(year) + step, value }
    }),
  )
  if (cells.length < 2) return undefined
  checkRepeats(grid, calendar, settings, findings)

  const [first, last] = extent(cells.map(({ month }) => month))
  const dayOf = (month: number): number => calendarDate(Math.floor(month / 12), (month % 12) + 1)?.day ?? 0
  const title = yearly?.quantity === undefined && yearly?.title ? yearly.title : titleAbove(grid, calendar)
  const soleName = title.length > 0 && title.length <= LONGEST_NAME ? title : (grid.sheet ?? 'Series')
  const columns = [...new Set(cells.map((cell) => cell.label))].map((own) => {
    const numbers = new Float64Array(last - first + 1).fill(NaN)
    const filled = cells.filter((cell) => cell.label === own)
    for (const { month, value } of settings.repeatedDates === 'first' ? filled.reverse() : filled)
      numbers[month - first] = value
    return {
      name: own || soleName,
      headings: own || soleName,
      numbers,
      markedUnit: months.find(({ markedUnit }) => markedUnit)?.markedUnit,
      warnings: months.flatMap(({ warnings }) => warnings),
    }
  })
  if (firstMonth !== 1) {
    const span = [0, 11].map((step) => formatDay(dayOf(openingOf(years[0]) + step), MONTHLY)).join(' to ')
    findings.warn(`${FINANCIAL_YEARS}: row ${years[0].row + 1} is read as ${span}.`)
  }
  const corner = (row: number, column: number): string =>
    cellAddress({ ...grid, sheet: undefined }, row, column)
  const area = `${corner(headingRow, calendar.left)}:${corner(rows[rows.length - 1], Math.max(...calendar.columns))}`
  return {
    ...MONTHLY,
    days: Int32Array.from(range(last - first + 1), (step) => dayOf(first + step)),
    title: `${title} (the months as one series)`.trim(),
    placement: { sheet: grid.sheet, range: area },
    rowSpan: [rows[0], rows[rows.length - 1]],
    columns,
    findings,
    captions: [],
  }
}

function titleAbove({ rows }: Grid, { headingRow, left }: CalendarTable): string {
  const lines = rows.slice(Math.max(0, headingRow - 2), headingRow).map((cells) => cells.slice(left))
  return cellText(lines.flatMap((cells) => cells.find(isCaption) ?? []).at(-1))
}

/** Australia and the United States name a financial year by its end, and Japan by its start. */
function yearLabelOf(
  grid: Grid,
  { years, firstMonth, headingRow, columns }: CalendarTable,
  { yearLabel }: ReadSettings,
  findings: Findings,
): YearLabel {
  const bare = years.find(({ form }) => form !== 'span')
  if (yearLabel || !bare) return yearLabel ?? 'start'
  const words = grid.rows.slice(0, 500).flat().filter(isCaption).map(cellText).join('\n')
  const [saysEnd, saysStart] = [
    /\b(years?|FY)\b[^\n]{0,12}\b(end(s|ed|ing)?|to (3[01]|jun|mar|sep))/i,
    /\b(years?|FY)\b[^\n]{0,12}\b(start|begin|commenc)/i,
  ].map((pattern) => pattern.test(words))
  if (saysEnd !== saysStart) return saysEnd ? 'end' : 'start'
  if (bare.form === 'financial' && firstMonth > 6) return 'end'
  const opening = cellText(grid.rows[headingRow][columns[0]])
  findings.addProblem(
    `The years of this table begin with ${quote(opening)}, so the row of ${bare.year} may start or end in ${bare.year}. Say which (yearLabel: start or end).`,
    'yearLabel',
  )
  return 'end'
}

function checkRepeats(
  grid: Grid,
  { years, left }: CalendarTable,
  settings: ReadSettings,
  findings: Findings,
): void {
  const firstLike = ({ year, label }: YearRow) =>
    years.find((other) => other.year === year && other.label === label)
  const repeats = years.filter((year) => firstLike(year) !== year)
  if (repeats.length === 0) return
  const [earlier, later] = [firstLike(repeats[0]), repeats[0]].map((year) =>
    cellAddress(grid, year?.row ?? 0, left),
  )
  const cause = `The rows of cells ${earlier} and ${later} are both for ${repeats[0].year}`
  reportRepeats(cause, repeats.length, settings.repeatedDates, findings)
}
