import { decodeMultiStream, encode } from '@msgpack/msgpack'
import type { Outcome } from '@core/errors'
import type {
  Bridge,
  Call,
  NamedBytes,
  OnProgress,
  Replies,
  RequestName,
  StreamedReply,
} from '@main/service/contract'

const UNREACHABLE = 'The app is no longer running. Start it again, and open the address that it prints.'

const running = new Map<number, AbortController>()

async function call<Name extends RequestName>(
  message: Call<Name>,
  onProgress: OnProgress,
): Promise<Outcome<Replies[Name]>> {
  const connection = new AbortController()
  running.set(message.id, connection)
  try {
    const body = encode(message, { ignoreUndefined: true })
    const response = await fetch('call', { method: 'POST', body, signal: connection.signal })
    for await (const item of response.body ? decodeMultiStream(response.body) : []) {
      const reply = item as StreamedReply<Replies[Name]>
      if (!('progress' in reply)) return reply
      onProgress(reply.progress, reply.soFar, reply.status)
    }
  } catch {
    // A dropped connection is reported below, like one that ends without an answer.
  } finally {
    running.delete(message.id)
  }
  return { failure: { kind: connection.signal.aborted ? 'cancelled' : 'input', message: UNREACHABLE } }
}

function save({ name, bytes }: NamedBytes): Promise<Outcome<boolean>> {
  const link = Object.assign(document.createElement('a'), {
    download: name,
    href: URL.createObjectURL(new Blob([bytes.slice()])),
  })
  link.click()
  URL.revokeObjectURL(link.href)
  return Promise.resolve({ value: true })
}

/** The bridge of a page that a browser loaded from the loopback host. */
export const loopbackBridge: Bridge = { call, cancel: (id) => running.get(id)?.abort(), save }
