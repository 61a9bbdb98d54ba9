import * as z from 'zod'
import { dataEntrySchema, readSettingsOf, type DataEntry } from '../../core/data/entry'
import { toSource, type Source } from '../../core/data/source'
import { InputError } from '../../core/errors'
import { undatedTimeline } from '../../core/import/model/calendar'
import { UNITS, type Table, type Unit } from '../../core/import/model/table'
import { readFile } from '../../core/import/readFile'
import { parseSettings } from '../../core/schema'
import { countOf, quote } from '../../core/text'
import { readBytes } from '../service/disk'
import { checkedHash, sha256Of } from '../service/hash'

/** Reads a study's data entry: from `content` if that is given, else from the disk. */
export async function readSource(given: DataEntry, content?: Uint8Array | string): Promise<Source> {
  const entry = parseSettings(dataEntrySchema, given, 'The data entry')
  const bytes =
    typeof content === 'string'
      ? new TextEncoder().encode(content)
      : (content ?? (await readBytes(entry.file)))
  const sha256 = checkedHash(entry, sha256Of(bytes))
  return toSource(entry, await readFile({ name: entry.file, bytes, ...readSettingsOf(entry) }), sha256)
}

function numbersOf(name: string, values: ArrayLike<number | null>, rows: number): Float64Array {
  if (values.length !== rows) {
    throw new InputError(
      `${quote(name)} has ${countOf(values.length, 'value')}, and the first series has ${rows}. Fill its gaps with null.`,
    )
  }
  return Float64Array.from(values, (value, row) => {
    if (value === null || Number.isNaN(value) || Number.isFinite(value)) return value ?? NaN
    throw new InputError(`Value ${row + 1} of ${quote(name)} is not a finite number. Give a number, or null.`)
  })
}

/**
 * Makes a source from undated series, given by name with the oldest value first and null or NaN where one is missing.
 * The unit is taken as given.
 */
export function sourceFrom(series: Record<string, ArrayLike<number | null>>, unit: Unit): Source {
  parseSettings(z.enum(UNITS), unit, 'The unit')
  const rows = Object.values(series).at(0)?.length
  if (!rows) throw new InputError('There are no values. Give a list of numbers for each name.')
  const table: Table = {
    title: '',
    ...undatedTimeline(rows),
    placement: {},
    columns: Object.entries(series).map(([name, values]) => ({
      name,
      numbers: numbersOf(name, values, rows),
      unit,
      unitIsCertain: true,
      excess: false,
      derived: false,
      warnings: [],
    })),
    warnings: [],
    problems: [],
  }
  return toSource({ file: 'the given series' }, { tables: [table], defaultTable: 0, sheets: [] }, '')
}
