import { forEachPiece, type RunContext, type Task } from '../task'

/** Resamples `first` to `first + count − 1`. */
export interface Slice {
  first: number
  count: number
}

/** In steps of the weighted pass: some tens of milliseconds, so that progress moves and a cancel is soon felt. */
const STEPS_PER_SLICE = 2e7
const FEWEST_SLICES = 8

/**
 * Runs a task over all resamples and joins its arrays, each of which has one number for each resample.
 * A resample depends on its number alone, so any slicing gives the same numbers.
 */
export async function runInSlices<Input>(
  task: Task<Input & Slice, Float64Array[]>,
  input: Input,
  { total, stepsEach }: { total: number; stepsEach: number },
  context: RunContext,
): Promise<Float64Array[]> {
  const size = context.isSerial
    ? total
    : Math.ceil(Math.min(total / FEWEST_SLICES, STEPS_PER_SLICE / stepsEach))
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
