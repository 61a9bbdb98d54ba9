// Each library is slow to load, so a format loads only its own.
import type { Source } from '../data/source'
import type { ReportFormat } from '../document/fileKinds'
import type { Chart } from '../document/model'
import { defineTask } from '../task'
import type { Lettering, ReportAssets } from './assets'
import { lettersOf, unusualWordsIn } from './fonts/letters'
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
  const { lettering } = job.assets
  try {
    return await write(job)
  } catch (error) {
    if (!lettering?.families.length) throw error
    // A damaged font may pass its trial and still fail here.
    return write({ ...job, assets: { ...job.assets, lettering: withoutSystemFonts(lettering) } })
  }
})

export const drawChartTask = defineTask('report.chart', async (chart: Chart) =>
  (await import('./chartSvg')).titledSvg(chart),
)

const MISSING_LETTERS =
  'Boxes stand for letters that no usable font on the computer had. Install a font for them and export again.'

async function write({ report, format, assets, sources }: ReportJob): Promise<Uint8Array> {
  const missing = assets.lettering?.missing ?? []
  const lacksLetters = (drawn: unknown): boolean =>
    missing.length > 0 &&
    unusualWordsIn(drawn).some((word) => missing.some((letter) => word.includes(letter)))
  const rasteriser = async () => (await import('./raster')).rasteriserOf(assets)

  // Word and Excel set their own text, so only their pictures can lack letters.
  if (format === 'xlsx') {
    const [{ writeExcel }, rasterise] = [await import('./excel/excel'), await rasteriser()]
    const pictures: string[] = []
    const bytes = await writeExcel(report, sources, (svg) => {
      if (missing.length > 0) pictures.push(svg)
      return rasterise(svg)
    })
    if (!lacksLetters(pictures)) return bytes
    return writeExcel({ ...report, subtitle: `${report.subtitle}. ${MISSING_LETTERS}` }, sources, rasterise)
  }
  const pages = (await import('./paged/layout')).layOut(report)
  const figures = pages.elements.flatMap((element) => (element.type === 'figures' ? element.figures : []))
  // In the footer the remark takes no room from a briefing, which has been fitted to its page already.
  const shown = lacksLetters(format === 'pdf' ? pages : figures.map(({ svg }) => svg))
    ? { ...pages, footer: [MISSING_LETTERS, pages.footer].join(format === 'pdf' ? '\n' : ' ') }
    : pages
  return format === 'pdf'
    ? (await import('./paged/pdf')).writePdf(shown, assets)
    : (await import('./paged/word')).writeWord(shown, await rasteriser())
}

const withoutSystemFonts = ({ families, missing, ...rest }: Lettering): Lettering => ({
  ...rest,
  families: [],
  missing: [...missing, ...families.flatMap(({ words }) => words.flatMap(lettersOf))],
})
