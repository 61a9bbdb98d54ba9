import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { announcedBy, openBrowser, savingByDownload } from '../../scripts/launch'
import { scratchFolder } from './scratch'

/**
 * The browser host for many tests in turn. They share only what is slow to start and holds no work: the browser's
 * window and the pool's threads. Each gets its own tab, origin, workbench and profile.
 */
export async function startWarmHost() {
  const server = fork(join(import.meta.dirname, 'warmServer.js'), {
    execArgv: [],
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  })
  const [exited, profiles] = [once(server, 'exit'), scratchFolder()]
  const { browser, context } = await openBrowser()
  let [nextTab, opened] = [await context.newPage(), 0]
  async function closeTabs() {
    const used = context.pages()
    // First, since the window would close with its last tab.
    nextTab = await context.newPage()
    await Promise.all(used.map((tab) => tab.close()))
  }
  return {
    async open() {
      const page = nextTab
      server.send(profiles.path(String(++opened)))
      await page.goto(await announcedBy(server.stdout))
      return { page, saving: savingByDownload(page), close: closeTabs }
    },
    async close() {
      await browser.close()
      server.kill('SIGKILL')
      await exited
      profiles.remove()
    },
  }
}
