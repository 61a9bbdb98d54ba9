import { InputError } from '../errors'
import { formatDay } from '../import/model/calendar'
import { holesIn } from '../import/model/spacing'
import type { Column, ImportedFile, Problem, SheetView, Table, Unit } from '../import/model/table'
import { mean, present, range } from '../numeric'
import { defineTask } from '../task'
import { withoutExtension } from '../text'
import type { Suspicion } from './checks/suspicion'
import { chooseTable, columnFinder } from './chooseTable'
import { closedRows } from './closedDays'
import type { DataEntry } from './entry'
import { growthSketch, type GrowthSketch } from './growthSketch'
import { closingPriceIn, spanOf, tableFacts, type DateSpan, type TableFacts } from './inspection'
import { columnProblems, prepareTable, type PreparedTable } from './prepareTable'
import { toPercentReturns } from './returns'
import { tableInUse } from './source'

const ROWS_SHOWN = { first: 6, last: 3 }

export interface ColumnPreview {
  /** The column's name, or the alias or former name by which the entry picks it. */
  heading: string
  /** Null if the unit is uncertain and the user has not chosen one. */
  unit: Unit | null
  remark: 'excess' | 'derived' | null
  missing: number
  holes: number
  /** In percent, under the chosen unit, which makes a wrong unit plain to see. */
  meanReturn: number | null
  numbers: (number | null)[]
  problem: string | null
  currency?: string
  suspicions: Suspicion[]
  growth: GrowthSketch | null
}

/** A table as it is read under an entry's settings, with all its columns, picked or not. */
export interface Preview {
  titles: string[]
  table: number
  facts: Omit<TableFacts, 'series'>
  /** Its frequency and dates once it is compounded, if it is. */
  compounded: DateSpan | null
  sheets: SheetView[]
  problems: Problem[]
  dates: string[]
  /** How many of the shown rows come before those left out; null if none is. */
  skipAfter: number | null
  columns: ColumnPreview[]
  /** The columns to pick by default. Null means all of them. */
  suggestedColumns: Record<string, string> | null
}

export function previewOf(entry: DataEntry, imported: ImportedFile): Preview {
  const stored = imported.obstacle ? noTable(imported.obstacle) : chooseTable(imported, entry)
  const table = prepareTable(stored, imported.obstacle ? { file: entry.file } : entry)
  const rowCount = table.days.length
  const shown = range(rowCount).filter((row) => row < ROWS_SHOWN.first || row >= rowCount - ROWS_SHOWN.last)
  const spellings = spellingsIn(entry, table)
  const columns = table.columns.map((column): ColumnPreview => {
    const { name, numbers, unit, unitIsCertain, currency, suspicions } = column
    const [problem = null] = columnProblems([column], entry.file)
    const returns =
      problem === null && unit !== 'level'
        ? toPercentReturns(numbers, unit, table, closedRows(column, table))
        : new Float64Array()
    const known = present(returns)
    return {
      heading: spellings.get(column) ?? name,
      unit: unitIsCertain ? unit : null,
      remark: column.derived ? 'derived' : column.excess ? 'excess' : null,
      missing: numbers.length - present(numbers).length,
      holes: holesIn(numbers).count,
      meanReturn: known.length > 0 ? mean(known) : null,
      numbers: shown.map((row) => (Number.isNaN(numbers[row]) ? null : numbers[row])),
      growth: growthSketch(returns),
      ...{ problem, currency, suspicions },
    }
  })
  const facts = tableFacts(table)
  const closing = closingPriceIn(table)
  const { compounded, warnings, problems } = compoundingOf(table, { ...entry, columns: undefined })
  return {
    titles: imported.tables.map(({ title }) => title),
    table: Math.max(0, imported.tables.indexOf(stored)),
    facts: { ...facts, warnings: [...facts.warnings, ...warnings] },
    compounded,
    sheets: imported.sheets,
    problems: [...table.problems, ...problems],
    dates: shown.map((row) => formatDay(table.days[row], table)),
    skipAfter: shown.length < rowCount ? ROWS_SHOWN.first : null,
    columns,
    suggestedColumns: closing === undefined ? null : { [closing]: withoutExtension(entry.file) },
  }
}

export const previewTask = defineTask(
  'data.preview',
  ({ entry, imported }: { entry: DataEntry; imported: ImportedFile }) => previewOf(entry, imported),
)

const noTable = (obstacle: Problem): Table => ({
  title: '',
  days: new Int32Array(),
  precision: 'day',
  frequency: 'undated',
  placement: {},
  columns: [],
  warnings: [],
  problems: [obstacle],
})

function compoundingOf(
  table: PreparedTable,
  entry: DataEntry,
): Pick<Preview, 'compounded' | 'problems'> & { warnings: string[] } {
  const none = { compounded: null, warnings: [], problems: [] }
  if (!entry.frequency || entry.frequency === table.frequency || table.problems.length > 0) return none
  try {
    const coarse = tableInUse(table, entry)
    return { ...none, compounded: spanOf(coarse), warnings: coarse.warnings.slice(table.warnings.length) }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return { ...none, problems: [{ message: error.message, setting: 'frequency' }] }
  }
}

/** The name by which the entry picks each column. A pick that matches no column is ignored here. */
function spellingsIn(entry: DataEntry, { columns }: Table): Map<Column, string> {
  const known = new Set(columns.flatMap(({ name, alias, formerName }) => [name, alias, formerName]))
  const find = columnFinder(columns, entry)
  const picks = Object.keys(entry.columns ?? {}).filter((heading) => known.has(heading))
  return new Map(picks.map((heading) => [find(heading, 'columns'), heading]))
}
