import { InputError } from '../errors'
import { formatDay } from '../import/calendar'
import { spanOf, tableFacts, type Span, type TableFacts } from '../import/inspection'
import type { ImportedFile, Problem, SheetView, Table, Unit } from '../import/table'
import { holesIn } from '../import/spacing'
import { mean, present, range } from '../numeric'
import { defineTask } from '../task'
import { withoutExtension } from '../text'
import { chooseColumns, chooseTable } from './chooseTable'
import type { DataEntry } from './options'
import { toPercentReturns } from './returns'
import { columnProblem, tableInUse } from './source'

const ROWS_SHOWN = { first: 6, last: 3 }

export interface ColumnPreview {
  heading: string
  /** Null until the user has said which it is. */
  unit: Unit | null
  remark: 'excess' | 'derived' | null
  missing: number
  holes: number
  /** In percent, under the chosen unit, which makes a wrong unit plain to see. */
  meanReturn: number | null
  numbers: (number | null)[]
  problem: string | null
}

/** A table as it is read under an entry's settings, with all its columns, picked or not. */
export interface Preview {
  titles: string[]
  table: number
  facts: Omit<TableFacts, 'series'>
  /** Its frequency and dates once it is compounded, if it is. */
  compounded: Span | null
  sheets: SheetView[]
  problems: Problem[]
  dates: string[]
  /** How many of the shown rows come before those left out; null if none is. */
  skipAfter: number | null
  columns: ColumnPreview[]
  /** The picks that most users want, where that is not simply every column. */
  suggestedColumns: Record<string, string> | null
}

export function previewOf(entry: DataEntry, imported: ImportedFile): Preview {
  const table = imported.obstacle ? noTable(imported.obstacle) : chooseTable(imported, entry)
  const whole = { ...entry, columns: undefined, values: imported.obstacle ? undefined : entry.values }
  const rowCount = table.days.length
  const shown = range(rowCount).filter((row) => row < ROWS_SHOWN.first || row >= rowCount - ROWS_SHOWN.last)
  const columns = chooseColumns(table, whole).map((column): ColumnPreview => {
    const { name, numbers, unit, unitIsCertain } = column
    const problem = columnProblem(column, table, entry.file) ?? null
    const returns = present(toPercentReturns(numbers, unit, table))
    return {
      heading: name,
      unit: unitIsCertain ? unit : null,
      remark: column.derived ? 'derived' : column.excess ? 'excess' : null,
      missing: numbers.length - present(numbers).length,
      holes: holesIn(numbers).count,
      meanReturn: problem === null && unit !== 'level' && returns.length > 0 ? mean(returns) : null,
      numbers: shown.map((row) => (Number.isNaN(numbers[row]) ? null : numbers[row])),
      problem,
    }
  })
  const facts = tableFacts(table)
  const { compounded, warnings, problems } = compoundingOf(table, whole)
  return {
    titles: imported.tables.map(({ title }) => title),
    table: Math.max(0, imported.tables.indexOf(table)),
    facts: { ...facts, warnings: [...facts.warnings, ...warnings] },
    compounded,
    sheets: imported.sheets,
    problems: [...table.problems, ...problems],
    dates: shown.map((row) => formatDay(table.days[row], table)),
    skipAfter: shown.length < rowCount ? ROWS_SHOWN.first : null,
    columns,
    suggestedColumns: closingPrice(table, entry.file),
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
  table: Table,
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

/** A file of one security's quotes stands for its closing price, adjusted for dividends where it has that. */
function closingPrice({ columns }: Table, file: string): Record<string, string> | null {
  const find = (pattern: RegExp): string | undefined => columns.find(({ name }) => pattern.test(name))?.name
  const closing = find(/^adj(\.|usted)?[ _]?close$/i) ?? find(/^(close|price|last)\b/i)
  return closing && find(/^high$/i) && find(/^low$/i) ? { [closing]: withoutExtension(file) } : null
}
