import { daysBeforeGaps, formatDay, type Frequency, type Timeline } from '../import/model/calendar'
import { coarseRuns, describeCoarseRun, holesIn, coarseSeriesRows } from '../import/model/spacing'
import type { Column, ImportedFile, Placement, Table, Unit } from '../import/model/table'
import { mean, present } from '../numeric'
import { countOf, listOf, namesOf, quote } from '../text'
import { currencyWarnings } from './checks/currencies'
import { byKind, suspicionsOf, warningOf } from './checks/suspicion'
import type { Correction } from './corrections/schema'
import { prepareTable, type PreparedTable } from './prepareTable'

const COLUMN_WARNINGS = 12

export interface SeriesFacts {
  name: string
  values: Unit
  /** False when the study must give `values`. */
  valuesAreCertain: boolean
  excess: boolean
  missing: number
  /** How many of the missing values lie between the first and the last number. */
  holes: number
  /** The mean of the numbers as the file stores them. */
  mean: number | null
}

export interface TableFacts {
  title: string
  /** Where the table was found, given as the settings that would select it. */
  placement: Placement
  rows: number
  frequency: Frequency
  firstDate: string | null
  lastDate: string | null
  series: SeriesFacts[]
  /** Series that are computed from the file's columns, such as Mkt. */
  derived: string[]
  warnings: string[]
  /** Problems that make the table unusable. */
  problems: string[]
}

export type DateSpan = Pick<TableFacts, 'rows' | 'frequency' | 'firstDate' | 'lastDate'>

export interface Inspection {
  defaultTable: number
  /** All the problems and warnings of the default table. */
  warnings: string[]
  tables: (TableFacts & { checks: Check[] })[]
}

/** What the data check suspects, with the corrections that a study's data entry would need. */
export interface Check {
  warning: string
  corrections: Correction[]
}

export function inspect({ tables, defaultTable }: ImportedFile, file = 'The table'): Inspection {
  const facts = tables.map((stored) => {
    const table = prepareTable(stored, { file })
    // Means are of the numbers as the file stores them.
    return { ...tableFacts(table), series: storedSeriesOf(stored), checks: checksOf(table, file) }
  })
  const { problems, warnings, checks } = facts[defaultTable]
  return {
    defaultTable,
    warnings: [...problems, ...checks.map(({ warning }) => warning), ...warnings],
    tables: facts,
  }
}

/** For a table of one security's quotes, the name of its closing price, adjusted for dividends if it has that. */
export function closingPriceIn({ columns }: Table): string | undefined {
  const find = (pattern: RegExp): string | undefined => columns.find(({ name }) => pattern.test(name))?.name
  const closing = find(/^adj(\.|usted)?[ _]?close$/i) ?? find(/^(close|price|last)\b/i)
  return find(/^high$/i) && find(/^low$/i) ? closing : undefined
}

/** Checks only the columns that the app would pick by default. */
function checksOf(table: PreparedTable, file: string): Check[] {
  const closing = closingPriceIn(table)
  const columns = table.columns.filter(({ name }) => closing === undefined || name === closing)
  const suspected = byKind(columns.flatMap((column) => suspicionsOf(column, file)))
  return [
    ...suspected.map((group) => ({
      warning: warningOf(group),
      corrections: group.flatMap(({ correction }) => correction ?? []),
    })),
    ...currencyWarnings(columns).map((warning) => ({ warning, corrections: [] })),
  ]
}

export function spanOf(table: Timeline): DateSpan {
  const { days, frequency } = table
  const dateAt = (day = 0): string | null => (frequency === 'undated' ? null : formatDay(day, table))
  return { rows: days.length, frequency, firstDate: dateAt(days.at(0)), lastDate: dateAt(days.at(-1)) }
}

export function tableFacts(table: Table): TableFacts {
  const { title, placement, columns } = table
  return {
    title,
    ...spanOf(table),
    placement,
    series: storedSeriesOf(table),
    derived: columns.filter(({ derived }) => derived).map(({ name }) => name),
    warnings: [
      ...table.warnings,
      ...gapNotes(table),
      ...atMost(
        COLUMN_WARNINGS,
        columns.flatMap(({ warnings }) => warnings),
      ),
    ],
    problems: table.problems.map(({ message }) => message),
  }
}

const storedSeriesOf = ({ columns }: Table): SeriesFacts[] =>
  columns.filter(({ derived }) => !derived).map(seriesFacts)

function seriesFacts({ name, numbers, unit, unitIsCertain, excess }: Column): SeriesFacts {
  const values = present(numbers)
  const missing = numbers.length - values.length
  return {
    name,
    values: unit,
    valuesAreCertain: unitIsCertain,
    excess,
    missing,
    holes: holesIn(numbers).count,
    mean: values.length > 0 ? mean(values) : null,
  }
}

/** Describes the gaps in the whole table, whereas a result warns only of those in its own rows and series. */
function gapNotes(table: Table): string[] {
  const { days, frequency } = table
  const columns = table.columns.filter(({ derived }) => !derived)
  const runs = coarseRuns(table)
  const skips = daysBeforeGaps(table)
  const coarser = new Map(
    columns.map((column) => [column, coarseSeriesRows(column.numbers, table)?.frequency]),
  )
  const coarse = columns.flatMap((column) =>
    coarser.get(column) ? `${quote(column.name)} is ${coarser.get(column)}` : [],
  )
  const holed = columns.filter((column) => !coarser.get(column) && holesIn(column.numbers).count > 0)
  const firstHole = (): string => formatDay(days[holesIn(holed[0].numbers).first], table)
  return [
    ...runs.slice(0, 1).map((run) => `${describeCoarseRun(run, table)} Test one part at a time (from, to).`),
    runs.length === 0 &&
      skips.length > 0 &&
      `The dates have ${countOf(skips.length, 'gap')}, first after ${formatDay(skips[0], table)}.`,
    coarse.length > 0 &&
      `In this ${frequency} table, ${listOf(coarse)}. To use such a series, compound the table (frequency).`,
    holed.length > 0 &&
      `Values are missing inside ${namesOf(holed)}, first at ${firstHole()}${holed.length > 1 ? ` in ${quote(holed[0].name)}` : ''}.`,
  ].filter((note) => note !== false)
}

function atMost(count: number, warnings: readonly string[]): string[] {
  const distinct = [...new Set(warnings)]
  const rest = distinct.length - count
  return rest > 0
    ? [
        ...distinct.slice(0, count),
        `Other series have ${countOf(rest, 'more such note')}, which their results show.`,
      ]
    : distinct
}
