import { existsSync } from 'node:fs'
import { dirname, extname } from 'node:path'
import { documentFor, messageFor } from '@core/analyses/optionNames'
import type { AnalysisResult } from '@core/analyses/registry'
import { REPORT_FORMATS } from '@core/document/fileKinds'
import { labelled, type Labels } from '@core/document/labels'
import type { Document } from '@core/document/model'
import { InputError, prefixed } from '@core/errors'
import { isProjectName } from '@core/import/model/limits'
import type { OnProgress } from './contract'
import { isSameFile, writeBytes } from './disk'
import { jsonPieces } from './jsonPieces'
import { openAnyStudy, type StudyToRun } from './studyFiles'
import type { Workbench } from './workbench'

const extensionOf = (path: string): string => extname(path).toLowerCase()
const formatOf = (path: string) => REPORT_FORMATS.find((format) => extensionOf(path) === `.${format}`)

function checkTarget(target: string, inputs: readonly string[]): void {
  if (!formatOf(target) && !isProjectName(target) && extensionOf(target) !== '.json') {
    throw new InputError(
      `--out cannot write ${target}. End the name in .pdf, .docx, .xlsx, .dominance, .html or .json.`,
    )
  }
  if (!existsSync(dirname(target)))
    throw new InputError(`--out cannot write ${target}. Create the folder ${dirname(target)} first.`)
  if (inputs.some((input) => isSameFile(input, target))) {
    throw new InputError(`--out would overwrite ${target}, which the run reads. Choose another name.`)
  }
}

interface StudySettings {
  out?: readonly string[]
  recompute?: boolean
  brief?: boolean
  signal?: AbortSignal
}

/** Runs a whole study, from reading its file to writing its outputs, for the command line and for scripts. */
export class StudyRun {
  readonly results: (AnalysisResult & Labels)[] = []
  readonly documents: Document[] = []

  private constructor(
    private readonly workbench: Workbench,
    readonly study: StudyToRun,
    private readonly signal?: AbortSignal,
    private readonly brief = false,
  ) {}

  /** The output paths are checked before anything runs, so that a long run is not wasted. */
  static async open(
    workbench: Workbench,
    given: string | object,
    { out = [], recompute, brief, signal }: StudySettings,
  ): Promise<StudyRun> {
    const { study, paths } = await openAnyStudy(workbench, given, signal)
    for (const target of out) checkTarget(target, paths)
    if (recompute) workbench.forgetResults()
    workbench.results.hold('run', workbench.keysOf(study))
    return new StudyRun(workbench, study, signal, brief)
  }

  labelOf(index: number): string {
    const { analyses } = this.study
    return `Analysis ${index + 1} of ${analyses.length} (${analyses[index].kind})`
  }

  /** Returns the result for a person to read: for a workbook's study, the warnings name columns rather than keys. */
  async runAnalysis(index: number, onProgress: OnProgress): Promise<AnalysisResult> {
    const { data, mixes, removed, analyses } = this.study
    const { title, note } = analyses[index]
    const { result, document } = await this.workbench
      .run(data, analyses[index], { signal: this.signal, onProgress }, analyses, { mixes, removed })
      .catch((error: unknown) => {
        throw prefixed(`${this.labelOf(index)}:`, error)
      })
    this.results[index] = { ...result, title, note }
    const subject = { data, mixes, analysis: analyses[index] }
    const isFromWorkbook = this.workbench.isFromWorkbook(analyses[index])
    this.documents[index] = labelled(isFromWorkbook ? documentFor('workbook', subject, document) : document, {
      title,
      note,
    })
    const warnings = result.warnings.map((warning) =>
      isFromWorkbook ? messageFor('workbook', subject, warning) : warning,
    )
    return { ...result, warnings }
  }

  *resultsJson(): Generator<string> {
    yield* jsonPieces({ results: this.results })
    yield '\n'
  }

  async write(target: string): Promise<void> {
    await writeBytes(target, await this.contentFor(target))
  }

  private async contentFor(target: string): Promise<Uint8Array | Iterable<string>> {
    const { workbench, study, documents, signal, results, brief } = this
    const format = formatOf(target)
    const reported = study.analyses.map((options, at) => ({
      options,
      document: documents[at],
      result: results[at],
    }))
    // The writers load on demand, since most runs need neither.
    if (format)
      return (await import('./reports')).writeReport(workbench, study, reported, { format, brief }, signal)
    return isProjectName(target)
      ? (await import('../project/stored')).packed(workbench, study)
      : this.resultsJson()
  }
}
