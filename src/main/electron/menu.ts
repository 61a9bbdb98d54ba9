import { Menu, type MenuItemConstructorOptions } from 'electron'
import { wordsOf, type Command } from '@core/commands'
import { MANUAL, MANUAL_PAGES, type ManualPage } from '@core/manual'
import { PRODUCT } from '@core/product'
import type { DesktopMessage, Recent } from '../service/contract'

export interface MenuActions {
  send(message: DesktopMessage): void
  open(): void
  showHelp(page: ManualPage): void
  showAbout(): void
}

const LINE = { type: 'separator' } as const

/** The menu has no Reload, which would discard the user's work, and no links to the web. */
export function setMenu(actions: MenuActions, recent: readonly Recent[]): void {
  // The page handles the keys, as it must in a browser too. The menu only shows them.
  const item = (command: Command, click = () => actions.send({ command })): MenuItemConstructorOptions => {
    const { label, keys } = wordsOf(command)
    return { id: command, label, accelerator: keys, registerAccelerator: false, click }
  }
  const items = (...commands: Command[]) => commands.map((command) => item(command))
  const recentItems = recent.map(({ place, file }) => ({
    // Electron reads a single ampersand as marking an access key.
    label: file.replaceAll('&', '&&'),
    click: () => actions.send({ places: [place] }),
  }))
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(process.platform === 'darwin' ? [{ role: 'appMenu' } as const] : []),
      {
        label: '&File',
        submenu: [
          item('new'),
          item('open', () => actions.open()),
          { id: 'recent', label: 'Open recent', enabled: recent.length > 0, submenu: recentItems },
          LINE,
          ...items('save', 'saveAs'),
          LINE,
          ...items('export', 'template'),
          LINE,
          item('close'),
        ],
      },
      {
        label: '&Edit',
        submenu: [
          ...items('undo', 'redo'),
          LINE,
          { role: 'cut' },
          { role: 'copy' },
          { role: 'paste' },
          { role: 'selectAll' },
          LINE,
          item('pasteData'),
        ],
      },
      {
        label: '&Analysis',
        submenu: [
          item('newQuestion'),
          LINE,
          ...items('rename', 'annotate', 'duplicate', 'moveUp', 'moveDown', 'remove'),
          LINE,
          item('recompute'),
        ],
      },
      {
        label: '&View',
        submenu: [
          { role: 'resetZoom' },
          { role: 'zoomIn' },
          { role: 'zoomOut' },
          { role: 'togglefullscreen' },
        ],
      },
      {
        label: '&Help',
        role: 'help',
        submenu: [
          item('help'),
          LINE,
          ...MANUAL_PAGES.map((page) => ({
            id: page,
            label: MANUAL[page],
            click: () => actions.showHelp(page),
          })),
          LINE,
          { id: 'about', label: `About ${PRODUCT.name}`, click: () => actions.showAbout() },
        ],
      },
    ]),
  )
}
