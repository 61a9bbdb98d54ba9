import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { expect } from '@playwright/test'
import { inFileProcesses } from '../support/fileProcesses'
import { button, exportReport, openExample, test, verdict } from './fixtures'

/** Loaded into the host, and into its threads or file processes too. It notes each attempt to reach an address. */
const watcher = (log) => `
  const note = (owner, name) => {
    const original = owner[name]
    owner[name] = function (...given) {
      const { host, port } = [given].flat(2)[0] ?? {}
      require('node:fs').appendFileSync(${JSON.stringify(log)}, [name, host, port].join(' ') + '\\n')
      return original.apply(this, given)
    }
  }
  note(require('node:net').Socket.prototype, 'connect')
  note(require('node:dgram').Socket.prototype, 'send')
  globalThis.reach = (port) => require('node:net').connect({ host: '127.0.0.1', port }).end()`

async function useEverything(app, scratch) {
  const { page } = app
  await openExample(page)
  await button(page, 'New question…').click()
  await button(page.getByRole('main'), /^Build a better portfolio/).click()
  await expect(verdict(page)).toBeVisible()
  await button(page, 'Note').click()
  await page.getByLabel('Your note').pressSequentially('Mispelt wrods')
  for (const format of ['pdf', 'docx']) await exportReport(app, scratch.path(`offline.${format}`))
  const [help] = await Promise.all([page.context().waitForEvent('page'), button(page, 'Help').click()])
  await help.getByRole('link', { name: 'A first analysis' }).click()
  await expect(help.getByRole('heading', { level: 1 })).toContainText('first analysis')
}

/** Every address that Chromium's network service was asked for, or that it looked up or connected to. */
function addressesIn(netLog) {
  const { events } = JSON.parse(readFileSync(netLog, 'utf8'))
  return [
    ...new Set(events.flatMap(({ params }) => [params?.url, params?.host, params?.address].flat())),
  ].filter(Boolean)
}

test('the app makes no request beyond its own files', async ({ launch, scratch }) => {
  const [nodeLog, netLog] = [scratch.write('sockets.log', ''), scratch.path('net.json')]
  const app = await launch({
    preload: scratch.write('sockets.cjs', watcher(nodeLog) + inFileProcesses(scratch.path('sockets.cjs'))),
    flags: [`--log-net-log=${netLog}`],
  })
  const requested = []
  app.page.context().on('request', (request) => requested.push(request.url()))
  await useEverything(app, scratch)
  const own = app.page.url()
  expect(requested.filter((url) => url.startsWith(`${own}help/`))).not.toEqual([])
  expect(requested.filter((url) => !url.startsWith(own) && !/^(blob|data):/.test(url))).toEqual([])
  expect(readFileSync(nodeLog, 'utf8')).toBe('')

  // The watchers must see a request when there is one, so some are made to a server of the test's own.
  let reached = 0
  const server = createServer((_, response) => response.end(String(++reached))).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  const url = `http://127.0.0.1:${port}/`
  try {
    expect(await app.page.evaluate((address) => fetch(address).catch(() => 'refused'), url)).toBe('refused')
    await expect.poll(() => app.errors.join()).toContain('Content Security Policy')
    app.errors.length = 0
    if (app.main) {
      const outcomes = await app.main.evaluate(
        ({ session }, address) =>
          Promise.all(
            [session.defaultSession, session.fromPartition('unfiltered')].map((one) =>
              one.fetch(address).then(String, ({ message }) => message),
            ),
          ),
        url,
      )
      expect(outcomes).toEqual(['net::ERR_BLOCKED_BY_CLIENT', 'net::ERR_NAME_NOT_RESOLVED'])
      await app.main.evaluate((_, own) => void globalThis.reach(own), port)
      expect(readFileSync(nodeLog, 'utf8')).toBe(`connect 127.0.0.1 ${port}\n`)
      await app.close()
      const addresses = addressesIn(netLog)
      expect(addresses).toContain(url)
      expect(addresses.filter((address) => !address.includes(`:${port}`) && address !== '127.0.0.1')).toEqual(
        [],
      )
    }
    expect(reached).toBe(0)
  } finally {
    server.close()
  }
})
