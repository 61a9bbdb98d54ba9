import * as z from 'zod'
import type { AnalysisResult } from '../../core/analyses/registry'
import type { studySchema } from '../../core/analyses/study'
import type { Labels } from '../../core/document/labels'
import type { Document } from '../../core/document/model'
import { parseSettings, settings } from '../../core/schema'
import { layoutFrom } from '../layout'
import { Pool } from '../pool/pool'
import { MOST_THREADS } from '../pool/size'
import { StudyRun } from '../service/studyRun'
import { Workbench } from '../service/workbench'

export type StudyInput = z.input<typeof studySchema>

export interface RunSettings {
  /** Reports, results or projects to write. Each name's ending gives the format. */
  out?: string[]
  /** Writes reports as a briefing, without the appendix. */
  brief?: boolean
  /** Computes again the results that a project holds. */
  recompute?: boolean
  /** The number of threads to use. By default the run uses all cores, as memory allows. */
  threads?: number
  signal?: AbortSignal
  /** Receives the share of the whole study that is done, from 0 to 1. */
  onProgress?: (share: number) => void
}

export interface StudyOutcome {
  /** The results are the same as those that `dominance run --json` prints. */
  results: (AnalysisResult & Labels)[]
  documents: Document[]
}

const runSchema = settings({
  out: z.array(z.string()).default([]),
  brief: z.boolean().optional(),
  recompute: z.boolean().optional(),
  threads: z.int().min(1).max(MOST_THREADS).optional(),
  signal: z.instanceof(AbortSignal).optional(),
  onProgress: z.custom<RunSettings['onProgress']>((value) => typeof value === 'function').optional(),
})

/**
 * Does what `dominance run` does, on a pool that ends with the run.
 * If the study is an object, its paths are relative to the working folder.
 */
export async function runStudy(study: string | StudyInput, given: RunSettings = {}): Promise<StudyOutcome> {
  const { threads, signal, onProgress, ...outputs } = parseSettings(runSchema, given, 'The run')
  const pool = new Pool(layoutFrom(__dirname).worker, threads)
  try {
    const run = await StudyRun.open(new Workbench(pool), study, { ...outputs, signal })
    const { length } = run.study.analyses
    for (let index = 0; index < length; index++)
      await run.runAnalysis(index, (share) => onProgress?.((index + share) / length))
    for (const target of outputs.out) await run.write(target)
    return { results: run.results, documents: run.documents }
  } finally {
    await pool.close()
  }
}
