import { range } from '../numeric'
import type { RunContext, Task } from '../task'

/** Resamples `first` to `first + count − 1`. */
export interface Slice {
  first: number
  count: number
}

/** In steps of the weighted pass: some tens of milliseconds, so that progress moves and a cancel is soon felt. */
const STEPS_PER_SLICE = 2e7
const FEWEST_SLICES = 8
const SLICES_IN_FLIGHT = 64

/**
 * Runs a task over all resamples and joins its arrays, each of which has one number for each resample.
 * The slices depend on the work alone, never on the threads, so that every pool computes the same numbers.
 */
export async function runInSlices<Input>(
  task: Task<Input & Slice, Float64Array[]>,
  input: Input,
  { total, stepsEach }: { total: number; stepsEach: number },
  context: RunContext,
): Promise<Float64Array[]> {
  const size = Math.ceil(Math.min(total / FEWEST_SLICES, STEPS_PER_SLICE / stepsEach))
  const joined: Float64Array[] = []
  let [next, done] = [0, 0]
  const work = async (): Promise<void> => {
    while (next < total) {
      const slice = { first: next, count: Math.min(size, total - next) }
      next += slice.count
      const outputs = await context.run(task, { ...input, ...slice })
      outputs.forEach((output, index) => (joined[index] ??= new Float64Array(total)).set(output, slice.first))
      done += slice.count
      context.progress(done / total)
    }
  }
  // After a failure no further slice starts.
  await Promise.all(range(SLICES_IN_FLIGHT).map(work)).finally(() => (next = total))
  return joined
}
