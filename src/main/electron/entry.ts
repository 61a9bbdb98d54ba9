import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { app, dialog } from 'electron'
import { explainFailure, toFailure } from '@core/errors'
import { OPENED_EXTENSIONS } from '@core/import/model/limits'
import { helpAddress } from '@core/manual'
import { PRODUCT } from '@core/product'
import { layoutFrom } from '../layout'
import type { Pool } from '../pool/pool'
import { ProjectStore } from '../project/projectStore'
import { answerFrom } from '../service/requests'
import { Workbench } from '../service/workbench'
import { desktopPool } from './desktopPool'
import { askWhatToOpen, askWhereToSave, showAbout } from './dialogs'
import { HelpWindow } from './helpWindow'
import { handleCalls } from './ipc'
import { setMenu, type MenuActions } from './menu'
import { APP_URL, lockDown, prepareChromium } from './security'
import { AppWindow } from './window'

const QUIT_MILLISECONDS = 3000
const layout = layoutFrom(__dirname)

/** Picks the files to open from the command line, which also holds flags. Linux may pass them as URLs. */
const filesIn = (words: readonly string[], folder: string): string[] =>
  words
    .filter((word) => OPENED_EXTENSIONS.some((end) => word.toLowerCase().endsWith(end)))
    .filter((word) => !word.startsWith('-'))
    .map((word) => (word.startsWith('file:///') ? fileURLToPath(word) : resolve(folder, word)))

/** Node can deadlock while it stops a worker thread, so the process is killed if it has not exited in time. */
function quit(pool: Pool): void {
  app.releaseSingleInstanceLock()
  setTimeout(() => process.kill(process.pid, 'SIGKILL'), QUIT_MILLISECONDS)
  void pool.close().finally(() => app.quit())
}

async function start(): Promise<void> {
  prepareChromium()
  const pool = desktopPool(layout)
  const workbench = new Workbench(pool)
  const [window, help] = [new AppWindow(), new HelpWindow()]
  const projects = new ProjectStore(workbench, app.getPath('userData'), {
    choosePath: (name, folder) => askWhereToSave(window.parent, name, folder),
  })
  const open = (paths: readonly string[]): void => {
    if (paths.length > 0) window.send({ places: paths.map((path) => projects.places.add(path)) })
  }
  open(filesIn(process.argv, process.cwd()))
  app.on('second-instance', (_event, words, folder) => {
    window.bringForward()
    open(filesIn(words, folder))
  })
  app.on('open-file', (event, path) => {
    event.preventDefault()
    open([path])
  })
  app.on('window-all-closed', () => quit(pool))

  await app.whenReady()
  lockDown(layout.renderer, (url) => help.show(url))
  const actions: MenuActions = {
    send: (message) => window.send(message),
    open: () => void askWhatToOpen(window.parent).then(open),
    showHelp: (page) => help.show(APP_URL + helpAddress(page)),
    showAbout: () => void showAbout(window.parent),
  }
  projects.onRecentChange = () => {
    setMenu(actions, projects.recent())
    help.removeMenu()
  }
  projects.onRecentChange()
  handleCalls(answerFrom(workbench, layout.exampleStudy, projects), projects, window)
  await window.open(layout.preload, () => help.close())
}

// A second instance hands its files to the first and quits, so that two never share the autosave folder.
if (app.requestSingleInstanceLock()) {
  start().catch((error: unknown) => {
    dialog.showErrorBox(`${PRODUCT.name} could not start`, explainFailure(toFailure(error)))
    app.exit(1)
  })
} else app.quit()
