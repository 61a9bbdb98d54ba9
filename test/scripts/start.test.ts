// `npm start` in a checkout of its own, with Electron's real installer and a mirror and a proxy on loopback.
import { execFile, execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { createServer } from 'node:http'
import { createServer as createSecureServer } from 'node:https'
import { connect } from 'node:net'
import { resolve } from 'node:path'
import { promisify } from 'node:util'
import { zipSync } from 'fflate'
import { describe, expect, onTestFinished, test } from 'vitest'
import { findOnPath } from '../../scripts/hosts.js'
import { scratchFolder } from '../support/scratch'

const { version } = JSON.parse(readFileSync('node_modules/electron/package.json', 'utf8'))
const ARCHIVE = zipSync({
  electron: [Buffer.from('#!/bin/sh\necho The window opens\n'), { os: 3, attrs: 0o100755 << 16 }],
})

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return `127.0.0.1:${server.address().port}`
}

const sendArchive = (response) => response.setHeader('content-length', ARCHIVE.length).end(ARCHIVE)

async function checkout(answer = sendArchive) {
  const { path, write, remove } = scratchFolder()
  onTestFinished(remove)
  for (const folder of ['src', 'docs', 'resources', 'out/main', 'node_modules/electron'])
    mkdirSync(path(folder), { recursive: true })
  for (const part of ['scripts', 'node_modules/electron/install.js', 'node_modules/electron/package.json'])
    cpSync(part, path(part), { recursive: true })
  for (const scope of ['node_modules/@electron', 'node_modules/@electron-internal'])
    symlinkSync(resolve(scope), path(scope))
  const sha256 = createHash('sha256').update(ARCHIVE).digest('hex')
  write(
    'node_modules/electron/checksums.json',
    JSON.stringify({ [`electron-v${version}-linux-${process.arch}.zip`]: sha256 }),
  )
  write('package.json', '{ "type": "module" }')
  write('out/main/cli.cjs', 'console.log("The server starts")')

  const mirror = { answer, requests: 0 }
  const address = await listening(createServer((_, response) => (mirror.requests++, mirror.answer(response))))
  const env = {
    PATH: process.env.PATH,
    HOME: path('.'),
    DISPLAY: ':0',
    ELECTRON_MIRROR: `http://${address}/`,
    // It stands in for the build.
    npm_execpath: write('npm.cjs', ''),
  }
  async function start(more = {}, ...words) {
    const options = { env: { ...env, ...more }, timeout: 20_000 }
    const { stdout, stderr } = await promisify(execFile)(
      'node',
      [path('scripts/start.js'), ...words],
      options,
    )
    return stdout + stderr
  }
  return { mirror, address, start, path, write }
}

/** It leads to the mirror and nowhere else, and notes the credentials of each use. */
async function proxyTo(mirrorAddress) {
  const uses = []
  const note = ({ headers }) => uses.push(atob(headers['proxy-authorization']?.slice('Basic '.length) ?? ''))
  const server = createServer((request, response) => (note(request), sendArchive(response)))
  server.on('connect', (request, client) => {
    note(request)
    const tunnel = connect(Number(mirrorAddress.split(':')[1]), '127.0.0.1')
    client.write('HTTP/1.1 200 OK\r\n\r\n')
    for (const socket of [client, tunnel]) socket.on('error', () => socket.destroy())
    client.pipe(tunnel).pipe(client)
  })
  return { uses, address: await listening(server) }
}

describe.runIf(process.platform === 'linux')('the first start', () => {
  test('shows the progress of the download, which the next start does not repeat', async () => {
    const { mirror, start } = await checkout()
    expect(await start()).toMatch(/Downloading Electron[^]*100%[^]*The window opens/)
    expect(await start()).toBe('The window opens\n')
    expect(mirror.requests).toBe(1)
  })

  test.each([
    ['HTTP_PROXY', 'http://'],
    ['npm_config_proxy', 'http://'],
    ['npm_config_https_proxy', ''],
  ])('goes through the proxy in %s, and does not print its password', async (variable, scheme) => {
    const { address, start } = await checkout()
    const proxy = await proxyTo(address)
    const printed = await start({ [variable]: `${scheme}ann:secret@${proxy.address}` })
    expect(proxy.uses).toEqual(['ann:secret'])
    expect(printed).toContain(`through the proxy ${proxy.address}`)
    expect(printed).toContain('The window opens')
    expect(printed).not.toContain('secret')
  })

  test.runIf(findOnPath('openssl'))(
    'tunnels HTTPS, and trusts a company’s certificate if npm does',
    async () => {
      const { start, path } = await checkout()
      const [key, cert] = [path('key.pem'), path('cert.pem')]
      const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=mirror -addext subjectAltName=IP:127.0.0.1'
      execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' })
      const identity = { key: readFileSync(key), cert: readFileSync(cert) }
      const address = await listening(createSecureServer(identity, (_, response) => sendArchive(response)))
      const proxy = await proxyTo(address)
      const settings = { ELECTRON_MIRROR: `https://${address}/`, HTTPS_PROXY: `http://${proxy.address}` }
      expect(await start(settings)).toMatch(/self.signed certificate[^]*The server starts/)
      expect(await start({ ...settings, npm_config_cafile: cert })).toContain('The window opens')
      expect(proxy.uses).toHaveLength(2)
    },
  )

  test('goes round the proxy for a host that npm exempts', async () => {
    const { address, start } = await checkout()
    const proxy = await proxyTo(address)
    const settings = { npm_config_proxy: `http://${proxy.address}`, npm_config_noproxy: '127.0.0.1' }
    expect(await start(settings)).toContain('The window opens')
    expect(proxy.uses).toEqual([])
  })

  test('gives the cause of a failure, and tries again only when asked or when a setting changes', async () => {
    const { mirror, address, start } = await checkout((response) => response.writeHead(403).end())
    const failed = /Response code 403[^]*npm start -- --download[^]*The server starts/
    expect(await start()).toMatch(failed)
    expect(await start()).toMatch(failed)
    expect(mirror.requests).toBe(1)
    expect(await start({}, '--download')).toMatch(failed)
    expect(mirror.requests).toBe(2)
    mirror.answer = sendArchive
    expect(await start({ HTTP_PROXY: `http://${(await proxyTo(address)).address}` })).toContain(
      'window opens',
    )
  })

  test.each([
    ['a broken connection', (response) => response.destroy(), /fetch failed: other side closed/],
    ['a page in place of the file', (response) => response.end('Please sign in'), /did not match.*checksum/],
  ])('names %s', async (_, answer, cause) => {
    const printed = await (await checkout(answer)).start()
    expect(printed).toMatch(cause)
    expect(printed).toContain('The server starts')
  })

  test('gives up on a download that has stalled', async () => {
    const { start, write } = await checkout((response) => response.write('PK'))
    const hurry = write(
      'hurry.cjs',
      'const wait = setTimeout; setTimeout = (act, time, ...rest) => wait(act, time === 30000 ? 500 : time, ...rest)',
    )
    expect(await start({ NODE_OPTIONS: `--require ${hurry}` })).toMatch(
      /Nothing arrived[^]*The server starts/,
    )
  })

  test('downloads nothing where no window could open', async () => {
    const { mirror, start } = await checkout()
    expect(await start({ DISPLAY: '' })).toMatch(/no display[^]*The server starts/)
    expect(mirror.requests).toBe(0)
  })
})
