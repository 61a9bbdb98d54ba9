// Opens the studies that come with their data in one file: projects, and workbooks that list analyses.
import { isProjectName } from '@core/import/model/limits'
import { isAnalysesSheet, readStudyBookTask } from '@core/studyBook/readBook'
import { unpackProjectTask } from '../project/archive'
import { install } from '../project/stored'
import type { HeldFile, OpenedStudy } from './contract'
import type { Workbench } from './workbench'

/** Returns the study in a project or a workbook, or null for a file of plain data. */
export async function studyIn(
  workbench: Workbench,
  held: HeldFile,
  signal?: AbortSignal,
): Promise<OpenedStudy | null> {
  const run = workbench.runner(signal)
  const file = { name: held.file, bytes: workbench.files.bytesOf(held) }
  if (isProjectName(held.file)) return { work: install(workbench, await run(unpackProjectTask, file)) }
  // The import preview needs this reading anyway, so plain data are not parsed twice.
  const { sheets } = await workbench.files.read({ file: held.file, sha256: held.sha256 }, run)
  const book = sheets.some(({ name }) => isAnalysesSheet(name)) ? await run(readStudyBookTask, file) : null
  if (!book) return null
  book.study.analyses.forEach((analysis, index) => workbench.noteOrigin(analysis, book.origins[index]))
  const data = book.study.data.map((entry) => ({ ...entry, sha256: held.sha256 }))
  return { work: { ...book.study, data } }
}
