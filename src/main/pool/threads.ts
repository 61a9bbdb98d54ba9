import { Piscina } from 'piscina'
import { InputError, type Outcome } from '@core/errors'
import type { Job } from './worker'

/** A task returns its own errors as data, so one that is thrown comes from the thread. */
export class LostThreadError extends Error {
  readonly isOutOfMemory: boolean

  constructor(cause: Error & { code?: string }) {
    super(`a computing thread stopped (${cause.message})`)
    this.isOutOfMemory = cause.code === 'ERR_WORKER_OUT_OF_MEMORY'
  }
}

/** Turns running out of memory into an `InputError`, since the user can act on it. Other errors are unchanged. */
export const explainedIfOutOfMemory = (error: unknown, message: string): unknown =>
  error instanceof LostThreadError && error.isOutOfMemory ? new InputError(message) : error

/** Wraps Piscina so that a job whose thread dies or cannot start fails with a `LostThreadError`. */
export class Threads {
  private readonly piscina: Piscina<Job, Outcome<unknown>>
  private readonly failOpenJobs = new Set<(cause: Error) => void>()

  constructor(filename: string, count: number) {
    this.piscina = new Piscina({
      filename,
      minThreads: Math.min(count, 2),
      maxThreads: count,
      idleTimeout: Infinity,
      recordTiming: false,
    })
    // Piscina replaces a thread that dies while idle, but not one that cannot start. Jobs would wait for it for ever.
    this.piscina.on('error', (cause: Error) => {
      if (this.piscina.threads.length === 0) for (const fail of this.failOpenJobs) fail(cause)
    })
  }

  /** Aborting takes a waiting job from the queue, and ends the thread of a running one. */
  async run(job: Job, stopper: AbortController): Promise<Outcome<unknown>> {
    const fail = (cause: Error): void => stopper.abort(cause)
    this.failOpenJobs.add(fail)
    try {
      return await this.piscina.run(job, { signal: stopper.signal })
    } catch (error) {
      throw new LostThreadError((stopper.signal.reason ?? error) as Error)
    } finally {
      this.failOpenJobs.delete(fail)
    }
  }

  close(): Promise<void> {
    return this.piscina.destroy()
  }
}
