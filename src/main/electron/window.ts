import { setTimeout as delay } from 'node:timers/promises'
import { BrowserWindow, nativeTheme, type IpcMainInvokeEvent } from 'electron'
import { PRODUCT } from '@core/product'
import type { DesktopMessage } from '../service/contract'
import { CHANNELS } from './channels'
import { APP_URL, SAFE_PREFERENCES } from './security'

const HUNG_MILLISECONDS = 10_000

/** The window's background until the page is drawn. */
export const pageColour = (): string => (nativeTheme.shouldUseDarkColors ? '#191d23' : '#ffffff')

export function raise(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore()
  window.focus()
}

/** The window of the workbench. Closing it is left to the page, which knows whether work is unsaved. */
export class AppWindow {
  private window?: BrowserWindow
  /** Messages wait here until the page listens. */
  private waiting: DesktopMessage[] | null = []

  onPageLost = (): void => undefined

  async open(preload: string, onClosed: () => void): Promise<void> {
    const window = (this.window = new BrowserWindow({
      title: PRODUCT.name,
      width: 1280,
      height: 800,
      minWidth: 960,
      minHeight: 600,
      backgroundColor: pageColour(),
      webPreferences: { ...SAFE_PREFERENCES, preload },
    }))
    window.on('closed', onClosed)
    window.on('close', (event) => {
      if (this.waiting) return
      event.preventDefault()
      void this.askToClose(window)
    })
    window.webContents.on('render-process-gone', () => {
      this.onPageLost()
      // The reloaded page offers the autosave. A page that crashed before it started is not reloaded, to
      // avoid a loop.
      if (this.waiting) return
      this.waiting = []
      window.reload()
    })
    await window.loadURL(APP_URL).catch((error: unknown) => {
      // Closing the window early also makes the loading fail.
      if (!window.isDestroyed() && !window.webContents.isDestroyed()) throw error
    })
  }

  /** The parent window for dialogs. */
  get parent(): BrowserWindow {
    if (!this.window) throw new Error('The window is not open yet')
    return this.window
  }

  isSenderOf({ sender, senderFrame }: IpcMainInvokeEvent): boolean {
    const isOwn = this.window?.isDestroyed() === false && sender === this.window.webContents
    return isOwn && senderFrame?.parent === null && senderFrame.url === APP_URL
  }

  send(message: DesktopMessage): void {
    if (this.waiting) this.waiting.push(message)
    else this.window?.webContents.send(CHANNELS.message, message)
  }

  startSending(): void {
    const messages = this.waiting ?? []
    this.waiting = null
    for (const message of messages) this.send(message)
  }

  bringForward(): void {
    if (this.window) raise(this.window)
  }

  closeNow(): void {
    this.waiting = []
    if (this.window && !this.window.isDestroyed()) this.window.destroy()
  }

  /** A page that hangs must not keep the window open. Its work is in the autosave. */
  private async askToClose({ webContents }: BrowserWindow): Promise<void> {
    const answer = webContents.executeJavaScript('true') as Promise<boolean>
    if (await Promise.race([answer, delay(HUNG_MILLISECONDS, false, { ref: false })]))
      this.send({ command: 'close' })
    else this.closeNow()
  }
}
