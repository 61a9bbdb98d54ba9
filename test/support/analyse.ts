import { analysisOf, analysisSchema } from '@core/analyses/registry'
import { verdictsOf } from '@core/report/document/model'
import { csvOf, sourceOf } from './data'

export const inThisThread = {
  run: async (task, input) => task.compute(structuredClone(input)),
  progress: () => undefined,
}

/** Runs an analysis on columns of percent returns. */
export async function analyse(columns, settings) {
  const options = analysisSchema.parse(settings)
  const analysis = analysisOf(options.kind)
  const result = await analysis.compute(
    options,
    [await sourceOf(csvOf(columns), { values: 'percent' })],
    inThisThread,
  )
  const document = analysis.present(result)
  return { result, document, verdict: verdictsOf(document)[0] }
}
