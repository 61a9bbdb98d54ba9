// Each library is slow to load, so a format loads only its own.
import type { Source } from '../data/source'
import type { ReportFormat } from '../document/fileKinds'
import type { Chart } from '../document/model'
import { defineTask } from '../task'
import type { ReportAssets } from './assets'
import { composed } from './fonts/letters'
import type { Report } from './model'

export interface ReportJob {
  report: Report
  format: Exclude<ReportFormat, 'html'>
  assets: ReportAssets
  /** For Excel, which holds the returns too. */
  sources: Source[]
}

export const writeHtmlTask = defineTask('report.html', async (report: Report) => {
  const { writeHtml } = await import('./html')
  return new TextEncoder().encode(writeHtml(report))
})

export const writeReportTask = defineTask('report.write', async (job: ReportJob) => {
  const { report, format, assets, sources } = job
  const missing = assets.lettering?.missing ?? []
  const pagesOf = async (shown: Report) => (await import('./paged/layout')).layOut(shown)
  if (format === 'pdf') {
    const shown = missing.length > 0 ? withFontRemark(report, 'This PDF shows') : report
    return (await import('./paged/pdf')).writePdf(await pagesOf(shown), assets)
  }
  const draw = await (await import('./raster')).rasteriserOf(assets)
  const write = async (shown: Report, rasterise = draw) =>
    format === 'docx'
      ? (await import('./paged/word')).writeWord(await pagesOf(shown), rasterise)
      : (await import('./excel/excel')).writeExcel(shown, sources, rasterise)
  // Word and Excel set their own text, so only pictures can lack letters. Writing shows which pictures there are.
  const pictures: string[] = []
  const bytes = await write(report, (svg) => {
    if (missing.length > 0) pictures.push(composed(svg))
    return draw(svg)
  })
  if (!pictures.some((svg) => missing.some((letter) => svg.includes(letter)))) return bytes
  return write(
    withFontRemark(report, `The chart pictures in this ${format === 'docx' ? 'document' : 'workbook'} show`),
  )
})

export const drawChartTask = defineTask('report.chart', async (chart: Chart) =>
  (await import('./chartSvg')).titledSvg(chart),
)

function withFontRemark(report: Report, whatShows: string): Report {
  const remark =
    `${whatShows} boxes in place of some letters, because no usable font for them was found on the computer. ` +
    'Install a font for that language and export again, or change the names.'
  return { ...report, subtitle: `${report.subtitle}. ${remark}` }
}
