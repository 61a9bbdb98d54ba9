import { MOST_NAMED } from '@core/data/checks/suspicion'
import { dataEntrySchema } from '@core/data/entry'
import type { Inspection, SeriesFacts } from '@core/data/inspection'
import { formatCell } from '@core/document/format'
import { cell } from '@core/document/model'
import type { ReadSettings } from '@core/import/model/table'
import { parseSettings } from '@core/schema'
import { countOf, listOf } from '@core/text'
import { readBytes } from '../service/disk'
import type { Workbench } from '../service/workbench'
import { correctionsHint } from './correctionsHint'
import { withProgressLine } from './progressLine'

export interface InspectFlags extends ReadSettings {
  json?: boolean
}

export async function inspectFile(
  workbench: Workbench,
  path: string,
  { json, ...settings }: InspectFlags,
): Promise<void> {
  const file = workbench.files.add(path, await readBytes(path))
  const entry = parseSettings(dataEntrySchema, { file, ...settings }, 'The command')
  const inspection = await withProgressLine(path, () => workbench.inspect(entry), 'Reading')
  const texts = inspection.tables.map((table, index) =>
    tableText(table, index, index === inspection.defaultTable),
  )
  console.log(json ? JSON.stringify(inspection, null, 2) : texts.join('\n\n'))
}

function tableText(table: Inspection['tables'][number], index: number, isDefault: boolean): string {
  const span = table.firstDate === null ? '' : `, ${table.firstDate} to ${table.lastDate}`
  const width = Math.max(...table.series.map(({ name }) => name.length))
  const lines = [
    `${countOf(table.rows, 'row')}, ${table.frequency}${span}, in cells ${table.placement.range}`,
    ...table.series.map((series) => seriesText(series, width)),
    ...(table.derived.length > 0 ? [`Also offered: ${listOf(table.derived)}`] : []),
    ...table.problems.map((problem) => `Cannot be used yet: ${problem}`),
    ...table.checks.flatMap(({ warning, corrections }) => [
      `Data check: ${warning}`,
      ...(corrections.length > 0 && corrections.length <= MOST_NAMED
        ? [`  To correct it, ${correctionsHint(corrections)}`]
        : []),
    ]),
    ...table.warnings.map((warning) => `Warning: ${warning}`),
  ]
  return [`Table ${index}${isDefault ? ' (default)' : ''}: ${table.title}`, ...lines].join('\n  ')
}

function seriesText(
  { name, values, valuesAreCertain, excess, missing, holes, mean }: SeriesFacts,
  width: number,
): string {
  const remarks = [
    missing > 0 && `${missing} missing${holes > 0 ? ` (${holes} inside)` : ''}`,
    excess && 'excess return',
    !valuesAreCertain && 'unit unclear: set values',
  ]
  const meanText = formatCell(cell(mean, 'statistic')).padStart(11)
  return `${name.padEnd(width)}  ${values.padEnd(7)}  mean ${meanText}  ${remarks.filter(Boolean).join(', ')}`.trimEnd()
}
