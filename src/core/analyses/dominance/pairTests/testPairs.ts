import { orderOf } from '../../../dominance/criteria'
import type { Offsets } from '../../../dominance/gaps'
import type { DominanceViolation } from '../../../dominance/violation'
import { InputError } from '../../../errors'
import { LANES } from '../../../kernels/tileMemory'
import { mean } from '../../../numeric'
import type { Distribution } from '../../../resampling/distribution'
import { splitBySize, type Inference, type TestSetting } from '../../../resampling/inference'
import type { BootstrapPlan, Plan } from '../../../resampling/plan'
import { forEachSlice, joinInto, type Workload } from '../../../resampling/slices'
import { StepDown } from '../../../resampling/stepDown'
import { resampleCount } from '../../../resampling/weights'
import { forEachPiece, type RunContext } from '../../../task'
import { groupSizeOf, leadDeviations } from './leadMoments'
import type { PairBatch } from './pairScorer'
import { positionOfTest, type PairwiseProblem, type Pair } from './problem'
import { shownTests, type ShownTest } from './shown'
import { distributionAtAnyScale, inferAtAnyScale } from './smallStatistics'
import { contactSetTask, resampleTask, sampleTask } from './tasks'
import { fitsTiles } from './tileScorer'

/**
 * A batch pairs about this many series with as many others: enough to share the cost of sorting and of making weights,
 * and few enough that memory does not grow with the number of pairs.
 */
const SERIES_PER_SIDE = 7
/** From this many batches per thread, a batch is not split among threads, each of which would have to sort it again. */
const BATCHES_PER_THREAD = 4
/** Each batch repeats the refits of its series, so with refitting a batch is as large as this many statistics allow. */
const STATISTICS_PER_REFIT_BATCH = 4e6
/** Rough costs in steps of the weighted pass, for each row of a series. They only size the slices. */
const REFIT_STEPS = { regression: 60, garch: 400 }
const START_STEPS = 15

export interface DirectedTest extends DominanceViolation, Inference, ShownTest {
  a: number
  b: number
}

export interface PairJob extends TestSetting {
  problem: PairwiseProblem
  /** For standard errors and bands: `plan` itself, or the default bootstrap if `plan` subsamples. */
  bootstrap: BootstrapPlan
  seed: number
  contactSet: boolean
  numericalDelta: boolean
}

