import { existsSync } from 'node:fs'
import { basename, dirname, extname, join } from 'node:path'
import { app, BrowserWindow, dialog } from 'electron'
import { InputError } from '@core/errors'
import { OPENED_EXTENSIONS } from '@core/import/limits'
import { safeFileName } from '@core/text'

let lastFolder: string | undefined

/** The page only suggests a name. The path comes from the user, through the system's dialog. */
export async function askWhereToSave(name: string, folder = lastFolder): Promise<string | undefined> {
  const extension = extname(name)
  const { canceled, filePath } = await dialog.showSaveDialog(BrowserWindow.getAllWindows()[0], {
    defaultPath: join(folder ?? app.getPath('documents'), safeFileName(name)),
    filters: [{ name: `${extension} file`, extensions: [extension.slice(1)] }],
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  })
  if (canceled || !filePath) return undefined
  lastFolder = dirname(filePath)
  if (extname(filePath).toLowerCase() === extension) return filePath
  // Linux's dialogs add no extension, so they did not ask about this name.
  const path = filePath + extension
  if (existsSync(path))
    throw new InputError(`${basename(path)} exists already. To replace it, pick it in the dialog.`)
  return path
}

export async function askWhatToOpen(): Promise<string[]> {
  const { filePaths } = await dialog.showOpenDialog(BrowserWindow.getAllWindows()[0], {
    filters: [
      { name: 'Projects and data', extensions: OPENED_EXTENSIONS.map((end) => end.slice(1)) },
      { name: 'All files', extensions: ['*'] },
    ],
    properties: ['openFile', 'multiSelections'],
  })
  return filePaths
}
