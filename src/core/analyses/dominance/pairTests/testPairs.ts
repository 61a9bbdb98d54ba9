import { InputError } from '../../../errors'
import { chunksOf, clamp, mean } from '../../../numeric'
import { narrowedTo } from '../../../resampling/contrasts'
import type { Distribution } from '../../../resampling/distribution'
import { splitBySize, type TestSetting } from '../../../resampling/inference'
import { StepDown } from '../../../resampling/stepDown'
import { resampleCount } from '../../../resampling/weights'
import { forEachPiece, type RunContext } from '../../../task'
import { directionsOf, positionOfTest, type Pair } from './problem'
import {
  batchTask,
  stepsOfBatch,
  testBatch,
  updateMinima,
  type BatchJob,
  type DirectedTest,
  type PairJob,
} from './testBatch'

export type { PairJob }

/**
 * A batch pairs about this many series with as many others: enough to share the cost of sorting and of making weights,
 * and few enough that memory does not grow with the number of pairs.
 */
const SERIES_PER_SIDE = { least: 7, most: 10 }
/** A batch grows past the least size only while it has at most this many rows of pairs, and each thread many batches. */
const LARGE_BATCH = { rows: 2e5, perThread: 24 }
/** From this many batches per thread, a batch is not split among threads, each of which would have to sort it again. */
const BATCHES_PER_THREAD = 4
/** A costlier batch is run in slices, which keeps progress reports and cancelling prompt. */
const MOST_STEPS_IN_ONE_TASK = 1e8
/** Each batch repeats the refits of its series, so with refitting a batch is as large as this many statistics allow. */
const STATISTICS_PER_REFIT_BATCH = 4e6

export interface TestedPairs {
  /** In the order of `positionOfTest`. A single pair has its forward test and then its backward one. */
  tests: DirectedTest[]
  /** For several pairs under a bootstrap. The p-values are in the order of `tests`. */
  stepDown?: { pValues: number[]; isSingleStep: boolean }
  /** The resampled distributions of the first pair, forward and then backward. */
  firstPair: Distribution[]
  /** Each resample's smallest statistic over all the tests. */
  minima: Float64Array
  /** The share of resamples in which a refit did not converge. */
  unconverged: number
}

/** Tests both directions of each pair. `allPairs` holds one pair, or all those of `pairsAmong`. */
export async function testPairs(job: PairJob, allPairs: Pair[], context: RunContext): Promise<TestedPairs> {
  const { problem, plan, rows } = job
  const total = resampleCount(plan, rows)
  const minima = new Float64Array(total).fill(Infinity)
  const unconverged = new Float64Array(total)
  const tests = new Array<DirectedTest>(2 * allPairs.length)
  const firstPair: Distribution[] = []
  const { length: series } = problem.comparedSeries
  const stepDown =
    allPairs.length > 1 && plan.method !== 'subsample' ? new StepDown(tests.length, total) : undefined
  const refits = problem.comparedSeries[0].model !== undefined
  const { threads = 2 } = context
  const side = seriesPerSide(allPairs.length, job, threads)
  const batches = inBatches(
    allPairs,
    side,
    refits ? Math.ceil(STATISTICS_PER_REFIT_BATCH / (2 * Math.max(total, 4 * rows))) : side ** 2,
  )
  const isThreadEach = !refits && batches.length >= BATCHES_PER_THREAD * threads
  const shares = new Float64Array(batches.length)
  const runBatch = async (index: number): Promise<void> => {
    const progress = (share: number): void => {
      shares[index] = share
      context.progress(mean(shares))
    }
    const pairs = batches[index]
    const batch = { ...narrowed(job, pairs), stepDown: stepDown && { isSingleStep: stepDown.isSingleStep } }
    const isOneTask = isThreadEach && !context.collect && stepsOfBatch(batch) <= MOST_STEPS_IN_ONE_TASK
    const tested = await (isOneTask
      ? context.run(batchTask, batch)
      : testBatch(batch, { ...context, progress, threads: isThreadEach ? 1 : threads }))
    if (isOneTask) progress(1)
    const positions = directionsOf(pairs).map(([a, b], test) => {
      const position = allPairs.length > 1 ? positionOfTest(series, a, b) : test
      // The batch numbered the series among its own.
      tests[position] = Object.assign(tested.tests[test], { a, b })
      return position
    })
    if (tested.scaled) stepDown?.add(positions, tested.scaled)
    if (index === 0) firstPair.push(...tested.firstPair)
    updateMinima(minima, tested.minima)
    if (refits) tested.unconverged.forEach((flag, resample) => (unconverged[resample] ||= flag))
  }
  // One more batch in flight than there are threads keeps the pool busy while this thread processes a result.
  await forEachPiece(batches.length, runBatch, context.isSerial || refits ? 1 : threads + 1)
  checkEverySizeIsTested(minima, job)
  return {
    tests,
    stepDown: stepDown && { pValues: stepDown.pValues(), isSingleStep: stepDown.isSingleStep },
    firstPair,
    minima,
    unconverged: mean(unconverged),
  }
}

function seriesPerSide(pairs: number, { problem }: PairJob, threads: number): number {
  const rows = Math.max(...problem.masks.map(({ length }) => length))
  const size = Math.min(LARGE_BATCH.rows / rows, pairs / threads / LARGE_BATCH.perThread)
  return clamp(Math.floor(Math.sqrt(size)), SERIES_PER_SIDE.least, SERIES_PER_SIDE.most)
}

function inBatches(pairs: readonly Pair[], side: number, size: number): Pair[][] {
  const sideOf = (series: number): number => Math.floor(series / side)
  const ordered = pairs.toSorted(
    (one, other) => sideOf(one[0]) - sideOf(other[0]) || sideOf(one[1]) - sideOf(other[1]),
  )
  return chunksOf(ordered, size)
}

/** The job with only the series of these pairs, since all that it holds is copied to a thread. */
function narrowed(job: PairJob, pairs: readonly Pair[]): BatchJob {
  const { kept, renumbered } = narrowedTo(pairs, job.problem.comparedSeries)
  return { ...job, problem: { ...job.problem, comparedSeries: kept }, pairs: renumbered }
}

/** Independent samples may be in distress at such different times that no window of a size holds rows of each. */
function checkEverySizeIsTested(minima: Float64Array, { plan, rows }: TestSetting): void {
  if (plan.method !== 'subsample') return
  const untested = splitBySize(minima, plan, rows).findLastIndex(({ length }) => length === 0)
  if (untested < 0) return
  throw new InputError(
    `No subsample of ${plan.sizes[untested]} rows holds distress rows of every sample. Choose larger sizes (sizes), a higher threshold (distress.threshold), or a bootstrap.`,
  )
}
