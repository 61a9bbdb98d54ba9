// Opens the files that hold a study rather than plain data: studies, projects, and workbooks that list analyses.
import { basename, dirname, extname, resolve } from 'node:path'
import { builtNamesIn, checkMixes } from '@core/analyses/namedMixes'
import { parseStudy, studySchema, type Study } from '@core/analyses/study'
import { checkHasData } from '@core/data/sample'
import { InputError } from '@core/errors'
import { parseSettings } from '@core/schema'
import { templateTask } from '@core/studyBook/templateTask'
import { readBytes } from './disk'
import type { FileStore } from './fileStore'
import { checkedHash } from './hash'
import { withLogoRead } from './logoFile'
import type { Definitions } from './work'
import type { Workbench } from './workbench'

/** Puts the study's data files, which it names relative to the folder, into the store. */
async function withData(study: Study, folder: string, files: FileStore) {
  const dataPaths = study.data.map(({ file }) => resolve(folder, file))
  const contents = await Promise.all(dataPaths.map(readBytes))
  const data = study.data.map((entry, index) => {
    const file = files.add(entry.file, contents[index])
    return { ...entry, file, sha256: checkedHash(entry, files.hashOf(file)) }
  })
  const report = study.report && (await withLogoRead(study.report, folder))
  return { study: { ...study, data, ...(report && { report }) }, dataPaths }
}

export async function openStudy(
  path: string,
  files: FileStore,
): Promise<{ study: Study; dataPaths: string[] }> {
  return withData(parseStudy(path, await readBytes(path)), dirname(path), files)
}

/** A project may also remember what was removed from it. */
export type StudyToRun = Study & Definitions

/** A study that was written by hand has all its mixes checked before anything runs, whether it uses them or not. */
async function checkMixesOf(
  { data, mixes = [], analyses }: Study,
  workbench: Workbench,
  signal?: AbortSignal,
): Promise<void> {
  if (mixes.length === 0) return
  const sources = await workbench.sources(data, workbench.runner(signal))
  checkHasData(sources)
  checkMixes(mixes, { sources, mixes, built: builtNamesIn(analyses) })
}

/** Opens a study file, a project, a workbook or a study object. `paths` lists all the files that the study reads. */
export async function openAnyStudy(
  workbench: Workbench,
  given: string | object,
  signal?: AbortSignal,
): Promise<{ study: StudyToRun; paths: string[] }> {
  const { files } = workbench
  if (typeof given !== 'string') {
    const { study, dataPaths } = await withData(parseSettings(studySchema, given, 'The study'), '.', files)
    await checkMixesOf(study, workbench, signal)
    return { study, paths: dataPaths }
  }
  if (extname(given).toLowerCase() === '.json') {
    const { study, dataPaths } = await openStudy(given, files)
    await checkMixesOf(study, workbench, signal)
    return { study, paths: [given, ...dataPaths] }
  }
  const held = { file: basename(given), sha256: files.put(await readBytes(given)) }
  const { studyIn } = await import('./heldStudies')
  const opened = await studyIn(workbench, held, signal)
  if (opened) {
    const { removed, ...work } = opened.work
    return { study: { ...parseSettings(studySchema, work, 'The study'), removed }, paths: [given] }
  }
  throw new InputError(
    `${given} is not a study. Give a .json study, a .dominance project, or a workbook with a sheet “Analyses” that has the heading “Question”. The command “dominance template book.xlsx” writes such a workbook.`,
  )
}

export async function templateFrom(workbench: Workbench, exampleStudy: string): Promise<Uint8Array> {
  const { study } = await openStudy(exampleStudy, workbench.files)
  const [example] = await workbench.sources(study.data)
  return workbench.runner()(templateTask, example)
}
