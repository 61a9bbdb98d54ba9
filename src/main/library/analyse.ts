import { analysisOf } from '../../core/analyses/all'
import {
  analysisSchema,
  type AnalysisInput,
  type AnalysisResult,
  type Kind,
  type ResultOf,
} from '../../core/analyses/registry'
import type { Source } from '../../core/data/source'
import type { Document } from '../../core/document/model'
import { InputError } from '../../core/errors'
import { parseSettings } from '../../core/schema'
import { IN_THIS_THREAD } from '../../core/task'

/** Runs one analysis on the calling thread. It takes the keys that a study does, and gives the same numbers. */
export async function analyse<Named extends Kind>(
  analysis: AnalysisInput & { kind: Named },
  sources: readonly Source[] = [],
): Promise<ResultOf<Named>> {
  const options = parseSettings(analysisSchema, analysis, 'The analysis')
  if (sources.length === 0 && options.kind !== 'simulation')
    throw new InputError(
      'The analysis has no data. Give it a list of sources, from readSource or sourceFrom.',
    )
  return (await analysisOf(options.kind).compute(options, sources, IN_THIS_THREAD)) as ResultOf<Named>
}

/** Returns the verdicts, tables and charts that the app shows for a result. */
export const present = (result: AnalysisResult): Document => analysisOf(result.kind).present(result)
