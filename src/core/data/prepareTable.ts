// Applies a data entry's units and corrections to a table as read, and runs the data check on it.
import { needsRowBefore, type Column, type Table } from '../import/model/table'
import { range } from '../numeric'
import { checkTable } from './checks/checkTable'
import { suspicionsOf, warningOf, type Suspicion } from './checks/suspicion'
import { unitQuestion, unitWarnings } from './checks/units'
import { columnFinder, withUnits } from './chooseTable'
import { corrected, withRows } from './corrections/apply'
import type { Correction } from './corrections/schema'
import type { DataEntry } from './entry'

interface CheckedColumn extends Column {
  suspicions: Suspicion[]
}

/** A table with all its columns, picked or not, after units, corrections and checks. */
export interface PreparedTable extends Table {
  columns: CheckedColumn[]
  /** The corrections that took effect, with each column under its own heading. */
  applied: Correction[]
}

export function prepareTable(stored: Table, entry: DataEntry): PreparedTable {
  const meant = { ...stored, columns: withUnits(stored, entry) }
  const { table, applied } = corrected(meant, entry.corrections ?? [], ({ columns }, heading) =>
    columnFinder(columns, entry)(heading, 'corrections'),
  )
  const find = columnFinder(table.columns, entry)
  const named = applied.map((one) =>
    'column' in one && one.column !== undefined
      ? { ...one, column: find(one.column, 'corrections').name }
      : one,
  )
  const suspicions = checkTable(table, named)
  const columns = table.columns.map((column) => ({
    ...column,
    warnings: [...column.warnings, ...unitWarnings(column, table)],
    suspicions: suspicions.get(column) ?? [],
  }))
  return { ...table, columns, applied: named }
}

/** A day on which a table of daily prices has no number at all is a holiday, not a gap. */
export function withoutHolidays<Kept extends Table>(table: Kept): Kept {
  const { days, columns, frequency } = table
  if (frequency !== 'daily' || !columns.some(({ unit }) => needsRowBefore(unit))) return table
  return withRows(
    table,
    range(days.length).filter((row) => columns.some(({ numbers }) => !Number.isNaN(numbers[row]))),
  )
}

/** For each column, why it is unusable, if it is. A message on prices of zero or less covers all the columns. */
export function columnProblems(columns: readonly CheckedColumn[], file: string): (string | undefined)[] {
  const impossible = (column: CheckedColumn) =>
    suspicionsOf(column, file).filter(({ kind }) => kind === 'nonPositive')
  const all = columns.flatMap(impossible)
  return columns.map((column) => {
    if (!column.unitIsCertain) return unitQuestion(column, file)
    const own = impossible(column)
    if (own.length === 0) return undefined
    return `${file}: ${warningOf([...own, ...all.filter(({ series }) => series !== column.name)], 8)}`
  })
}
