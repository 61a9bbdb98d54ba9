import type { Source } from '../../data/source'
import { cautionsOf, verdictsOf } from '../../document/model'
import { PAPER } from '../../document/palette'
import { sum } from '../../numeric'
import { baseNameOf, formatCount, withoutExtension } from '../../text'
import type { Report } from '../model'
import type { Rasterise } from '../raster'
import { addNotes, addVerdict, documentSheet, REPORT_COLUMNS } from './documentSheet'
import { seriesSheet } from './seriesSheet'
import { Sheet, STYLES } from './sheet'
import { xlsxFile } from './xlsxFile'

const PROVENANCE_COLUMNS = [26, 74, 26, 14, 26, 12]
const MOST_SUMMARY_ROWS = 20
/** More returns than this are left out, since the Excel library builds every cell in memory. */
const MOST_RETURNS = 300_000

export function writeExcel(
  report: Report,
  sources: readonly Source[],
  rasterise: Rasterise,
): Promise<Uint8Array> {
  const provenance = documentSheet(
    'Data',
    report.data ?? { title: 'Data', subtitle: '', blocks: [] },
    rasterise,
    PROVENANCE_COLUMNS,
  )
  const returns = sum(sources.map(({ series, timeline }) => series.length * timeline.days.length))
  if (returns > MOST_RETURNS) {
    const remark = `The returns themselves are left out, since they are more than ${formatCount(MOST_RETURNS)} numbers.`
    provenance.addText(remark, STYLES.muted)
  }
  return xlsxFile([
    summarySheet(report),
    ...[...report.briefings, ...report.appendices].map((document) =>
      documentSheet(document.title, document, rasterise),
    ),
    provenance,
    ...(returns > MOST_RETURNS ? [] : sources.map(returnsSheet)),
  ])
}

function summarySheet({ title, subtitle, briefings: analyses }: Report): Sheet {
  const sheet = new Sheet('Summary', REPORT_COLUMNS)
  sheet.addText(title, STYLES.title)
  sheet.addText(subtitle, STYLES.muted)
  analyses.forEach((document, index) => {
    sheet.add()
    sheet.addText(`${index + 1}. ${document.title}`, { ...STYLES.heading, colour: PAPER.accent })
    sheet.addText(document.subtitle, STYLES.muted)
    for (const verdict of verdictsOf(document)) addVerdict(sheet, verdict)
    addNotes(sheet, cautionsOf(document))
    for (const block of document.blocks) {
      if (block.type === 'table' && block.isKey && block.rows.length <= MOST_SUMMARY_ROWS)
        sheet.addTable(block)
    }
  })
  return sheet
}

function returnsSheet(source: Source, index: number): Sheet {
  const file = baseNameOf(source.file)
  const series = source.series.filter(({ problem }) => problem === undefined)
  const levels = series.some(({ unit }) => unit === 'level') ? ' Plain numbers are as in the file.' : ''
  const remark = `Returns in percent, as read from ${file}, before any joining or subtracting.${levels}`
  return seriesSheet(`Returns ${index + 1} ${withoutExtension(file)}`, remark, { ...source, series })
}
