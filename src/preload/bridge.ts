import { contextBridge, ipcRenderer, webUtils } from 'electron'
import { CHANNELS } from '@main/electron/channels'
import type { Bridge, Desktop, DesktopMessage, OnProgress } from '@main/service/contract'

const progressListeners = new Map<number, OnProgress>()
ipcRenderer.on(CHANNELS.progress, (_event, id: number, ...progress: Parameters<OnProgress>) =>
  progressListeners.get(id)?.(...progress),
)

const bridge: Bridge = {
  call(call, onProgress) {
    progressListeners.set(call.id, onProgress)
    return ipcRenderer.invoke(CHANNELS.call, call).finally(() => progressListeners.delete(call.id))
  },
  cancel: (id) => void ipcRenderer.invoke(CHANNELS.cancel, id),
  save: (file) => ipcRenderer.invoke(CHANNELS.save, file),
}

const desktop: Desktop = {
  // The path comes from a file that the user gave, never from the page. Before Electron 29 it is `file.path`.
  placeOf: (file) =>
    ipcRenderer.invoke(
      CHANNELS.placeOf,
      (webUtils as typeof webUtils | undefined)?.getPathForFile(file) ?? pathProperty(file),
    ),
  listen(listener) {
    ipcRenderer.on(CHANNELS.message, (_event, message: DesktopMessage) => listener(message))
    void ipcRenderer.invoke(CHANNELS.listening)
  },
  close: () => void ipcRenderer.invoke(CHANNELS.close),
}

/** The path is read through the prototype, whose getter refuses anything but a real file. */
const pathProperty = (file: File): unknown => Reflect.get(File.prototype, 'path', file)

contextBridge.exposeInMainWorld('workbench', bridge)
contextBridge.exposeInMainWorld('desktop', desktop)
