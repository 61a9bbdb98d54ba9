import type { Source } from '../../data/source'
import { formatDate, formatDay, type CalendarDate } from '../../import/model/calendar'
import { dayOfSerial } from '../../import/values/dates'
import { FIRST_TRUE_SERIAL, Sheet, STYLES, type DataCell, type SheetCell } from './sheet'

const DATE_FORMATS = { year: 'yyyy', month: 'yyyy-mm', day: 'yyyy-mm-dd' }

export type SeriesTable = Pick<Source, 'timeline'> & { series: { name: string; returns: Float64Array }[] }

/** A date that is too early for Excel stays text. */
export function dateCell(date: CalendarDate): DataCell {
  const serial = date.day - dayOfSerial(0)
  return serial < FIRST_TRUE_SERIAL
    ? { value: formatDate(date), align: 'right' }
    : { value: serial, format: DATE_FORMATS[date.precision] }
}

/** A column of dates and one for each series, under a line that says what they are. */
export function seriesSheet(name: string, remark: string, { timeline, series }: SeriesTable): Sheet {
  const sheet = new Sheet(name, [13])
  sheet.add({ value: remark, ...STYLES.label })
  const headings = [timeline.frequency === 'undated' ? 'Row' : 'Date', ...series.map((one) => one.name)]
  sheet.add(...headings.map((value): SheetCell => ({ value, ...STYLES.head, align: 'right' })))
  sheet.frozenRows = 2
  const { days } = timeline
  const dateAt = (row: number): DataCell =>
    timeline.frequency === 'undated'
      ? { value: formatDay(days[row], timeline), align: 'right' }
      : dateCell({ day: days[row], precision: timeline.precision })
  const returnAt = (row: number, returns: Float64Array): DataCell => {
    // Returns made from prices start one row later.
    const value = returns[row - (days.length - returns.length)]
    return { value: Number.isFinite(value) ? value : null, format: '0.00##' }
  }
  sheet.endWith({
    rows: days.length,
    columns: headings.length,
    cellAt: (row, column) => (column === 0 ? dateAt(row) : returnAt(row, series[column - 1].returns)),
  })
  return sheet
}
