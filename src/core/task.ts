/** A piece of work for the pool. Its input and output are copied between threads, so both are plain data. */
export interface Task<Input, Output> {
  name: string
  compute(input: Input): Output | Promise<Output>
  /**
   * True if it allocates so much that its thread should be ended afterwards, since a thread seldom gives memory back.
   */
  isBulky?(input: Input): boolean
  /** What the user is told while it runs. Only a task that may take long without advancing the progress bar needs it. */
  stage?(input: Input): string
}

export const defineTask = <Input, Output>(
  name: string,
  compute: (input: Input) => Output | Promise<Output>,
): Task<Input, Output> => ({ name, compute })

export const defineStage = <Input, Output>(
  name: string,
  stage: string,
  compute: Task<Input, Output>['compute'],
): Task<Input, Output> => ({ name, compute, stage: () => stage })

export const SOLVING_SAMPLE = 'Solving the sample'

export type RunTask = <Input, Output>(task: Task<Input, Output>, input: Input) => Promise<Output>

export interface RunContext {
  run: RunTask
  /** Reports the share of the work that is done, from 0 to 1. `soFar` makes the result of that part, if there is one. */
  progress(share: number, soFar?: () => object): void
  /** True when all the tasks run on one thread, so that splitting them gains nothing. */
  isSerial?: boolean
  /** The number of threads in the pool. It may decide how work is split, but must never change a result. */
  threads?: number
  /**
   * Receives each statistic with its resampled values. When it is set, each resample is solved in full, and not just
   * far enough to tell whether it reaches the statistic.
   */
  collect?(statistic: number, resampled: Float64Array): void
  /** Caches `work` under `key`, for later runs on the same data. */
  remember?<Value extends object>(key: string, work: () => Promise<Value>): Promise<Value>
}

/** The context for step `index` of `count` equal steps of a longer run. */
export function stepOf(context: RunContext, index: number, count: number): RunContext {
  return { ...context, progress: (share) => context.progress((index + share) / count) }
}

/** For a task that runs whole analyses, such as those of many windows. */
export const IN_THIS_THREAD: RunContext = {
  run: async (task, input) => task.compute(input),
  progress: () => undefined,
  isSerial: true,
}

const MOST_IN_FLIGHT = 64

/** Starts the pieces in order, enough at a time to keep any pool busy. After a failure no further one starts. */
export async function forEachPiece(
  count: number,
  work: (index: number) => Promise<void>,
  inFlight = MOST_IN_FLIGHT,
): Promise<void> {
  let next = 0
  const workOn = async (): Promise<void> => {
    while (next < count) await work(next++)
  }
  await Promise.all(Array.from({ length: inFlight }, workOn)).finally(() => (next = count))
}
