import { lastDayOf, type Timeline } from '../../import/model/calendar'
import { isReturn, type Column, type Table } from '../../import/model/table'
import { indicesWhere, picked, range } from '../../numeric'
import { parseBound } from '../period'
import { fromPercentReturns, toPercentReturns } from '../returns'
import { ROW_NUMBER, type Correction } from './schema'
import { correctionInWords } from './words'

/**
 * Matches exact days even in a monthly table, so a fix for a partial month misses the full month after a
 * refresh.
 */
function rowsBetween(timeline: Timeline, from: string, to: string): Int32Array {
  const { days, frequency } = timeline
  const dayOf = (text: string, edge: 'first' | 'last'): number => {
    if (frequency === 'undated') return Number(ROW_NUMBER.exec(text)?.[1]) - 1
    const bound = parseBound(text)
    return !bound ? NaN : edge === 'first' ? bound.day : lastDayOf(bound)
  }
  const [first, last] = [dayOf(from, 'first'), dayOf(to, 'last')]
  return indicesWhere(days.length, (row) => days[row] >= first && days[row] <= last)
}

function rowsNamedBy(correction: Correction, timeline: Timeline): ArrayLike<number> {
  if ('date' in correction) return rowsBetween(timeline, correction.date, correction.date)
  return 'from' in correction
    ? rowsBetween(timeline, correction.from, correction.to)
    : range(timeline.days.length)
}

export function withRows<Kept extends Table>(table: Kept, rows: readonly number[]): Kept {
  if (rows.length === table.days.length) return table
  return {
    ...table,
    days: Int32Array.from(rows, (row) => table.days[row]),
    columns: table.columns.map((one) => ({ ...one, numbers: picked(one.numbers, rows) })),
  }
}

const noEffectWarning = (correction: Correction): string =>
  `The correction that ${correctionInWords(correction)} fits no row, and does nothing. Remove it (corrections).`

/** Applies the corrections in order. One that matches no row gets a warning and is left out of `applied`. */
export function corrected(
  stored: Table,
  corrections: readonly Correction[],
  find: (table: Table, heading: string) => Column,
): { table: Table; applied: Correction[] } {
  let table = stored
  const applied: Correction[] = []
  for (const correction of corrections) {
    const before = table
    const next = withCorrection(before, correction, (heading) => find(before, heading))
    if (next) applied.push(correction)
    table = next ?? { ...before, warnings: [...before.warnings, noEffectWarning(correction)] }
  }
  return { table, applied }
}

function withCorrection(
  table: Table,
  correction: Correction,
  find: (heading: string) => Column,
): Table | undefined {
  const rows = rowsNamedBy(correction, table)
  if (rows.length === 0) return undefined
  if (correction.action === 'confirm') return table
  if (correction.action === 'leaveOut' || correction.action === 'startAt') {
    const isKept = (row: number): boolean =>
      correction.action === 'startAt' ? row >= rows[0] : row < rows[0] || row > rows[rows.length - 1]
    const kept = range(table.days.length).filter(isKept)
    return kept.length > 1 ? withRows(table, kept) : undefined
  }
  const target = find(correction.column)
  const becoming = (change: Partial<Column>): Table => ({
    ...table,
    columns: table.columns.map((one) => (one === target ? { ...one, ...change } : one)),
  })
  const { numbers } = target
  switch (correction.action) {
    case 'missing':
      return becoming({ numbers: numbers.slice().fill(NaN, rows[0], rows[rows.length - 1] + 1) })
    case 'positiveOnly':
      return becoming({ numbers: numbers.map((price) => (price > 0 ? price : NaN)) })
    case 'replace': {
      const { numbers: other, unit, unitIsCertain } = find(correction.by)
      return becoming({ numbers: other, unit, unitIsCertain, isAdjusted: true })
    }
    case 'split':
      return becoming({ numbers: splitAdjusted(target, rows[0], correction.ratio, table) })
  }
}

function splitAdjusted(
  { numbers, unit }: Column,
  row: number,
  ratio: number,
  timeline: Timeline,
): Float64Array {
  if (!isReturn(unit)) return numbers.map((price, at) => (at < row ? price / ratio : price))
  const adjusted = numbers.slice()
  const loss = toPercentReturns(numbers.subarray(row, row + 1), unit, timeline)
  adjusted.set(
    fromPercentReturns(
      loss.map((value) => (100 + value) * ratio - 100),
      unit,
    ),
    row,
  )
  return adjusted
}
