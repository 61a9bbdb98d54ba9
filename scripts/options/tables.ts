// Builds the tables of keys in docs/studies.md.
import * as z from 'zod'
import { KINDS, schemaOf } from '@core/analyses/registry'
import { rollingShape } from '@core/analyses/rolling/options'
import { dataEntrySchema } from '@core/data/entry'
import { letterheadSchema } from '@core/document/options'
import { MANUAL, type ManualPage } from '@core/manual'
import { optionsIn, type KeyedOption } from '@core/options/keys'
import { feasibleShape } from '@core/portfolio/model/options'
import { testShape } from '@core/resampling/options'
import type { PageTable } from '../pageTables'
import { defaultInWords, isRequired, meaningOf } from './description'

function rowOf(option: KeyedOption): string[] {
  const { key, label, headings, topic } = option
  const page = topic?.replace(/#.*/, '') as ManualPage | undefined
  const link = topic && page ? ` See [${MANUAL[page]}](${topic.replace(/#|$/, '.md$&')}).` : ''
  const isPosition = /\.\d$/.test(key)
  const usual = defaultInWords(option) ?? (isRequired(option) && !isPosition ? 'required' : '')
  return [
    `\`${key.replace(/\.(\d)$/, '[$1]')}\``,
    label,
    headings.at(0) ?? '',
    meaningOf(option) + link,
    usual,
  ]
}

const rowsOf = (object: z.ZodType): string[][] => optionsIn(object).map(rowOf)
const isAmong = (rows: readonly string[][]) => (row: string[]) =>
  rows.some((other) => other.join() === row.join())

const byKind = KINDS.map((kind) => rowsOf(schemaOf(kind)))
const shared = {
  'every-analysis': byKind[0].filter((row) => byKind.every((rows) => isAmong(rows)(row))),
  test: rowsOf(z.object({ ...testShape, ...rollingShape })),
  limits: rowsOf(z.object(feasibleShape)),
}
const isShared = isAmong(Object.values(shared).flat())

const ROWS = {
  data: rowsOf(dataEntrySchema),
  report: rowsOf(letterheadSchema),
  ...shared,
  ...Object.fromEntries(KINDS.map((kind, index) => [kind, byKind[index].filter((row) => !isShared(row))])),
}

export const KEY_TABLES = Object.entries(ROWS).map(([name, rows]) => ({
  name: `keys-${name}`,
  columns: ['Key', 'In the app', 'Column', 'Meaning', 'Default'],
  rows: () => rows,
})) satisfies PageTable<null>[]
