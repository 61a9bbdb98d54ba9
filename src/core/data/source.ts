import { InputError } from '../errors'
import { formatDay, type Frequency, type Timeline } from '../import/calendar'
import { ownRows } from '../import/spacing'
import type { Column, ImportedFile, ReadSettings, Table, Unit } from '../import/table'
import { range } from '../numeric'
import { quote } from '../text'
import { chooseColumns, chooseTable } from './chooseTable'
import { coarsened } from './coarsen'
import { readSettingsOf, type DataEntry } from './options'
import { toPercentReturns } from './returns'

export interface Series {
  name: string
  alias?: string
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
  /** Says that it is coarser than its table. That bars it, unless it is dropped for its gaps. */
  misfit?: string
}

/** One data entry of a study, read and turned into returns. */
export interface Source {
  file: string
  sha256: string
  table: string
  timeline: Timeline
  /** Where the table lies, and what the user chose about reading it. */
  settings: ReadSettings
  /** The frequency in the file, if it was compounded. */
  compoundedFrom?: Frequency
  series: Series[]
}

export function toSource(entry: DataEntry, imported: ImportedFile, sha256: string): Source {
  const { file } = entry
  const stored = chooseTable(imported, entry)
  if (stored.problems.length > 0) throw new InputError(`${file}: ${stored.problems[0].message}`)
  const problems = chooseColumns(stored, entry).map((column) => columnProblem(column, stored, file))
  const table = tableInUse(stored, entry)
  const timeline = { days: table.days, precision: table.precision, frequency: table.frequency }
  const afterFirst = { ...timeline, days: timeline.days.slice(1) }
  const tableWarnings = table.warnings.map((warning) => `${file}: ${warning}`)
  const series = table.columns.map((column, index): Series => {
    const { name, alias, numbers, unit, excess, derived } = column
    return {
      name,
      alias,
      file,
      unit,
      excess,
      derived,
      timeline: unit === 'price' ? afterFirst : timeline,
      returns: toPercentReturns(numbers, unit, timeline),
      warnings: [...tableWarnings, ...column.warnings.map((warning) => `${file}: ${warning}`)],
      problem: problems[index],
      misfit: spacingProblem(column, timeline, file),
    }
  })
  return {
    file,
    sha256,
    table: stored.title,
    timeline,
    settings: { ...readSettingsOf(entry), ...stored.placement },
    compoundedFrom: table.frequency === stored.frequency ? undefined : stored.frequency,
    series,
  }
}

/** The picked columns, without holidays, at the frequency asked for. */
export function tableInUse(stored: Table, entry: DataEntry): Table {
  const all = withoutHolidays(stored)
  const picked = { ...all, columns: chooseColumns(all, entry) }
  if (!entry.frequency) return picked
  return coarsened(picked, chooseColumns(all, { ...entry, columns: undefined }), entry.frequency, entry.file)
}

/** A day on which a table of daily prices has no number at all is a holiday, not a gap. */
function withoutHolidays(table: Table): Table {
  const { days, columns, frequency } = table
  if (frequency !== 'daily' || !columns.some(({ unit }) => unit === 'price')) return table
  const open = range(days.length).filter((row) => columns.some(({ numbers }) => !Number.isNaN(numbers[row])))
  if (open.length === days.length) return table
  return {
    ...table,
    days: Int32Array.from(open, (row) => days[row]),
    columns: columns.map((column) => ({
      ...column,
      numbers: Float64Array.from(open, (row) => column.numbers[row]),
    })),
  }
}

function spacingProblem({ name, numbers }: Column, timeline: Timeline, file: string): string | undefined {
  const own = ownRows(numbers, timeline)?.frequency
  if (!own) return undefined
  return `${quote(name)} in ${file} is ${own}, but its table is ${timeline.frequency}. Compound the table to ${own} returns (frequency), or leave the series out.`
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
