import { setMaxListeners } from 'node:events'
import { availableParallelism } from 'node:os'
import pLimit from 'p-limit'
import { Piscina } from 'piscina'
import { CancelledError, unwrap, type Outcome } from '@core/errors'
import type { RunTask, Task } from '@core/task'
import type { Job } from './worker'

/** Stopping a running task ends its thread and the loaded solver with it, so a short task may finish first. */
const GRACE_MILLISECONDS = 400

class LostThreadError extends Error {}

/** A task returns its own errors as data, so one that is thrown comes from the thread. */
function lost(cause: Error & { code?: string }): never {
  throw Object.assign(new LostThreadError(`a computing thread stopped (${cause.message})`), {
    code: cause.code,
  })
}

export class Pool {
  private readonly piscina: Piscina<Job, Outcome<unknown>>

  constructor(
    workerFile: string,
    readonly threads = availableParallelism(),
  ) {
    this.piscina = new Piscina({
      filename: workerFile,
      minThreads: Math.min(threads, 2),
      maxThreads: threads,
      idleTimeout: Infinity,
    })
    // A thread that dies while idle is replaced. One that dies in a task fails that task, where it is reported.
    this.piscina.on('error', () => undefined)
  }

  /** Runs the tasks of one run. It holds at most one task for each thread, so a long run cannot shut out a new one. */
  runner(signal: AbortSignal = new AbortController().signal): RunTask {
    setMaxListeners(0, signal)
    const limit = pLimit(this.threads)
    // A dead thread dooms its run, whose waiting tasks would only keep the others' cores busy.
    let fault: Error | undefined
    return (task, input) =>
      limit(async () => {
        if (fault) throw fault
        return this.run(task, input, signal).catch((error: unknown) => {
          if (error instanceof LostThreadError) fault = error
          throw error
        })
      })
  }

  close(): Promise<void> {
    return this.piscina.destroy()
  }

  private async run<Input, Output>(
    task: Task<Input, Output>,
    input: Input,
    signal: AbortSignal,
  ): Promise<Output> {
    if (signal.aborted) throw new CancelledError()
    const stopper = new AbortController()
    let grace: NodeJS.Timeout | undefined
    const startGrace = (): void => void (grace = setTimeout(() => stopper.abort(), GRACE_MILLISECONDS))
    signal.addEventListener('abort', startGrace)
    try {
      const outcome = await this.piscina
        .run({ name: task.name, input }, { signal: stopper.signal })
        .catch(lost)
      if (grace) throw new CancelledError()
      return unwrap(outcome) as Output
    } catch (error) {
      throw grace ? new CancelledError() : error
    } finally {
      clearTimeout(grace)
      signal.removeEventListener('abort', startGrace)
    }
  }
}
