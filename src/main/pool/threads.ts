import { Piscina } from 'piscina'
import { InputError, type Outcome } from '@core/errors'
import type { Job } from './worker'

/** A task returns its own errors as data, so one that is thrown comes from the thread. */
export class LostThreadError extends Error {
  constructor(
    cause: string,
    readonly isOutOfMemory = false,
  ) {
    super(`a computing thread stopped (${cause})`)
  }
}

/** Turns running out of memory into an `InputError`, since the user can act on it. Other errors are unchanged. */
export const explainedIfOutOfMemory = (error: unknown, message: string): unknown =>
  error instanceof LostThreadError && error.isOutOfMemory ? new InputError(message) : error

/** So many start before any task needs them. */
const READY_THREADS = 2
/** The part of a limited heap that is for new objects. */
const YOUNG_MEGABYTES = 48

/** What the pool's jobs run on. A job whose worker dies or cannot start fails with a `LostThreadError`. */
export interface Workers {
  /** Aborting takes a waiting job from the queue, and ends the worker of a running one. */
  run(job: Job, stopper: AbortController): Promise<Outcome<unknown>>
  close(): Promise<void>
}

export class Threads implements Workers {
  private readonly piscina: Piscina<Job, Outcome<unknown>>
  private readonly failOpenJobs = new Set<(cause: Error) => void>()

  constructor(filename: string, count: number, heapMegabytes?: number) {
    this.piscina = new Piscina({
      filename,
      minThreads: Math.min(count, READY_THREADS),
      maxThreads: count,
      idleTimeout: Infinity,
      recordTiming: false,
      resourceLimits: heapMegabytes
        ? {
            maxYoungGenerationSizeMb: YOUNG_MEGABYTES,
            maxOldGenerationSizeMb: heapMegabytes - YOUNG_MEGABYTES,
          }
        : undefined,
    })
    // Piscina replaces a thread that dies while idle, but not one that cannot start. Jobs would wait for it for ever.
    this.piscina.on('error', (cause: Error) => {
      if (this.piscina.threads.length === 0) for (const fail of this.failOpenJobs) fail(cause)
    })
  }

  async run(job: Job, stopper: AbortController): Promise<Outcome<unknown>> {
    const fail = (cause: Error): void => stopper.abort(cause)
    this.failOpenJobs.add(fail)
    try {
      return await this.piscina.run(job, { signal: stopper.signal })
    } catch (error) {
      const { message, code } = (stopper.signal.reason ?? error) as NodeJS.ErrnoException
      throw new LostThreadError(message, code === 'ERR_WORKER_OUT_OF_MEMORY')
    } finally {
      this.failOpenJobs.delete(fail)
    }
  }

  close(): Promise<void> {
    return this.piscina.destroy()
  }
}
