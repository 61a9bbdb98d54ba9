import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import type { Source } from '@core/data/source'
import type { ReportAssets } from '@core/report/assets'
import type { ReportFormat } from '@core/report/document/fileKinds'
import type { Report } from '@core/report/document/model'
import { writeHtmlTask, writeReportTask } from '@core/report/write'
import type { RunTask } from '@core/task'

async function readAssets(): Promise<ReportAssets> {
  const packages = createRequire(import.meta.url)
  const read = (name: string): Promise<Uint8Array> => readFile(packages.resolve(name))
  return {
    regularFont: await read('dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf'),
    boldFont: await read('dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf'),
    rasteriser: await read('@resvg/resvg-wasm/index_bg.wasm'),
  }
}

export async function writeReport(
  report: Report,
  format: ReportFormat,
  sources: Source[],
  run: RunTask,
): Promise<Uint8Array> {
  if (format === 'html') return run(writeHtmlTask, report)
  return run(writeReportTask, {
    report,
    format,
    assets: await readAssets(),
    sources: format === 'xlsx' ? sources : [],
  })
}
