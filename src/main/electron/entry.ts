import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { app, dialog } from 'electron'
import { explainFailure, toFailure } from '@core/errors'
import { OPENED_EXTENSIONS } from '@core/import/model/limits'
import { helpAddress } from '@core/manual'
import { PRODUCT } from '@core/product'
import { layoutFrom } from '../layout'
import { Pool } from '../pool/pool'
import { ProjectStore } from '../project/projectStore'
import { answerFrom } from '../service/requests'
import { Workbench } from '../service/workbench'
import { askWhatToOpen, askWhereToSave, showAbout } from './dialogs'
import { HelpWindow } from './helpWindow'
import { handleCalls } from './ipc'
import { setMenu, type MenuActions } from './menu'
import { APP_URL, lockDown, prepareChromium } from './security'
import { AppWindow } from './window'

const QUIT_MILLISECONDS = 3000
const layout = layoutFrom(__dirname)

/** A double-click names its file on the command line, on Linux perhaps as a URL, among flags and perhaps the app's own folder. */
const filesIn = (words: readonly string[], folder: string): string[] =>
  words
    .filter((word) => OPENED_EXTENSIONS.some((end) => word.toLowerCase().endsWith(end)))
    .filter((word) => !word.startsWith('-'))
    .map((word) => (word.startsWith('file:///') ? fileURLToPath(word) : resolve(folder, word)))

/** A thread can deadlock as it is stopped (nodejs/node#54918), and an orderly exit would wait for it for ever. */
function quit(pool: Pool): void {
  app.releaseSingleInstanceLock()
  setTimeout(() => process.kill(process.pid, 'SIGKILL'), QUIT_MILLISECONDS)
  void pool.close().finally(() => app.quit())
}

async function start(): Promise<void> {
  prepareChromium()
  const pool = new Pool(layout.worker)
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

// A second start hands its files to the first, so that two never share one folder of autosaves.
if (app.requestSingleInstanceLock()) {
  start().catch((error: unknown) => {
    dialog.showErrorBox(`${PRODUCT.name} could not start`, explainFailure(toFailure(error)))
    app.exit(1)
  })
} else app.quit()
