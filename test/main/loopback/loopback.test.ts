import { once } from 'node:events'
import { request } from 'node:http'
import { resolve } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { decodeMulti, encode } from '@msgpack/msgpack'
import { afterAll, expect, test } from 'vitest'
import { layoutFrom } from '@main/layout'
import { serveOnLoopback } from '@main/loopback/server'
import { loadPageFiles } from '@main/pageFiles'
import { Pool } from '@main/pool/pool'
import { answerFrom } from '@main/service/requests'
import { Workbench } from '@main/service/workbench'

const layout = layoutFrom(resolve('out/main'))
const pool = new Pool(layout.worker, 1)
const host = await serveOnLoopback(
  answerFrom(new Workbench(pool), layout.exampleStudy),
  loadPageFiles(layout.renderer),
)
const { port, pathname: root } = new URL(host.url)
afterAll(() => pool.close().then(host.close))

async function send(path, { headers = {}, body = undefined } = {}) {
  const [response] = await once(
    request({ host: '127.0.0.1', port, path, headers, method: body ? 'POST' : 'GET' }).end(body),
    'response',
  )
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) }
}

const call = async (name, input) => [
  ...decodeMulti((await send(`${root}call`, { body: encode({ id: 1, name, input }) })).body),
]

const CALL = encode({ id: 1, name: 'openExample', input: {} })

test('serves the page under a strict content policy', async () => {
  const { status, headers } = await send(root)
  expect(status).toBe(200)
  expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/)
})

test.each([
  ['no token', '/', {}, 403],
  ['a wrong token', `/${'x'.repeat(root.length - 2)}/`, {}, 403],
  ['a foreign Host', root, { headers: { Host: 'example.test' } }, 403],
  ['a foreign Origin', root, { headers: { Origin: 'http://example.test' } }, 403],
  ['a path outside its files', `${root}../main/cli.cjs`, {}, 404],
  ['an encoded path outside its files', `${root}help/%2e%2e%2f%2e%2e%2fmain%2fcli.cjs`, {}, 404],
  ['an absolute path', `${root}${resolve('package.json')}`, {}, 404],
  ['help without the token', '/help/data.html', {}, 403],
  ['a call without the token', '/call', { body: CALL }, 403],
  [
    'a call to a foreign Host',
    `${root}call`,
    { body: CALL, headers: { Host: `localhost.test:${port}` } },
    403,
  ],
  ['a call from a foreign Origin', `${root}call`, { body: CALL, headers: { Origin: 'null' } }, 403],
  ['a call that cannot be decoded', `${root}call`, { body: Uint8Array.of(0xc1) }, 400],
])('refuses %s', async (_, path, options, status) => {
  expect((await send(path, options)).status).toBe(status)
})

test('validates calls, and reads no path that one names', async () => {
  expect(await call('constructor', {})).toMatchObject([{ failure: { kind: 'input' } }])
  expect(await call('addFile', { name: 'a.csv', bytes: 'text' })).toMatchObject([
    { failure: { kind: 'input' } },
  ])
  expect(await call('preview', { file: resolve('resources/example/simulated-funds.csv') })).toMatchObject([
    { failure: { message: expect.stringContaining('is not open') } },
  ])
})

test('two files of one name are kept apart', async () => {
  const add = async (text) =>
    (await call('addFile', { name: 'same.csv', bytes: Buffer.from(text) }))[0].value.file
  expect([await add('one'), await add('two'), await add('one')]).toEqual([
    'same.csv',
    'same.csv (2)',
    'same.csv',
  ])
})

test('streams the estimate and rising progress, then the document', async () => {
  const [{ value: study }] = await call('openExample', {})
  const replies = await call('run', { data: study.data, analysis: study.analyses[1] })
  expect(replies.pop().value.title).toBe('Which is better: Defensive or Growth?')
  const [before, during] = [replies.slice(0, -8), replies.slice(-8).map(({ progress }) => progress)]
  expect(before.at(-1)).toMatchObject({ progress: 0, status: { estimate: { seconds: expect.any(Number) } } })
  expect(during).toEqual([...new Set(during)].sort())
  expect([during[0] > 0.1, during[7]]).toEqual([true, 1])
})
