import { contextBridge, ipcRenderer } from 'electron'
import { CHANNELS } from '@main/electron/channels'
import type { Bridge } from '@main/service/contract'

const progressListeners = new Map<number, (share: number) => void>()
ipcRenderer.on(CHANNELS.progress, (_event, id: number, share: number) => progressListeners.get(id)?.(share))

const bridge: Bridge = {
  call(call, onProgress) {
    progressListeners.set(call.id, onProgress)
    return ipcRenderer.invoke(CHANNELS.call, call).finally(() => progressListeners.delete(call.id))
  },
  cancel: (id) => void ipcRenderer.invoke(CHANNELS.cancel, id),
  save: (file) => ipcRenderer.invoke(CHANNELS.save, file),
}

contextBridge.exposeInMainWorld('workbench', bridge)
