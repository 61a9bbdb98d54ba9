// Electron 43 and later begin a dialog in Downloads unless told otherwise, so the app remembers the folder itself.
import { readFile, stat } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { app } from 'electron'
import { writeBytes } from '../service/disk'

const record = (): string => join(app.getPath('userData'), 'last-folder.txt')

/** The folder of the last file that the user chose, or Documents if that is gone. */
export async function lastFolder(): Promise<string> {
  const folder = await readFile(record(), 'utf8').catch(() => '')
  const found = await stat(folder).catch(() => undefined)
  return found?.isDirectory() ? folder : app.getPath('documents')
}

/** It is a convenience, so failing to store it stops nothing. */
export const rememberFolderOf = (file: string): Promise<void> =>
  writeBytes(record(), dirname(file)).catch(() => undefined)
