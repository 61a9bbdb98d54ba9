import { existsSync } from 'node:fs'
import { basename, extname, join } from 'node:path'
import { dialog, type BrowserWindow } from 'electron'
import { InputError } from '@core/errors'
import { OPENED_EXTENSIONS } from '@core/import/model/limits'
import { PRODUCT } from '@core/product'
import { safeFileName } from '@core/text'
import { lastFolder, rememberFolderOf } from './lastFolder'

/** The page only suggests a name. The path comes from the user, through the system's dialog. */
export async function askWhereToSave(
  parent: BrowserWindow,
  name: string,
  folder?: string,
): Promise<string | undefined> {
  const extension = extname(name)
  const { canceled, filePath } = await dialog.showSaveDialog(parent, {
    defaultPath: join(folder ?? (await lastFolder()), safeFileName(name)),
    filters: [{ name: `${extension} file`, extensions: [extension.slice(1)] }],
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  })
  if (canceled || !filePath) return undefined
  await rememberFolderOf(filePath)
  if (extname(filePath).toLowerCase() === extension) return filePath
  // Linux's dialogs add no extension, so they did not ask about this name.
  const path = filePath + extension
  if (existsSync(path))
    throw new InputError(`${basename(path)} exists already. To replace it, pick it in the dialog.`)
  return path
}

export async function askWhatToOpen(parent: BrowserWindow): Promise<string[]> {
  const { filePaths } = await dialog.showOpenDialog(parent, {
    defaultPath: await lastFolder(),
    filters: [
      { name: 'Projects and data', extensions: OPENED_EXTENSIONS.map((end) => end.slice(1)) },
      { name: 'All files', extensions: ['*'] },
    ],
    properties: ['openFile', 'multiSelections'],
  })
  if (filePaths.length > 0) await rememberFolderOf(filePaths[0])
  return filePaths
}

export async function showAbout(parent: BrowserWindow): Promise<void> {
  await dialog.showMessageBox(parent, {
    title: `About ${PRODUCT.name}`,
    message: `${PRODUCT.name} ${PRODUCT.version}`,
    detail: `Free software under the MIT licence, running in Electron ${process.versions.electron}.\nIt uses no network, and your data stay on this computer.`,
  })
}
