import { range } from '../numeric'
import { calendarDate, partsOf } from './calendar'
import { Findings } from './findings'
import { monthNamed } from './monthNames'
import type { Reading } from './reading'

/** A fund's fact sheet has a row for each year and a column for each month. That is one monthly series too. */
export function asOneSeries(years: Reading): Reading | undefined {
  if (years.precision !== 'year') return undefined
  const months = range(12).flatMap(
    (month) => years.columns.find(({ name }) => monthNamed(name) === month + 1) ?? [],
  )
  if (months.length < 12) return undefined
  const entries = Array.from(years.days).flatMap((day, row) =>
    months.map(({ numbers }, month) => ({
      day: calendarDate(partsOf(day).year, month + 1)?.day ?? day,
      value: numbers[row],
    })),
  )
  const isKnown = ({ value }: { value: number }): boolean => !Number.isNaN(value)
  const known = entries.slice(entries.findIndex(isKnown), entries.findLastIndex(isKnown) + 1)
  const name =
    years.title.length > 0 && years.title.length <= 60 ? years.title : (years.placement.sheet ?? 'Series')
  return {
    ...years,
    title: `${years.title} (the months as one series)`.trim(),
    days: Int32Array.from(known, ({ day }) => day),
    precision: 'month',
    frequency: 'monthly',
    columns: [
      {
        name,
        headings: name,
        numbers: Float64Array.from(known, ({ value }) => value),
        markedUnit: months.find(({ markedUnit }) => markedUnit)?.markedUnit,
        warnings: months.flatMap(({ warnings }) => warnings),
      },
    ],
    findings: new Findings().include(years.findings),
    isFurther: true,
  }
}
