/** Input that the user must fix. The message names the cause and the remedy, and is shown as it is. */
export class InputError extends Error {}

/** Puts a place or a cause in front of an input error's message. Any other error stays as it is. */
export const prefixed = (lead: string, error: unknown): unknown =>
  error instanceof InputError ? new InputError(`${lead} ${error.message}`) : error

export class CancelledError extends Error {
  constructor() {
    super('The run was cancelled.')
  }
}

/** A run that was not started, because it would take long and nobody asked for it. The message gives the estimate. */
export class LongRunError extends Error {}

export interface Failure {
  kind: 'input' | 'long' | 'cancelled' | 'internal'
  message: string
}

/** Errors lose their class between threads and processes, so they cross as plain data. */
export type Outcome<Value> = { value: Value } | { failure: Failure }

export function toFailure(error: unknown): Failure {
  const message = error instanceof Error ? error.message : String(error)
  if (error instanceof InputError) return { kind: 'input', message }
  if (error instanceof LongRunError) return { kind: 'long', message }
  return { kind: error instanceof CancelledError ? 'cancelled' : 'internal', message }
}

export async function settle<Value>(work: () => Value | Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { value: await work() }
  } catch (error) {
    return { failure: toFailure(error) }
  }
}

/** A refusal says why one of many similar pieces of work could not be done, such as the test of one window. */
export interface Refusal {
  refusal: string
}

export const isRefusal = (outcome: object): outcome is Refusal => 'refusal' in outcome

/** Drops the refusals, and also the holes that unfinished pieces of work leave in the array. */
export const withoutRefusals = <Value extends object>(outcomes: readonly (Value | Refusal)[]): Value[] =>
  outcomes.filter((outcome): outcome is Value => !isRefusal(outcome))

/** Turns an input error into a refusal, so that one piece of work does not stop the others. Other errors are thrown. */
export const refusalOr = <Value>(work: () => Promise<Value>): Promise<Value | Refusal> =>
  work().catch((error: unknown) => {
    if (error instanceof InputError) return { refusal: error.message }
    throw error
  })

export function unwrap<Value>(outcome: Outcome<Value>): Value {
  if ('value' in outcome) return outcome.value
  const { kind, message } = outcome.failure
  if (kind === 'cancelled') throw new CancelledError()
  if (kind === 'long') throw new LongRunError(message)
  throw kind === 'input' ? new InputError(message) : new Error(message)
}

export function explainFailure({ kind, message }: Failure): string {
  if (kind !== 'internal') return message
  return `Dominance Workbench met a fault of its own: ${message.replace(/\.$/, '')}. Your files are unchanged. Try again, and report this message if it comes back.`
}
