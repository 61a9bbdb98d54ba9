// Both tests of each pair in a batch, from the sample to the p-values before adjustment.
import { orderOf } from '../../../dominance/criteria'
import type { DominanceViolation } from '../../../dominance/violation'
import { LANES } from '../../../kernels/tileMemory'
import type { Distribution } from '../../../resampling/distribution'
import type { Inference, TestSetting } from '../../../resampling/inference'
import type { BootstrapPlan } from '../../../resampling/plan'
import { forEachSlice, joinInto, type Workload } from '../../../resampling/slices'
import { scaledTests, type ScaledTests } from '../../../resampling/stepDown'
import { resampleCount } from '../../../resampling/weights'
import { defineTask, IN_THIS_THREAD, type RunContext } from '../../../task'
import { groupSizeOf, leadDeviations } from './leadMoments'
import type { PairBatch } from './pairScorer'
import { directionsOf, type PairwiseProblem, type Pair } from './problem'
import { shownTests, type ShownTest } from './shown'
import { distributionAtAnyScale, inferAtAnyScale } from './smallStatistics'
import { contactSetTask, resampleTask, type ResampleJob, type ScoredSample } from './tasks'
import { fitsTiles } from './tileScorer'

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

export interface BatchJob extends PairJob {
  pairs: Pair[]
  /** Absent where there is no step-down. */
  stepDown?: { isSingleStep: boolean }
}

export interface TestedBatch {
  /** For each pair, forward and then backward. */
  tests: DirectedTest[]
  scaled?: ScaledTests
  /** The resampled distributions of the first pair, forward and then backward. */
  firstPair: Distribution[]
  /** Each resample's smallest statistic over all the tests. */
  minima: Float64Array
  /** 1 for each resample with a refit that did not converge. */
  unconverged: Float64Array
}

/** A whole batch on one thread. Its resampled statistics and moments, which are bulky, need not leave that thread. */
export const batchTask = defineTask('dominance.batch', (job: BatchJob) => testBatch(job, IN_THIS_THREAD))

export async function testBatch(job: BatchJob, context: RunContext): Promise<TestedBatch> {
  const { problem, pairs, plan, bootstrap, rows, seed, numericalDelta, stepDown } = job
  const total = resampleCount(plan, rows)
  const batch = { ...problem, pairs, seed }
  const contactSets =
    job.contactSet && plan.method !== 'subsample'
      ? await context.run(contactSetTask, { ...batch, plan })
      : undefined
  const [{ violations, leads, statistics, unconverged, leadMoments }, drawn] = await Promise.all([
    resampleBatch({ ...batch, plan, contactSets, numericalDelta, withSample: true }, total, context),
    // These draws only give the leads' deviations, so they take the quickest distance.
    plan.method === 'subsample'
      ? resampleBatch({ ...batch, plan: bootstrap, distance: 'supremum' }, bootstrap.draws, {
          ...context,
          progress: () => undefined,
        })
      : undefined,
  ])
  const shown = leads.flatMap((ofPair, pair) => {
    const moments = (drawn?.leadMoments ?? leadMoments).map((slice) => slice[pair])
    return shownTests(ofPair, leadDeviations(moments, ofPair.differences.length, bootstrap.draws))
  })
  const inSample = violations.map(({ statistic }) => statistic)
  const minima = new Float64Array(total).fill(Infinity)
  const directions = directionsOf(pairs)
  const tests = statistics.map((values, test) => {
    context.collect?.(inSample[test], values)
    updateMinima(minima, values)
    const [a, b] = directions[test]
    return Object.assign(
      { a, b },
      violations[test],
      inferAtAnyScale(inSample[test], values, job),
      shown[test],
    )
  })
  const firstPair = [0, 1].map((test) => distributionAtAnyScale(inSample[test], statistics[test], job))
  const scaled = stepDown && scaledTests(inSample, statistics, stepDown.isSingleStep)
  return { tests, scaled, firstPair, minima, unconverged }
}

/** A NaN, which marks a window without tested rows, makes the minimum NaN too. */
export function updateMinima(minima: Float64Array, values: Float64Array): void {
  for (let index = 0; index < minima.length; index++)
    if (!(values[index] >= minima[index])) minima[index] = Math.min(minima[index], values[index])
}

/** `leadMoments` is by slice, in the order of the draws, and then by pair. */
async function resampleBatch(batch: ResampleJob, total: number, context: RunContext) {
  const multipleOf = groupSizeOf(batch.plan)
  const work = { total, multipleOf, ...stepsOf(batch, batch.contactSets !== undefined) }
  let statistics: Float64Array[] = []
  const unconverged = new Float64Array(total)
  const slices: { first: number; leadMoments: Float64Array[] }[] = []
  let sample: ScoredSample = { violations: [], leads: [] }
  await forEachSlice(resampleTask, batch, work, context, (scored, { first, count }) => {
    if (count === total) statistics = scored.statistics
    else joinInto(statistics, scored.statistics, first, total)
    sample = scored.sample ?? sample
    unconverged.set(scored.unconverged, first)
    if (batch.plan.method !== 'subsample') slices.push({ first, leadMoments: scored.leadMoments })
  })
  slices.sort((one, other) => one.first - other.first)
  return { ...sample, statistics, unconverged, leadMoments: slices.map(({ leadMoments }) => leadMoments) }
}

/** The rough cost of a batch's resamples, in steps of the weighted pass. */
export function stepsOfBatch({ problem, pairs, plan, rows, numericalDelta, contactSet }: BatchJob): number {
  return resampleCount(plan, rows) * stepsOf({ ...problem, pairs, numericalDelta }, contactSet).stepsEach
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
