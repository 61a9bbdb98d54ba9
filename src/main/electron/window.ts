import { BrowserWindow, nativeTheme } from 'electron'
import { PRODUCT } from '@core/product'
import { APP_URL } from './security'

export async function openWindow(preload: string): Promise<void> {
  const window = new BrowserWindow({
    title: PRODUCT.name,
    width: 1280,
    height: 800,
    minWidth: 960,
    minHeight: 600,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#191d23' : '#ffffff',
    webPreferences: {
      preload,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  await window.loadURL(APP_URL)
}
