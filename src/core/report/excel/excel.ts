import type { Source } from '../../data/source'
import type { Document } from '../../document/model'
import { sum } from '../../numeric'
import { PRODUCT } from '../../product'
import { baseNameOf, formatCount, withoutExtension } from '../../text'
import type { Report } from '../model'
import type { Rasterise } from '../raster'
import { ChartCells } from './chartCells'
import { DataSheets } from './dataSheets'
import { addDocument, addFootnote, addLetterhead, pageSheet, type Book } from './documentSheet'
import { seriesSheet } from './seriesSheet'
import { NOT_PRINTED, STYLES, type Sheet } from './sheet'
import { sheetNamer } from './sheetNames'
import { xlsxFile } from './xlsxFile'

/** More returns than this are left out, since the workbook is built in memory. */
const MOST_RETURNS = 1_000_000

export function writeExcel(
  report: Report,
  sources: readonly Source[],
  rasterise: Rasterise,
): Promise<Uint8Array> {
  const { summary, briefings, appendices, data } = report
  const nameFor = sheetNamer()
  // These are named first, so that no title can take their names.
  const [summaryName, dataName, chartsName] = ['Summary', 'Data', 'Chart data'].map(nameFor)
  const book: Book = { nameFor, rasterise, chartCells: new ChartCells(chartsName), tableSheets: [] }
  const dataSheets = new DataSheets(nameFor)
  const sheets: Sheet[] = []
  const addPage = (name: string, documents: readonly Document[], pages = 0): Sheet => {
    const sheet = pageSheet(name, documents)
    sheet.pages = pages
    if (sheets.length === 0) addLetterhead(sheet, report)
    documents.forEach((document, index) => {
      if (index > 0) sheet.addSpace(12)
      addDocument(sheet, document, book)
    })
    sheets.push(sheet)
    return sheet
  }

  if (summary.length > 0) addPage(summaryName, summary)
  for (const briefing of briefings) {
    const page = addPage(nameFor(briefing.title), [briefing], briefing.pages)
    dataSheets.add(page, briefing)
    addFootnote(page, briefing.footnote)
  }
  for (const appendix of appendices) dataSheets.add(addPage(nameFor(appendix.title), [appendix]), appendix)
  sheets.push(...book.tableSheets.splice(0))
  if (data) {
    const sheet = addPage(dataName, [data])
    sheets.push(...book.tableSheets)
    const returns = sum(sources.map(({ series, timeline }) => series.length * timeline.days.length))
    const remark = `The returns themselves are left out, since they are more than ${formatCount(MOST_RETURNS)} numbers.`
    if (returns > MOST_RETURNS) sheet.addText(remark, STYLES.muted)
    else sheets.push(...sources.map((source, index) => returnsSheet(source, index, nameFor)))
  }
  // These follow the returns, since an import of this workbook takes its first dated table.
  sheets.push(...dataSheets.sheets)
  if (!book.chartCells.isEmpty) sheets.push(book.chartCells.sheet)
  return xlsxFile(sheets, `${report.title} · ${PRODUCT.name} ${PRODUCT.version}`)
}

function returnsSheet(source: Source, index: number, nameFor: Book['nameFor']): Sheet {
  const file = baseNameOf(source.file)
  const series = source.series.filter(({ problem }) => problem === undefined)
  const levels = series.some(({ unit }) => unit === 'level') ? ' Plain numbers are as in the file.' : ''
  const remark = `Returns in percent, as read from ${file}, before any joining or subtracting.${levels} ${NOT_PRINTED}`
  const sheet = seriesSheet(nameFor(`Returns ${index + 1} ${withoutExtension(file)}`), remark, {
    ...source,
    series,
  })
  sheet.isPrinted = false
  return sheet
}
