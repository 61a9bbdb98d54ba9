import { forEachPiece, type RunContext, type Task } from '../task'

/** Resamples `first` to `first + count − 1`. */
export interface Slice {
  first: number
  count: number
}

/** In steps of the weighted pass: some tens of milliseconds, so that progress moves and a cancel is soon felt. */
const STEPS_PER_SLICE = 2e7
const FEWEST_SLICES = 8
/** Where a slice is slow to start, as on a million rows, it then works at least this many times as long. */
const WORK_PER_START = 4

export interface Workload {
  total: number
  /** For each resample. */
  stepsEach: number
  /** For what each slice does first, such as sorting. */
  stepsToStart?: number
}

/**
 * Runs a task over all resamples and joins its arrays, each of which has one number for each resample.
 * A resample depends on its number alone, so any slicing gives the same numbers.
 */
export async function runInSlices<Input>(
  task: Task<Input & Slice, Float64Array[]>,
  input: Input,
  { total, stepsEach, stepsToStart = 0 }: Workload,
  context: RunContext,
): Promise<Float64Array[]> {
  const steps = Math.max(STEPS_PER_SLICE, WORK_PER_START * stepsToStart)
  const size = context.isSerial ? total : Math.ceil(Math.min(total / FEWEST_SLICES, steps / stepsEach))
  const joined: Float64Array[] = []
  let done = 0
  await forEachPiece(Math.ceil(total / size), async (piece) => {
    const slice = { first: piece * size, count: Math.min(size, total - piece * size) }
    const outputs = await context.run(task, { ...input, ...slice })
    outputs.forEach((output, index) => (joined[index] ??= new Float64Array(total)).set(output, slice.first))
    done += slice.count
    context.progress(done / total)
  })
  return joined
}
