import { createContext, Script } from 'node:vm'

/** In milliseconds. A sound font needs a small part of it. */
const LIMIT = 5000

const context = createContext({})
const call = new Script('work()')

/** Throws if the work takes too long. On some damaged tables fontkit would go on until the memory is full. */
export function inLimitedTime<Result>(work: () => Result, limit = LIMIT): Result {
  context.work = work
  try {
    return call.runInContext(context, { timeout: limit }) as Result
  } finally {
    context.work = undefined
  }
}
