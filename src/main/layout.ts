import { join } from 'node:path'

/** Says where the built files lie. An entry file passes its own folder, as the build moves shared code to chunks. */
export function layoutFrom(entryFolder: string) {
  return {
    worker: join(entryFolder, 'worker.cjs'),
    fileProcess: join(entryFolder, 'fileProcess.cjs'),
    preload: join(entryFolder, '../preload/bridge.cjs'),
    renderer: join(entryFolder, '../renderer'),
    exampleStudy: join(entryFolder, '../../resources/example/study.json'),
  }
}

export type Layout = ReturnType<typeof layoutFrom>
