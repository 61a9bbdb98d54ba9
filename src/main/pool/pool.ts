import { setMaxListeners } from 'node:events'
import pLimit from 'p-limit'
import { CancelledError, unwrap } from '@core/errors'
import type { RunTask, Task } from '@core/task'
import { defaultPoolSize } from './size'
import { LostThreadError, Threads, type Workers } from './threads'

/** How long a cancelled task may run on. Stopping it ends its thread, which must then load the solver again. */
const GRACE_MILLISECONDS = 400

/** The tasks that read or write a file, as opposed to those of an analysis. */
const FILE_TASK = /^(import|report|studyBook|project)\./
/** Two, so that a long report does not hold up an import. */
const WORKERS_FOR_FILES = 2

/** For a host whose threads share too small a heap. */
export interface PoolLimits {
  /** For each thread. */
  heapMegabytes?: number
  /** Starts the workers that take the tasks on files in place of the threads. */
  workersForFiles?: (count: number) => Workers
}

export class Pool {
  private readonly permanent: Workers
  private readonly forFiles: Workers
  /** Each memory-hungry task gets a thread of its own, which ends with it and so frees the memory. */
  private readonly temporary = new Set<Workers>()
  /** Without this flag, Piscina would start new threads for a task submitted after closing. */
  private isClosed = false

  constructor(
    private readonly workerFile: string,
    readonly threads = defaultPoolSize(),
    private readonly limits: PoolLimits = {},
  ) {
    this.permanent = new Threads(workerFile, threads, limits.heapMegabytes)
    this.forFiles = limits.workersForFiles?.(WORKERS_FOR_FILES) ?? this.permanent
  }

  /**
   * Gives the task runner for one run. It submits at most one task per thread, so a long run cannot block a
   * new one.
   */
  runner(signal: AbortSignal = new AbortController().signal): RunTask {
    setMaxListeners(0, signal)
    const limit = pLimit(this.threads)
    // A lost thread fails the whole run, so its waiting tasks are rejected rather than computed for nothing.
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
    this.isClosed = true
    await Promise.all(
      [...new Set([this.permanent, this.forFiles, ...this.temporary])].map((workers) => workers.close()),
    )
  }

  private async run<Input, Output>(
    task: Task<Input, Output>,
    input: Input,
    signal: AbortSignal,
  ): Promise<Output> {
    if (signal.aborted || this.isClosed) throw new CancelledError()
    const stopper = new AbortController()
    let grace: NodeJS.Timeout | undefined
    const startGrace = (): void => void (grace = setTimeout(() => stopper.abort(), GRACE_MILLISECONDS))
    signal.addEventListener('abort', startGrace)
    const own = task.isBulky?.(input)
      ? (this.limits.workersForFiles?.(1) ?? new Threads(this.workerFile, 1))
      : undefined
    if (own) this.temporary.add(own)
    try {
      const workers = own ?? (FILE_TASK.test(task.name) ? this.forFiles : this.permanent)
      const outcome = await workers.run({ name: task.name, input }, stopper)
      if (grace) throw new CancelledError()
      return unwrap(outcome) as Output
    } catch (error) {
      throw grace ? new CancelledError() : error
    } finally {
      clearTimeout(grace)
      signal.removeEventListener('abort', startGrace)
      await own?.close().finally(() => this.temporary.delete(own))
    }
  }
}
