import { InputError } from '../errors'
import { formatDay, type Timeline } from '../import/calendar'
import type { Column, ImportedFile, Table, Unit } from '../import/table'
import { range } from '../numeric'
import { quote } from '../text'
import { chooseColumns, chooseTable } from './chooseTable'
import type { DataEntry } from './options'
import { toPercentReturns } from './returns'

export interface Series {
  name: string
  file: string
  /** The unit in the file. `returns` are in percent. */
  unit: Unit
  excess: boolean
  /** Made from the file's other series. */
  derived: boolean
  timeline: Timeline
  returns: Float64Array
  warnings: string[]
  /** Why the series cannot be used. The others of its table still can. */
  problem?: string
}

/** One data entry of a study, read and turned into returns. */
export interface Source {
  file: string
  sha256: string
  table: string
  timeline: Timeline
  series: Series[]
}

export function toSource(entry: DataEntry, imported: ImportedFile, sha256: string): Source {
  const { file } = entry
  const table = chooseTable(imported, entry)
  if (table.problems.length > 0) throw new InputError(`${file}: ${table.problems[0].message}`)
  const open = openRows(table)
  const timeline = {
    days: open.map((row) => table.days[row]),
    precision: table.precision,
    frequency: table.frequency,
  }
  const afterFirst = { ...timeline, days: timeline.days.slice(1) }
  const series = chooseColumns(table, entry).map((column): Series => {
    const { name, unit, excess, derived } = column
    const numbers = Float64Array.from(open, (row) => column.numbers[row])
    return {
      name,
      file,
      unit,
      excess,
      derived,
      timeline: unit === 'price' ? afterFirst : timeline,
      returns: toPercentReturns(numbers, unit, timeline),
      warnings: [...table.warnings, ...column.warnings].map((warning) => `${file}: ${warning}`),
      problem: columnProblem(column, table, file),
    }
  })
  return { file, sha256, table: table.title, timeline, series }
}

/** A day on which a table of daily prices has no number at all is a holiday, not a gap. */
function openRows({ days, columns, frequency }: Table): Int32Array {
  const rows = Int32Array.from(range(days.length))
  if (frequency !== 'daily' || !columns.some(({ unit }) => unit === 'price')) return rows
  return rows.filter((row) => columns.some(({ numbers }) => !Number.isNaN(numbers[row])))
}

export function columnProblem(column: Column, table: Table, file: string): string | undefined {
  const subject = `${quote(column.name)} in ${file}`
  if (!column.unitIsCertain) {
    return `The unit of ${subject} is not clear from its numbers. Set the unit (values) to percent, decimal, gross, price or level.`
  }
  const row = column.unit === 'price' ? column.numbers.findIndex((price) => price <= 0) : -1
  if (row < 0) return undefined
  return `${subject} is read as prices, but is ${column.numbers[row]} at ${formatDay(table.days[row], table)}. Correct or empty that cell, or change the unit (values).`
}
