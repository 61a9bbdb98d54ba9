import { forEachPiece, type RunContext, type Task } from '../task'

/** Resamples `first` to `first + count − 1`. */
export interface Slice {
  first: number
  count: number
}

/** In steps of the weighted pass: some tens of milliseconds, so that progress moves and a cancel is soon felt. */
const STEPS_PER_SLICE = 2e7
const FEWEST_SLICES = 8
/** A slice that is slow to start, as on a million rows, should then work this many times as long. */
const WORK_PER_START = 4
/** A start that costs less than sending the slice to a thread is not worth saving. */
const STEPS_PER_MESSAGE = 5e4

export interface Workload {
  total: number
  /** For each resample. */
  stepsEach: number
  /**
   * For what each slice does first, such as sorting. The slices then follow the count of threads, so it must not be
   * given for a solver that starts from its last answer, whose rounding depends on the resamples before.
   */
  stepsToStart?: number
}

function sliceSize(
  { total, stepsEach, stepsToStart }: Workload,
  { isSerial, threads = 2 }: RunContext,
): number {
  if (isSerial) return total
  const size = Math.ceil(Math.min(total / FEWEST_SLICES, STEPS_PER_SLICE / stepsEach))
  if (stepsToStart === undefined || stepsToStart < STEPS_PER_MESSAGE) return size
  const worthwhile = Math.max(size, (WORK_PER_START * stepsToStart) / stepsEach)
  return Math.ceil(total / (threads * Math.max(1, Math.floor(total / worthwhile / threads))))
}

/**
 * Runs a task over all resamples and joins its arrays, each of which has one number for each resample.
 * A resample depends on its number alone, so any slicing gives the same numbers.
 */
export async function runInSlices<Input>(
  task: Task<Input & Slice, Float64Array[]>,
  input: Input,
  workload: Workload,
  context: RunContext,
): Promise<Float64Array[]> {
  const { total } = workload
  const size = sliceSize(workload, context)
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
