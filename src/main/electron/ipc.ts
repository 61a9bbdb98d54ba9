import { isAbsolute } from 'node:path'
import { ipcMain, type IpcMainInvokeEvent } from 'electron'
import * as z from 'zod'
import { settle } from '@core/errors'
import { parseSettings } from '@core/schema'
import type { ProjectStore } from '../project/projectStore'
import { fileSchema, type OnProgress } from '../service/contract'
import type { Answer } from '../service/requests'
import { CHANNELS } from './channels'
import { askWhereToSave } from './dialogs'
import { rememberFolderOf } from './lastFolder'
import type { AppWindow } from './window'

const identified = z.object({ id: z.int() })

export function handleCalls(answer: Answer, projects: ProjectStore, window: AppWindow): void {
  function handle(channel: string, handler: (event: IpcMainInvokeEvent, message: unknown) => unknown): void {
    ipcMain.handle(channel, (event, message: unknown) => {
      if (!window.isSenderOf(event)) throw new Error('Only the app’s own page may call')
      return handler(event, message)
    })
  }

  const running = new Map<unknown, AbortController>()
  // Once the page has crashed, nothing could read or cancel its calls, so they are aborted.
  window.onPageLost = () => running.forEach((cancel) => cancel.abort())

  handle(CHANNELS.call, async ({ sender }, call) => {
    const id = identified.safeParse(call).data?.id
    const cancel = new AbortController()
    running.set(id, cancel)
    const onProgress: OnProgress = (...progress) => {
      if (!sender.isDestroyed()) sender.send(CHANNELS.progress, id, ...progress)
    }
    return answer(call, { signal: cancel.signal, onProgress }).finally(
      () => running.get(id) === cancel && running.delete(id),
    )
  })
  handle(CHANNELS.cancel, (_event, id) => running.get(id)?.abort())
  handle(CHANNELS.save, (_event, file) => settle(() => saveAs(file, projects, window)))
  handle(CHANNELS.placeOf, async (_event, path) => {
    if (typeof path !== 'string' || !isAbsolute(path)) return null
    await rememberFolderOf(path)
    return projects.places.add(path)
  })
  handle(CHANNELS.listening, () => window.startSending())
  handle(CHANNELS.close, () => window.closeNow())
}

async function saveAs(file: unknown, projects: ProjectStore, window: AppWindow): Promise<boolean> {
  const { name, bytes } = parseSettings(fileSchema, file, 'The file')
  const path = await askWhereToSave(window.parent, name)
  if (path !== undefined) await projects.write(path, bytes)
  return path !== undefined
}
