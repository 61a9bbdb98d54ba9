import { cellText, isFilled, type GridCell, type Grid } from '../model/grid'
import { anyDate, isCaption } from '../values/dates'
import { isLabel, isMissing, isNumber, parseNumber } from '../values/numbers'

/** A `year` row is data dated by a bare year. A `stray` one has numbers but no date. */
export type RowKind = 'blank' | 'data' | 'year' | 'heading' | 'stray' | 'summary' | 'text'

const SUMMARY =
  /^(\d{4} )?((sub|grand )?totals?|sum|means?|averages?|avg|median|st\.? ?d\w*|standard dev\w*|var(iance)?|volatility|min(imum)?|max(imum)?|count|ytd|cagr|sharpe|skew\w*|kurt\w*|annual\w*|cumul\w*|since)\b/i

/** As in 1928-2023, beside an average. */
const SPAN_OF_YEARS = /^\d{4} ?(-|–|to) ?\d{4}$/
const DATE_WORD = /^(dates?|day|week|month|quarter|year|period)$/i

export const namesSummary = (label: string): boolean => SUMMARY.test(label) || SPAN_OF_YEARS.test(label)

export function kindsOfRows({ rows }: Grid, dateColumn?: number, headerRow?: number): RowKind[] {
  const kinds = rows.map((cells) => kindOfRow(cells, dateColumn))
  if (dateColumn === undefined) keepNamedRows(kinds)
  else demoteLoneDates(kinds, rows)
  if (headerRow === undefined) return kinds
  if (headerRow > 0) kinds[headerRow - 1] = 'heading'
  for (let row = headerRow; row < kinds.length && kinds[row] !== 'data' && kinds[row] !== 'year'; row++) {
    if (kinds[row] === 'heading') kinds[row] = 'text'
  }
  return kinds
}

function kindOfRow(cells: GridCell[], dateColumn?: number): RowKind {
  const date = dateColumn === undefined ? null : anyDate(cells[dateColumn])
  if (date) return date.precision === 'year' ? 'year' : 'data'
  if (!cells.some(isFilled)) return 'blank'
  const values = cells.filter((cell, column) => column !== dateColumn && cell !== undefined)
  const numbers = values.filter(isNumber)
  const labels = numbers.length === values.length ? 0 : values.filter(isLabel).length
  const opening = cells[dateColumn ?? -1] ?? cells.find(isFilled)
  const isSummary = isLabel(opening) && namesSummary(cellText(opening))
  if (isSummary && numbers.length > 0 && numbers.length >= labels) return 'summary'
  if (labels > numbers.length) return 'heading'
  if (dateColumn === undefined) return values.every(isMissing) || numbers.length > 0 ? 'data' : 'text'
  const areRanks = numbers.every(isRank) && (labels >= 2 || numbers.map(cellText).join().startsWith('1,2,3'))
  const dateText = cellText(cells[dateColumn])
  if (numbers.length > 0 && ((areRanks && !/\d/.test(dateText)) || DATE_WORD.test(dateText))) return 'heading'
  return numbers.length > 0 ? 'stray' : 'text'
}

/** As in Low, 2, 3, 4, High. */
function isRank(cell: GridCell): boolean {
  const value = parseNumber(cell, 'point')
  return Number.isInteger(value) && value >= 1 && value <= 100
}

/** In an undated table, a row named "Max" between data rows is data, since summaries come last. */
function keepNamedRows(kinds: RowKind[]): void {
  let hasDataBelow = false
  for (let row = kinds.length - 1; row >= 0; row--) {
    if (kinds[row] === 'summary' && hasDataBelow && kinds[row - 1] === 'data') kinds[row] = 'data'
    hasDataBelow = kinds[row] === 'data'
  }
}

/**
 * Reclassifies dated rows that are not data. A single year among months is their total or caption, and an
 * isolated first or last date without numbers is a heading or a note.
 */
function demoteLoneDates(kinds: RowKind[], rows: readonly GridCell[][]): void {
  const hasFullDates = kinds.includes('data')
  const dated = kinds.flatMap((kind, row) => (kind === 'data' || kind === 'year' ? row : []))
  const stored = dated.map((row) => kinds[row])
  dated.forEach((row, at) => {
    const isLoneYear =
      hasFullDates && stored[at] === 'year' && stored[at - 1] !== 'year' && stored[at + 1] !== 'year'
    const standsApart = dated[at - 1] !== row - 1 && dated[at + 1] !== row + 1
    if (!isLoneYear && !standsApart) return
    const hasValues = rows[row].filter((cell) => isNumber(cell) && !anyDate(cell)).length > 0
    if (isLoneYear) kinds[row] = hasValues ? 'summary' : 'text'
    else if (!hasValues && (at === 0 || at === dated.length - 1))
      kinds[row] = rows[row].some(isCaption) ? 'heading' : 'text'
  })
}
