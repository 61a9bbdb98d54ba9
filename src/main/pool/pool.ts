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

type Threads = Piscina<Job, Outcome<unknown>>

function startThreads(filename: string, count: number): Threads {
  const threads: Threads = new Piscina({
    filename,
    minThreads: Math.min(count, 2),
    maxThreads: count,
    idleTimeout: Infinity,
  })
  // A thread that dies while idle is replaced. One that dies in a task fails that task, where it is reported.
  threads.on('error', () => undefined)
  return threads
}

export class Pool {
  private readonly standing: Threads
  /** One for each bulky task that is running. */
  private readonly passing = new Set<Threads>()

  constructor(
    private readonly workerFile: string,
    readonly threads = availableParallelism(),
  ) {
    this.standing = startThreads(workerFile, threads)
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

  async close(): Promise<void> {
    await Promise.all([this.standing, ...this.passing].map((threads) => threads.destroy()))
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
    const own = task.isBulky?.(input) ? startThreads(this.workerFile, 1) : undefined
    if (own) this.passing.add(own)
    try {
      const outcome = await (own ?? this.standing)
        .run({ name: task.name, input }, { signal: stopper.signal })
        .catch(lost)
      if (grace) throw new CancelledError()
      return unwrap(outcome) as Output
    } catch (error) {
      throw grace ? new CancelledError() : error
    } finally {
      clearTimeout(grace)
      signal.removeEventListener('abort', startGrace)
      await own?.destroy().finally(() => this.passing.delete(own))
    }
  }
}
