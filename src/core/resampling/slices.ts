import { GOLDEN_SHARE, range } from '../numeric'
import { forEachPiece, type RunContext, type Task } from '../task'

/** Resamples `first` to `first + count − 1`. */
export interface Slice {
  first: number
  count: number
}

/**
 * Work is counted in steps of the weighted pass. This many take some tens of milliseconds, which keeps progress reports
 * and cancelling prompt.
 */
const STEPS_PER_SLICE = 2e7
const FEWEST_SLICES = 8
/**
 * A slice with a costly setup, as on a million rows, should work at least this many times as long as the setup takes.
 */
const WORK_PER_START = 4
/** The cost of sending a slice to a thread. A setup that costs less is ignored. */
const STEPS_PER_MESSAGE = 5e4

export interface Workload {
  total: number
  /** The cost of one resample. */
  stepsEach: number
  /**
   * The cost of a slice's setup, such as sorting. Giving it makes the slices depend on the number of threads. So leave
   * it out for a warm-started solver, whose rounding depends on the resamples that came before in the slice.
   */
  stepsToStart?: number
  /** The fewest resamples that repay a slice's setup. Unlike `stepsToStart`, it gives the same slices on any pool. */
  fewestEach?: number
  /** Every slice starts at a multiple of this. */
  multipleOf?: number
}

function sliceSize(
  { total, stepsEach, stepsToStart, fewestEach = 1 }: Workload,
  { isSerial, threads = 2 }: RunContext,
): number {
  if (isSerial) return total
  const size = Math.ceil(Math.min(total / FEWEST_SLICES, Math.max(fewestEach, STEPS_PER_SLICE / stepsEach)))
  if (stepsToStart === undefined || stepsToStart < STEPS_PER_MESSAGE) return size
  const worthwhile = Math.max(size, (WORK_PER_START * stepsToStart) / stepsEach)
  return Math.ceil(total / (threads * Math.max(1, Math.floor(total / worthwhile / threads))))
}

/**
 * Orders the numbers below `count` so that the first few already span them all. Later subsamples are larger and slower,
 * so in their own order the pace at the start would promise too early an end.
 */
const evenlySpread = (count: number): number[] =>
  range(count).sort((one, other) => ((one * GOLDEN_SHARE) % 1) - ((other * GOLDEN_SHARE) % 1))

/** Runs a task over all resamples, and hands over each slice's output as it arrives. */
export async function forEachSlice<Input, Output>(
  task: Task<Input & Slice, Output>,
  input: Input,
  workload: Workload,
  context: RunContext,
  take: (output: Output, slice: Slice) => void,
): Promise<void> {
  const { total, multipleOf = 1 } = workload
  const size = multipleOf * Math.ceil(sliceSize(workload, context) / multipleOf)
  const pieces = evenlySpread(Math.ceil(total / size))
  let done = 0
  await forEachPiece(pieces.length, async (turn) => {
    const first = pieces[turn] * size
    const slice = { first, count: Math.min(size, total - first) }
    take(await context.run(task, { ...input, ...slice }), slice)
    done += slice.count
    context.progress(done / total)
  })
}

/**
 * Copies a slice's outputs, which have a number for each of its resamples, into the arrays for all `total` resamples.
 */
export function joinInto(
  joined: Float64Array[],
  outputs: Float64Array[],
  first: number,
  total: number,
): void {
  outputs.forEach((output, index) => (joined[index] ??= new Float64Array(total)).set(output, first))
}

/** Joins the arrays of all the slices. A resample depends on its number alone, so any slicing gives the same numbers. */
export async function runInSlices<Input>(
  task: Task<Input & Slice, Float64Array[]>,
  input: Input,
  workload: Workload,
  context: RunContext,
): Promise<Float64Array[]> {
  const joined: Float64Array[] = []
  await forEachSlice(task, input, workload, context, (outputs, { first }) =>
    joinInto(joined, outputs, first, workload.total),
  )
  return joined
}
