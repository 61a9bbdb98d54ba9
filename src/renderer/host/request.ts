import { CancelledError, unwrap } from '@core/errors'
import { withKeysEscaped, withKeysRestored } from '@core/plainData'
import type {
  Bridge,
  Control,
  Desktop,
  NamedBytes,
  Replies,
  RequestInput,
  RequestName,
} from '@main/service/contract'
import { loopbackBridge } from './loopbackBridge'

declare global {
  interface Window {
    /** The preload script sets `workbench` and `desktop`, so both exist only in Electron. */
    workbench?: Bridge
    desktop?: Desktop
  }
}

const bridge = window.workbench ?? loopbackBridge
export const { desktop } = window
let lastId = 0

/** Makes a plain copy, because Vue's reactive proxies cannot cross to another process. */
export const plain = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value)) as Value

export async function request<Name extends RequestName>(
  name: Name,
  input: RequestInput<Name>,
  { signal, onProgress }: Control = {},
): Promise<Replies[Name]> {
  if (signal?.aborted) throw new CancelledError()
  const id = ++lastId
  const cancel = (): void => bridge.cancel(id)
  signal?.addEventListener('abort', cancel)
  const outcome = await bridge.call(
    { id, name, input: withKeysEscaped(input) },
    (...progress) => signal?.aborted || onProgress?.(...progress),
  )
  signal?.removeEventListener('abort', cancel)
  // The answer may already have been on its way when the call was cancelled.
  if (signal?.aborted) throw new CancelledError()
  return withKeysRestored(unwrap(outcome))
}

export const saveFile = async (file: NamedBytes): Promise<boolean> => unwrap(await bridge.save(file))