export interface TestedPairs {
  /** By `a`, and then by `b`. */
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

/** Tests both directions of every pair. */
export async function testPairs(job: PairJob, allPairs: Pair[], context: RunContext): Promise<TestedPairs> {
  const { problem, plan, bootstrap, rows, seed, numericalDelta } = job
  const total = resampleCount(plan, rows)
  const minima = new Float64Array(total).fill(Infinity)
  const unconverged = new Float64Array(total)
  const tests: DirectedTest[] = []
  const firstPair: Distribution[] = []
  const { length: series } = problem.comparedSeries
  const stepDown =
    allPairs.length > 1 && plan.method !== 'subsample' ? new StepDown(2 * allPairs.length, total) : undefined
  const refits = problem.comparedSeries[0].model !== undefined
  const batchSize = refits
    ? Math.ceil(STATISTICS_PER_REFIT_BATCH / (2 * Math.max(total, 4 * rows)))
    : SERIES_PER_SIDE ** 2
  const sideOf = (series: number): number => Math.floor(series / SERIES_PER_SIDE)
  const ordered = [...allPairs].sort(
    (one, other) => sideOf(one[0]) - sideOf(other[0]) || sideOf(one[1]) - sideOf(other[1]),
  )
  const batchCount = Math.ceil(allPairs.length / batchSize)
  const { threads = 2 } = context
  const ofBatch = { ...context, threads: !refits && batchCount >= BATCHES_PER_THREAD * threads ? 1 : threads }
  const shares = new Float64Array(batchCount)
  const testBatch = async (index: number): Promise<void> => {
    const progress = (share: number): void => {
      shares[index] = share
      context.progress(mean(shares))
    }
    const pairs = ordered.slice(index * batchSize, (index + 1) * batchSize)
    const batch = { ...problem, pairs, seed }
    const contactSets =
      job.contactSet && plan.method !== 'subsample'
        ? await context.run(contactSetTask, { ...batch, plan })
        : undefined
    const [{ violations, leads }, resampled, drawn = resampled] = await Promise.all([
      context.run(sampleTask, batch),
      resampleBatch({ ...batch, plan, contactSets, numericalDelta }, total, { ...ofBatch, progress }),
      // These draws only give the leads' deviations, so they take the quickest distance.
      plan.method === 'subsample'
        ? resampleBatch({ ...batch, plan: bootstrap, distance: 'supremum' }, bootstrap.draws, {
            ...ofBatch,
            progress: () => undefined,
          })
        : undefined,
    ])
    resampled.unconverged.forEach((flag, resample) => (unconverged[resample] ||= flag))
    const shown = leads.flatMap((ofPair, pair) => {
      const moments = drawn.leadMoments.map((slice) => slice[pair])
      return shownTests(ofPair, leadDeviations(moments, ofPair.differences.length, bootstrap.draws))
    })
    const directions = pairs.flatMap(([a, b]) => [
      { a, b },
      { a: b, b: a },
    ])
    directions.forEach(({ a, b }, direction) => {
      const { statistic } = violations[direction]
      const values = resampled.statistics[direction]
      context.collect?.(statistic, values)
      updateMinima(minima, values)
      if (index === 0 && direction < 2) firstPair.push(distributionAtAnyScale(statistic, values, job))
      const inference = inferAtAnyScale(statistic, values, job)
      tests.push({ a, b, ...violations[direction], ...inference, ...shown[direction] })
      stepDown?.add(positionOfTest(series, a, b), statistic, values)
    })
  }
  // One more batch in flight than there are threads keeps the pool busy while this thread processes a result.
  await forEachPiece(batchCount, testBatch, context.isSerial || refits ? 1 : threads + 1)
  checkEverySizeIsTested(minima, job)
  tests.sort((left, right) => left.a - right.a || left.b - right.b)
  return {
    tests,
    stepDown: stepDown && { pValues: stepDown.pValues(), isSingleStep: stepDown.isSingleStep },
    firstPair,
    minima,
    unconverged: mean(unconverged),
  }
}

/** A NaN, which marks a window without tested rows, makes the minimum NaN too. */
function updateMinima(minima: Float64Array, values: Float64Array): void {
  for (let index = 0; index < minima.length; index++)
    if (!(values[index] >= minima[index])) minima[index] = Math.min(minima[index], values[index])
}

/** `leadMoments` is by slice, in the order of the draws, and then by pair. */
async function resampleBatch(
  batch: PairBatch & { plan: Plan; seed: number; contactSets?: Offsets[] },
  total: number,
  context: RunContext,
) {
  const multipleOf = groupSizeOf(batch.plan)
  const work = { total, multipleOf, ...stepsOf(batch, batch.contactSets !== undefined) }
  const statistics: Float64Array[] = []
  const unconverged = new Float64Array(total)
  const slices: { first: number; leadMoments: Float64Array[] }[] = []
  await forEachSlice(resampleTask, batch, work, context, (scored, { first }) => {
    joinInto(statistics, scored.statistics, first, total)
    unconverged.set(scored.unconverged, first)
    if (batch.plan.method !== 'subsample') slices.push({ first, leadMoments: scored.leadMoments })
  })
  slices.sort((one, other) => one.first - other.first)
  return { statistics, unconverged, leadMoments: slices.map(({ leadMoments }) => leadMoments) }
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

function stepsOf(batch: PairBatch, hasContactSet: boolean): Omit<Workload, 'total'> {
  const { comparedSeries, masks, criterionRange, pairs } = batch
  const rows = Math.max(...masks.map(({ length }) => length))
  const { model } = comparedSeries[0]
  const series = new Set(pairs.flat()).size
  const passes = 2 * (pairs.length + masks.length) * Math.max(1, orderOf(criterionRange.criterion) - 1) ** 1.5
  if (model)
    return { stepsEach: rows * (6 * passes + series * REFIT_STEPS[model.garch ? 'garch' : 'regression']) }
  return {
    stepsEach: (rows * passes) / (fitsTiles(batch, hasContactSet) ? LANES : 1),
    stepsToStart: rows * (series + pairs.length) * START_STEPS,
  }
}
