import type { Source } from '../data/source'
import { explainFailure, type Failure } from '../errors'
import { formatSpan } from '../import/calendar'
import { NO_COLUMN, UNIT_WORDS } from '../import/table'
import { PRODUCT } from '../product'
import { countOf, listOf } from '../text'
import { cell, type Document, type Report } from './document/model'

export function buildReport(analyses: Document[], sources: readonly Source[]): Report {
  return {
    title: 'Stochastic dominance report',
    subtitle: `${countOf(analyses.length, 'analysis', 'analyses')} of ${listOf(
      sources.map(({ file }) => file),
      3,
    )} · ${PRODUCT.name} ${PRODUCT.version}`,
    analyses,
    appendix: provenance(sources),
  }
}

/** Keeps an analysis that could not run in its place, so that the report does not silently lack one. */
export function failedDocument(number: number, failure: Failure): Document {
  const sentence = 'This analysis did not run.'
  return {
    title: `Analysis ${number}`,
    subtitle: '',
    blocks: [{ type: 'verdict', tone: 'caution', sentence, detail: explainFailure(failure) }],
  }
}

/** Enough to find the numbers in the file again. */
function readingOf({ settings, compoundedFrom, timeline }: Source): string[] {
  const { range, dateColumn, dateOrder, decimalMark, encoding, repeatedDates } = settings
  return [
    range && `cells ${range}`,
    dateColumn && dateColumn !== NO_COLUMN && `dates in column ${dateColumn}`,
    dateOrder && (dateOrder === 'dmy' ? 'day first' : 'month first'),
    decimalMark && `decimal ${decimalMark}`,
    encoding,
    repeatedDates && `the ${repeatedDates} of repeated dates`,
    compoundedFrom && `compounded from ${compoundedFrom} to ${timeline.frequency}`,
  ].flatMap((part) => part || [])
}

function provenance(sources: readonly Source[]): Document {
  const unitsOf = ({ series }: Source): string => {
    const units = [...new Set(series.map(({ unit }) => unit))]
    if (units.length === 1) return UNIT_WORDS[units[0]]
    const namesIn = (wanted: string): string[] =>
      series.filter(({ unit }) => unit === wanted).map(({ name }) => name)
    return units.map((unit) => `${UNIT_WORDS[unit]}: ${listOf(namesIn(unit))}`).join('; ')
  }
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
      {
        type: 'table',
        title: 'Fingerprints',
        columns: ['File', 'SHA-256'],
        rows: sources.map(({ file, sha256 }) => [file, sha256]),
        note: 'A file with the same fingerprint holds the same data, byte for byte.',
      },
    ],
  }
}
