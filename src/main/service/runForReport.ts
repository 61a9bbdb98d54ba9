import { documentFor, messageFor } from '@core/analyses/optionNames'
import { analysisSchema } from '@core/analyses/registry'
import { labelled } from '@core/document/labels'
import { CancelledError, settle } from '@core/errors'
import { failedDocument, isInReport, type Reported } from '@core/report/buildReport'
import { parseSettings } from '@core/schema'
import type { Control } from './contract'
import { resolved, type Work } from './work'
import type { Workbench } from './workbench'

/**
 * Gathers the documents for the app's report, running each chosen analysis that has no result yet.
 * An analysis that fails, or that would take too long, keeps its place, with the reason.
 */
export async function runForReport(
  workbench: Workbench,
  { data, mixes, removed, analyses }: Work,
  { signal, onProgress, mostSeconds }: Control,
): Promise<Reported[]> {
  const all = analyses.map(resolved)
  const sound = all.flatMap((options) => options ?? [])
  const chosen = [...analyses.entries()].filter(([, analysis]) => isInReport(analysis))
  const reported: Reported[] = []
  for (const [index, analysis] of chosen) {
    const control = {
      signal,
      mostSeconds,
      onProgress: (share: number) => onProgress?.((reported.length + share) / chosen.length),
    }
    const outcome = await settle(() => {
      const options = all[index] ?? parseSettings(analysisSchema, analysis, 'The analysis')
      return workbench.run(data, options, control, sound, { mixes, removed })
    })
    if (signal?.aborted) throw new CancelledError()
    const subject = { data, mixes, removed, analysis }
    const document =
      'value' in outcome
        ? documentFor('app', subject, outcome.value.document)
        : failedDocument(index + 1, {
            ...outcome.failure,
            message: messageFor('app', subject, outcome.failure.message),
          })
    reported.push({
      options: all[index] ?? analysis,
      document: labelled(document, analysis),
      result: 'value' in outcome ? outcome.value.result : undefined,
    })
  }
  return reported
}
