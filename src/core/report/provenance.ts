import type { AnalysisResult } from '../analyses/registry'
import type { Source } from '../data/source'
import { cell, type Block, type Document, type TableBlock } from '../document/model'
import { formatSpan } from '../import/model/calendar'
import { DATE_ORDER_WORDS, NO_COLUMN, UNIT_WORDS } from '../import/model/table'
import { listOf } from '../text'

/** The last part of a full report. A result is undefined if its analysis failed, and `unread` explains files that were not read. */
export function dataAppendix(
  sources: readonly Source[],
  results: readonly (AnalysisResult | undefined)[],
  unread: string[],
): Document {
  const files =
    sources.length > 0 || unread.length === 0
      ? provenance(sources)
      : { title: 'Data', subtitle: '', blocks: [] }
  const notes: Block[] = unread.length > 0 ? [{ type: 'notes', notes: unread }] : []
  return { ...files, blocks: [...notes, ...files.blocks, ...rowsUsed(results)] }
}

function rowsUsed(results: readonly (AnalysisResult | undefined)[]): TableBlock[] {
  const rows = results.flatMap((result, index) => {
    if (!result) return []
    const sample = result.kind === 'simulation' ? result.population : result
    const { observations } = sample ?? result
    const dropped = sample?.dropped ?? { rows: 0, series: [] }
    const isDrawn =
      result.kind === 'simulation' || ('resampling' in result && result.resampling.method !== 'subsample')
    return [
      [
        `Analysis ${index + 1}`,
        sample ? `${sample.from} to ${sample.to}` : 'Simulated',
        cell(observations, 'count'),
        cell(dropped.rows, 'count'),
        listOf(dropped.series, 8) || 'None',
        isDrawn ? String(result.seed) : '–',
      ],
    ]
  })
  if (rows.length === 0) return []
  const columns = ['Analysis', 'Period', 'Rows used', 'Rows dropped', 'Series dropped', 'Seed']
  const note =
    'Rows and series are dropped for missing values. The method of each analysis states its other settings.'
  return [{ type: 'table', title: 'What each analysis used', columns, rows, note }]
}

/** Describes how a file was read, in enough detail to find the numbers in it again. */
function readingOf({ settings, compoundedFrom, timeline }: Source): string[] {
  const { range, dateColumn, dateOrder, yearLabel, decimalMark, encoding, repeatedDates } = settings
  return [
    range && `cells ${range}`,
    dateColumn && dateColumn !== NO_COLUMN && `dates in column ${dateColumn}`,
    dateOrder && DATE_ORDER_WORDS[dateOrder],
    yearLabel && `financial years named by their ${yearLabel}`,
    decimalMark && `decimal ${decimalMark}`,
    encoding,
    repeatedDates && `the ${repeatedDates} of repeated dates`,
    compoundedFrom && `compounded from ${compoundedFrom} to ${timeline.frequency}`,
  ].flatMap((part) => part || [])
}

function correctionsTable(sources: readonly Source[]): TableBlock[] {
  const rows = sources.flatMap(({ file, series }) =>
    [...new Set(series.flatMap(({ corrections = [] }) => corrections))].map((words) => [file, words]),
  )
  const note = 'The user made them in the data check. The files themselves are unchanged.'
  return rows.length > 0
    ? [{ type: 'table', title: 'Corrections', columns: ['File', 'Correction'], rows, note }]
    : []
}

function provenance(sources: readonly Source[]): Document {
  const unitsOf = ({ series }: Source): string => {
    const units = [...new Set(series.map(({ unit }) => unit))]
    const excess = series.filter((one) => one.excess).map(({ name }) => name)
    const marked = excess.length > 0 ? `; excess returns: ${listOf(excess)}` : ''
    if (units.length === 1) return UNIT_WORDS[units[0]] + marked
    const namesIn = (wanted: string): string[] =>
      series.filter(({ unit }) => unit === wanted).map(({ name }) => name)
    return units.map((unit) => `${UNIT_WORDS[unit]}: ${listOf(namesIn(unit))}`).join('; ') + marked
  }
  if (sources.length === 0)
    return { title: 'Data', subtitle: 'No file was read: all the data are simulated', blocks: [] }
  return {
    title: 'Data',
    subtitle: 'The files behind this report, as they were read',
    blocks: [
      {
        type: 'table',
        title: 'Tables',
        columns: ['File', 'Table', 'Dates', 'Rows', 'Read as'],
        rows: sources.map((source) => [
          source.file,
          [source.table, ...readingOf(source)].join('; '),
          formatSpan(source.timeline),
          cell(source.timeline.days.length, 'count'),
          unitsOf(source),
        ]),
      },
      ...correctionsTable(sources),
      {
        type: 'table',
        title: 'Fingerprints',
        columns: ['File', 'SHA-256'],
        rows: [...new Map(sources.map(({ file, sha256 }) => [file + sha256, [file, sha256]])).values()],
        note: 'A file with the same fingerprint holds the same data, byte for byte.',
      },
    ],
  }
}
