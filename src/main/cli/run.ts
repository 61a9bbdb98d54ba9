import { existsSync } from 'node:fs'
import { basename, dirname, extname } from 'node:path'
import { studySchema, type Study } from '@core/analyses/study'
import { InputError, prefixed } from '@core/errors'
import { isProjectName } from '@core/import/limits'
import { REPORT_FORMATS } from '@core/report/document/fileKinds'
import { labelled } from '@core/report/document/labels'
import { verdictsOf, type Document } from '@core/report/document/model'
import { parseSettings } from '@core/schema'
import { packed } from '../project/stored'
import { isSameFile, openStudy, readBytes, writeBytes } from '../service/disk'
import { studyIn } from '../service/studyFiles'
import type { Finished, Workbench } from '../service/workbench'
import { progressLine } from './progressLine'

export interface RunFlags {
  json?: boolean
  out?: string[]
  recompute?: boolean
}

const extensionOf = (path: string): string => extname(path).toLowerCase()
const formatOf = (path: string) => REPORT_FORMATS.find((format) => extensionOf(path) === `.${format}`)

export async function runStudy(
  workbench: Workbench,
  path: string,
  { json, out = [], recompute }: RunFlags,
): Promise<void> {
  const { study, dataPaths } = await openAnyStudy(workbench, path)
  for (const target of out) checkTarget(target, [path, ...dataPaths])
  if (recompute) workbench.forgetResults()
  workbench.results.hold('run', workbench.keysOf(study))

  const finished: Finished[] = []
  for (const index of study.analyses.keys()) finished.push(await runAnalysis(workbench, study, index))
  const results = finished.map(({ result }, index) => {
    const { title, note } = study.analyses[index]
    return { ...result, title, note }
  })
  const resultsText = `${JSON.stringify({ results }, null, 2)}\n`
  const documents = finished.map(({ document }, index) => labelled(document, study.analyses[index]))
  process.stdout.write(json ? resultsText : documents.map(verdictText).join('\n'))
  for (const target of out) {
    const format = formatOf(target)
    const content = format
      ? workbench.reportOf(study.data, documents, undefined, format, results)
      : isProjectName(target)
        ? packed(workbench, study)
        : resultsText
    await writeBytes(target, await content)
    console.error(`Wrote ${target}`)
  }
}

async function openAnyStudy(
  workbench: Workbench,
  path: string,
): Promise<{ study: Study; dataPaths: string[] }> {
  if (extensionOf(path) === '.json') return openStudy(path, workbench.files)
  const opened = await studyIn(workbench, {
    file: basename(path),
    sha256: workbench.files.put(await readBytes(path)),
  })
  if (!opened) {
    throw new InputError(
      `${path} is not a study. Give a .json study, a .dominance project, or a workbook with a sheet “Analyses” that has the heading “Question”. The command “dominance template book.xlsx” writes such a workbook.`,
    )
  }
  return { study: parseSettings(studySchema, opened.work, 'The study'), dataPaths: [] }
}

/** Checked before the run, so that a long one is not wasted. */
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

async function runAnalysis(
  workbench: Workbench,
  { data, analyses }: Study,
  index: number,
): Promise<Finished> {
  const label = `Analysis ${index + 1} of ${analyses.length} (${analyses[index].kind})`
  const line = progressLine(label)
  try {
    const finished = await workbench
      .run(data, analyses[index], { onProgress: line.show }, analyses)
      .finally(line.clear)
    console.error(`${label}: done`)
    for (const warning of finished.result.warnings) console.error(`  Warning: ${warning}`)
    return finished
  } catch (error) {
    throw prefixed(`${label}:`, error)
  }
}

function verdictText(document: Document): string {
  const verdicts = verdictsOf(document).flatMap(({ sentence, detail }) => [sentence, detail])
  return `${document.title}\n${[document.subtitle, ...verdicts].map((line) => `  ${line}\n`).join('')}`
}
