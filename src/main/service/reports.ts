import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { documentFor, messageFor } from '@core/analyses/optionNames'
import { analysisSchema, type AnalysisOptions, type AnalysisResult } from '@core/analyses/registry'
import type { Source } from '@core/data/source'
import type { ReportFormat } from '@core/document/fileKinds'
import { labelled } from '@core/document/labels'
import type { Document, Report } from '@core/document/model'
import { CancelledError, settle } from '@core/errors'
import type { ReportAssets } from '@core/report/assets'
import { failedDocument } from '@core/report/buildReport'
import { writeHtmlTask, writeReportTask } from '@core/report/write'
import { parseSettings } from '@core/schema'
import type { RunTask } from '@core/task'
import type { Control } from './contract'
import type { Finished } from './results'
import { resolved, type Work } from './work'

type RunAnalysis = (
  options: AnalysisOptions,
  control: Control,
  portfolios: AnalysisOptions[],
) => Promise<Finished>

/**
 * Gathers the documents for the app's report, running each analysis that has no result yet.
 * An analysis that fails keeps its place, with the reason.
 */
export async function runForReport(
  runAnalysis: RunAnalysis,
  { data, analyses }: Work,
  { signal, onProgress }: Control,
) {
  const all = analyses.map(resolved)
  const sound = all.flatMap((options) => options ?? [])
  const documents: Document[] = []
  const results: (AnalysisResult | undefined)[] = []
  for (const [index, analysis] of analyses.entries()) {
    const control = { signal, onProgress: (share: number) => onProgress?.((index + share) / analyses.length) }
    const outcome = await settle(() =>
      runAnalysis(all[index] ?? parseSettings(analysisSchema, analysis, 'The analysis'), control, sound),
    )
    if (signal?.aborted) throw new CancelledError()
    const subject = { data, analysis }
    const document =
      'value' in outcome
        ? documentFor('app', subject, outcome.value.document)
        : failedDocument(index + 1, {
            ...outcome.failure,
            message: messageFor('app', subject, outcome.failure.message),
          })
    documents.push(labelled(document, analysis))
    results.push('value' in outcome ? outcome.value.result : undefined)
  }
  return { documents, results }
}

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
