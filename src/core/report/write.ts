// Each library is slow to load, so a format loads only its own.
import type { Source } from '../data/source'
import type { ReportFormat } from '../document/fileKinds'
import type { Chart } from '../document/model'
import { defineTask } from '../task'
import { isBeyondTheFont, type ReportAssets } from './assets'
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
  const { format, assets, sources } = job
  const report = withFontRemark(job)
  const pages = async () => (await import('./paged/layout')).layOut(report)
  if (format === 'pdf') return (await import('./paged/pdf')).writePdf(await pages(), assets)
  const rasterise = await (await import('./raster')).rasteriserOf(assets)
  if (format === 'docx') return (await import('./paged/word')).writeWord(await pages(), rasterise)
  return (await import('./excel/excel')).writeExcel(report, sources, rasterise)
})

export const drawChartTask = defineTask('report.chart', async (chart: Chart) =>
  (await import('./chartSvg')).titledSvg(chart),
)

function withFontRemark({ report, format }: ReportJob): Report {
  if (!isBeyondTheFont(JSON.stringify(report))) return report
  const remark = `Some names are in a script that ${format === 'pdf' ? 'this PDF' : 'the charts'} cannot show. The report as a web page shows them.`
  return { ...report, subtitle: `${report.subtitle}. ${remark}` }
}
