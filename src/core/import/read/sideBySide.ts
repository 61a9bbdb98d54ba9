import { Findings } from '../model/findings'
import { checkCellCount } from '../model/limits'
import { unionOfPeriods } from '../values/timeline'
import type { NumberColumn } from './columns'
import type { Reading } from './reading'

const FIELD_NAME = /px_|price|close|last|volume|open|index|return|nav/i

/**
 * Joins side-by-side tables of one frequency if they have the same dates, a single column each, or the same
 * price fields. Others stay apart.
 */
export function joinSideBySide(readings: readonly Reading[]): Reading[] {
  const groups: Reading[][] = []
  for (const reading of readings) {
    const group = groups.find(([first]) => belongTogether(first, reading))
    if (group) group.push(reading)
    else groups.push([reading])
  }
  return groups.map((group) => (group.length === 1 ? group[0] : joined(group)))
}

function belongTogether(one: Reading, other: Reading): boolean {
  if (one.frequency !== other.frequency || one.quantity !== undefined || other.quantity !== undefined)
    return false
  if (one.rowSpan[1] < other.rowSpan[0] || other.rowSpan[1] < one.rowSpan[0]) return false
  const fields = ({ columns }: Reading): string => columns.map(({ name }) => name).join('\n')
  return (
    (one.columns.length === 1 && other.columns.length === 1) ||
    (fields(one) === fields(other) && one.columns.some(({ name }) => FIELD_NAME.test(name))) ||
    (one.days.length === other.days.length && one.days.every((day, row) => day === other.days[row]))
  )
}

function joined(parts: readonly Reading[]): Reading {
  const [first] = parts
  const { days, rowOf } = unionOfPeriods(
    parts.map((part) => part.days),
    first.frequency,
  )
  checkCellCount(days.length * parts.flatMap(({ columns }) => columns).length)
  const partNames = needPartNames(parts) ? partNamesOf(parts) : undefined
  const findings = new Findings()
  const columns = parts.flatMap((part, index) => {
    findings.include(part.findings)
    return part.columns.map((column): NumberColumn => {
      const numbers = new Float64Array(days.length).fill(NaN)
      part.days.forEach((day, row) => (numbers[rowOf(day)] = column.numbers[row]))
      const partName = partNames?.[index]
      const name =
        partName === undefined
          ? column.name
          : part.columns.length === 1
            ? partName
            : `${partName} ${column.name}`
      return { ...column, name, numbers }
    })
  })
  const precision = (parts.find((part) => part.precision !== 'day') ?? first).precision
  return {
    ...first,
    title: partNames?.includes(first.title) ? '' : first.title,
    days,
    precision,
    columns,
    findings,
  }
}

function needPartNames(parts: readonly Reading[]): boolean {
  const columns = parts.flatMap((part) => part.columns)
  return (
    columns.some(({ headings }) => headings === '') ||
    new Set(columns.map(({ name }) => name)).size < columns.length
  )
}

/** Names each part, usually by its security, from the highest caption row that tells the parts apart. */
function partNamesOf(parts: readonly Reading[]): string[] | undefined {
  const isShared = (word: string): boolean =>
    parts.every(({ captions }) => captions.some((words) => words.includes(word)))
  const shared = new Set(parts[0].captions.flat().filter(isShared))
  const own = (words: readonly string[] = []): string => words.filter((word) => !shared.has(word)).join(' ')
  const tellsApart = (names: readonly string[]): boolean =>
    !names.includes('') && new Set(names).size > names.length / 2
  const byRow = parts[0].captions.map((_, row) => parts.map(({ captions }) => own(captions[row])))
  const nearest = parts.map(({ captions }) => captions.map(own).findLast((name) => name !== '') ?? '')
  return [...byRow, nearest].find(tellsApart)
}
