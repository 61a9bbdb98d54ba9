import { basename, extname, join } from 'node:path'
import { app, BrowserWindow, dialog, ipcMain, type IpcMainInvokeEvent } from 'electron'
import { z } from 'zod'
import { settle } from '@core/errors'
import { parseSettings } from '@core/schema'
import { fileSchema } from '../service/contract'
import { writeBytes } from '../service/disk'
import type { Answer } from '../service/requests'
import { CHANNELS } from './channels'
import { APP_URL } from './security'

const identified = z.object({ id: z.int() })

function handle(channel: string, handler: (event: IpcMainInvokeEvent, message: unknown) => unknown): void {
  ipcMain.handle(channel, (event, message: unknown) => {
    if (!event.senderFrame?.url.startsWith(APP_URL)) throw new Error('Only the app’s own page may call')
    return handler(event, message)
  })
}

export function handleCalls(answer: Answer): void {
  const running = new Map<unknown, AbortController>()

  handle(CHANNELS.call, async ({ sender }, call) => {
    const id = identified.safeParse(call).data?.id
    const cancel = new AbortController()
    running.set(id, cancel)
    const onProgress = (share: number): void => {
      if (!sender.isDestroyed()) sender.send(CHANNELS.progress, id, share)
    }
    return answer(call, { signal: cancel.signal, onProgress }).finally(() => running.delete(id))
  })
  handle(CHANNELS.cancel, (_event, id) => running.get(id)?.abort())
  handle(CHANNELS.save, (event, file) => settle(() => saveAs(event, file)))
}

/** The page only suggests a name. The path comes from the user, through the system's dialog. */
async function saveAs({ sender }: IpcMainInvokeEvent, file: unknown): Promise<boolean> {
  const { name, bytes } = parseSettings(fileSchema, file, 'The file')
  const window = BrowserWindow.fromWebContents(sender)
  if (!window) return false
  const extension = extname(name).slice(1)
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(app.getPath('documents'), basename(name)),
    filters: [{ name: `${extension.toUpperCase()} file`, extensions: [extension] }],
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  })
  if (canceled || !filePath) return false
  await writeBytes(filePath, bytes)
  return true
}
