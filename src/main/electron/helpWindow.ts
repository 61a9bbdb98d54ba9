import { BrowserWindow, type Input } from 'electron'
import { SAFE_PREFERENCES } from './security'
import { pageColour, raise } from './window'

/** The Help window's own shortcuts, which replace those of the app's menu. */
function actionOf({ key, control, meta, alt }: Input, window: BrowserWindow): (() => void) | undefined {
  const { webContents } = window
  const travel = (steps: number) => () => void webContents.executeJavaScript(`history.go(${steps})`)
  const zoom = (level: number) => () => webContents.setZoomLevel(level)
  if (alt) return { ArrowLeft: travel(-1), ArrowRight: travel(1) }[key]
  if (!control && !meta) return undefined
  const larger = zoom(webContents.getZoomLevel() + 0.5)
  const smaller = zoom(webContents.getZoomLevel() - 0.5)
  return { w: () => window.close(), '+': larger, '=': larger, '-': smaller, 0: zoom(0) }[key.toLowerCase()]
}

/** The manual, in a window of its own so that it can stand beside the work. It has no bridge to the app. */
export class HelpWindow {
  private window?: BrowserWindow

  show(url: string): void {
    const window = this.window ?? this.create()
    raise(window)
    // Loading is rejected when a newer request replaces it, which is harmless.
    window.loadURL(url).catch(() => undefined)
  }

  /** Needed after each change to the app's menu, which Electron puts on every window. */
  removeMenu(): void {
    if (process.platform !== 'darwin') this.window?.removeMenu()
  }

  close(): void {
    this.window?.destroy()
  }

  private create(): BrowserWindow {
    const window = (this.window = new BrowserWindow({
      width: 1100,
      height: 760,
      minWidth: 480,
      backgroundColor: pageColour(),
      webPreferences: SAFE_PREFERENCES,
    }))
    this.removeMenu()
    window.on('closed', () => (this.window = undefined))
    window.webContents.on('before-input-event', (event, input) => {
      const action = input.type === 'keyDown' ? actionOf(input, window) : undefined
      if (!action) return
      event.preventDefault()
      action()
    })
    return window
  }
}
