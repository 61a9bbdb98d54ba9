import { documentFor } from '@core/analyses/optionNames'
import type { ReportFormat } from '@core/document/fileKinds'
import { today } from '@core/document/options'
import { isRefusal, withoutRefusals } from '@core/errors'
import { buildReport, type Reported } from '@core/report/buildReport'
import { writeHtmlTask, writeReportTask } from '@core/report/write'
import type { Control } from './contract'
import { assetsFor } from './reportAssets'
import { runForReport } from './runForReport'
import type { Work } from './work'
import type { Workbench } from './workbench'

export interface ReportKind {
  format: ReportFormat
  brief: boolean
}

/** A report's readers do not know the keys of a study file, so its warnings name each setting as the app does. */
const inPlainWords = ({ data }: Work, reported: readonly Reported[]): Reported[] =>
  reported.map((one) => ({
    ...one,
    document: documentFor('app', { data, analysis: one.options }, one.document),
  }))

export async function writeReport(
  workbench: Workbench,
  work: Work,
  reported: readonly Reported[],
  { format, brief }: ReportKind,
  signal?: AbortSignal,
): Promise<Uint8Array> {
  const run = workbench.runner(signal)
  const outcomes = await workbench.sourcesOrRefusals(work.data, run)
  const sources = withoutRefusals(outcomes)
  const unread = outcomes.filter(isRefusal).map(({ refusal }) => refusal)
  const letterhead = { ...work.report, date: work.report?.date ?? today() }
  const report = buildReport(inPlainWords(work, reported), { sources, unread, letterhead, brief })
  if (format === 'html') return run(writeHtmlTask, report)
  const names = sources.flatMap(({ series }) => series.map(({ name }) => name))
  return run(writeReportTask, {
    report,
    format,
    assets: await assetsFor(report, run, [names, letterhead, reported.map(({ options }) => options)]),
    sources: format === 'xlsx' && !brief ? sources : [],
  })
}

/** The report on the work as it stands in the app. */
export async function reportOn(
  workbench: Workbench,
  work: Work,
  kind: ReportKind = { format: 'html', brief: false },
  control: Control = {},
): Promise<Uint8Array> {
  return writeReport(workbench, work, await runForReport(workbench, work, control), kind, control.signal)
}
