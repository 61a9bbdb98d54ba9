import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { decode, encode } from '@msgpack/msgpack'
import { MAX_PROJECT_BYTES } from '@core/import/model/limits'
import type { PageFile } from '../pageFiles'
import type { StreamedReply } from '../service/contract'
import type { Answer } from '../service/requests'

const MAX_CALL_BYTES = MAX_PROJECT_BYTES + 2 ** 20

export interface Loopback {
  url: string
  close(): void
}

/** Serves the app to a browser on this machine. The address holds a random token, without which nothing answers. */
export async function serveOnLoopback(answer: Answer, files: Map<string, PageFile>): Promise<Loopback> {
  const prefix = `/${randomBytes(24).toString('base64url')}`
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`

  server.on('request', (request: IncomingMessage, response: ServerResponse) => {
    if (!isTrusted(request, host, prefix)) return void response.writeHead(403).end()
    const address = request.url?.slice(prefix.length) ?? ''
    if (request.method === 'POST' && address === '/call') {
      return void answerCall(answer, request, response).catch(() =>
        (response.headersSent ? response : response.writeHead(400)).end(),
      )
    }
    const file = request.method === 'GET' ? files.get(address) : undefined
    response.writeHead(file ? 200 : 404, file?.headers).end(file?.body)
  })
  return { url: `http://${host}${prefix}/`, close: () => server.close().closeAllConnections() }
}

/** The Host check stops DNS rebinding, and the Origin check other sites' scripts. */
function isTrusted({ url = '', headers }: IncomingMessage, host: string, prefix: string): boolean {
  const [given, expected] = [Buffer.from(url.slice(0, prefix.length)), Buffer.from(prefix)]
  const hasToken = given.length === expected.length && timingSafeEqual(given, expected)
  return hasToken && headers.host === host && (headers.origin ?? `http://${host}`) === `http://${host}`
}

async function answerCall(answer: Answer, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (!(Number(request.headers['content-length']) <= MAX_CALL_BYTES))
    return void response.writeHead(413).end()
  const call = decode(await buffer(request))
  // The page cancels a call by dropping its connection.
  const cancel = new AbortController()
  response.on('close', () => cancel.abort())
  response.writeHead(200, { 'Content-Type': 'application/vnd.msgpack', 'X-Content-Type-Options': 'nosniff' })
  const send = (reply: StreamedReply<unknown>): void => {
    if (!response.writableEnded) response.write(encode(reply, { ignoreUndefined: true }))
  }
  send(
    await answer(call, {
      signal: cancel.signal,
      onProgress: (progress, soFar, status) => send({ progress, soFar, status }),
    }),
  )
  response.end()
}
