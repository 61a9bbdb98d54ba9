/** A piece of work for the pool. Its input and output are copied between threads, so both are plain data. */
export interface Task<Input, Output> {
  name: string
  compute(input: Input): Output | Promise<Output>
}

export const defineTask = <Input, Output>(
  name: string,
  compute: (input: Input) => Output | Promise<Output>,
): Task<Input, Output> => ({ name, compute })

export type RunTask = <Input, Output>(task: Task<Input, Output>, input: Input) => Promise<Output>

export interface RunContext {
  run: RunTask
  /** Reports the share of the work that is done, from 0 to 1. */
  progress(share: number): void
  /** Does the work, unless an earlier run on the same data did it under the same key. */
  remember?<Value extends object>(key: string, work: () => Promise<Value>): Promise<Value>
}

/** The context for step `index` of `count` equal steps of a longer run. */
export function stepOf(context: RunContext, index: number, count: number): RunContext {
  return { ...context, progress: (share) => context.progress((index + share) / count) }
}
