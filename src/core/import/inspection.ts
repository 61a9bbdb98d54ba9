import { mean, present } from '../numeric'
import { formatDay, type Frequency } from './calendar'
import type { Column, ImportedFile, Table, Unit } from './table'

export interface SeriesFacts {
  name: string
  values: Unit
  /** False when the study must give `values`. */
  valuesAreCertain: boolean
  excess: boolean
  missing: number
  /** Of the numbers as the file stores them. */
  mean: number | null
}

export interface TableFacts {
  title: string
  rows: number
  frequency: Frequency
  firstDate: string | null
  lastDate: string | null
  series: SeriesFacts[]
  /** Series on offer that the file does not store. */
  derived: string[]
  warnings: string[]
  /** What bars the table from use. */
  problems: string[]
}

export interface Inspection {
  defaultTable: number
  /** All that is to be said about the default table. */
  warnings: string[]
  tables: TableFacts[]
}

export function inspect({ tables, defaultTable }: ImportedFile): Inspection {
  const facts = tables.map(tableFacts)
  const { problems, warnings } = facts[defaultTable]
  return { defaultTable, warnings: [...problems, ...warnings], tables: facts }
}

export function tableFacts(table: Table): TableFacts {
  const { title, days, frequency, columns } = table
  const dateAt = (day = 0): string | null => (frequency === 'undated' ? null : formatDay(day, table))
  return {
    title,
    rows: days.length,
    frequency,
    firstDate: dateAt(days.at(0)),
    lastDate: dateAt(days.at(-1)),
    series: columns.filter(({ derived }) => !derived).map(seriesFacts),
    derived: columns.filter(({ derived }) => derived).map(({ name }) => name),
    warnings: [...new Set([table, ...columns].flatMap(({ warnings }) => warnings))],
    problems: table.problems.map(({ message }) => message),
  }
}

function seriesFacts({ name, numbers, unit, unitIsCertain, excess }: Column): SeriesFacts {
  const values = present(numbers)
  const missing = numbers.length - values.length
  return {
    name,
    values: unit,
    valuesAreCertain: unitIsCertain,
    excess,
    missing,
    mean: values.length > 0 ? mean(values) : null,
  }
}
