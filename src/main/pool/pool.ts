import { setMaxListeners } from 'node:events'
import { availableParallelism } from 'node:os'
import pLimit from 'p-limit'
import { CancelledError, unwrap } from '@core/errors'
import type { RunTask, Task } from '@core/task'
import { LostThreadError, Threads } from './threads'

export const MOST_THREADS = 256

/** Stopping a running task ends its thread and the loaded solver with it, so a short task may finish first. */
const GRACE_MILLISECONDS = 400

export class Pool {
  private readonly permanent: Threads
  /** One for each bulky task that is running. */
  private readonly temporary = new Set<Threads>()
  /** Piscina would start new threads for a task that comes after its end. */
  private isClosed = false

  constructor(
    private readonly workerFile: string,
    readonly threads = availableParallelism(),
  ) {
    this.permanent = new Threads(workerFile, threads)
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
    this.isClosed = true
    await Promise.all([this.permanent, ...this.temporary].map((threads) => threads.close()))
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
    const own = task.isBulky?.(input) ? new Threads(this.workerFile, 1) : undefined
    if (own) this.temporary.add(own)
    try {
      const outcome = await (own ?? this.permanent).run({ name: task.name, input }, stopper)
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
