import { defineTask, type Task } from '../task'
import { baseNameOf } from '../text'
import type { ImportedFile } from './model/table'
import type { FileToRead } from './readFile'

/** Parsing takes about 30 times a file's size in memory. */
const BULKY_BYTES = 5e6

export const readFileTask: Task<FileToRead, ImportedFile> = {
  // The main thread only submits the task, and so need not load the importer.
  ...defineTask('import.readFile', async (file: FileToRead) => (await import('./readFile')).surveyFile(file)),
  isBulky: ({ bytes }) => bytes.length > BULKY_BYTES,
  stage: ({ name }) => `Reading ${baseNameOf(name)}`,
}
