import type { Violation } from '../../dominance/curves'
import { range } from '../../numeric'
import { distributionOf, type Distribution } from '../../resampling/distribution'
import { infer, type Inference, type TestSetting } from '../../resampling/inference'
import { runInSlices } from '../../resampling/slices'
import { resampleCount } from '../../resampling/weights'
import { stepOf, type RunContext } from '../../task'
import { resampleTask, violationsTask, type PairBatch } from './tasks'

/** Enough to share the cost of making weights, and few enough that memory does not grow with the pairs. */
const PAIRS_PER_BATCH = 24

export interface DirectedTest extends Violation, Inference {
  a: number
  b: number
  /** Only for the pair in focus. */
  distribution?: Distribution
}

export interface PairJob extends PairBatch, TestSetting {
  seed: number
  focus: number[]
}

/** Tests both directions of every pair, and keeps each resample's smallest statistic over all of them. */
export async function testPairs(
  job: PairJob,
  context: RunContext,
): Promise<{ tests: DirectedTest[]; minima: Float64Array }> {
  const { columns, criterion, plan, rows, seed, focus } = job
  const total = resampleCount(plan, rows)
  const minima = new Float64Array(total).fill(Infinity)
  const tests: DirectedTest[] = []
  const batchCount = Math.ceil(job.pairs.length / PAIRS_PER_BATCH)
  for (const index of range(batchCount)) {
    const pairs = job.pairs.slice(index * PAIRS_PER_BATCH, (index + 1) * PAIRS_PER_BATCH)
    const batch = { columns, pairs, criterion }
    const work = { total, stepsEach: 2 * rows * (pairs.length + 1) }
    const [violations, resampled] = await Promise.all([
      context.run(violationsTask, batch),
      runInSlices(resampleTask, { ...batch, plan, seed }, work, stepOf(context, index, batchCount)),
    ])
    const directions = pairs.flatMap(([a, b]) => [
      { a, b },
      { a: b, b: a },
    ])
    directions.forEach(({ a, b }, direction) => {
      const { statistic } = violations[direction]
      const values = resampled[direction]
      values.forEach((value, resample) => (minima[resample] = Math.min(minima[resample], value)))
      const distribution =
        focus.includes(a) && focus.includes(b) ? distributionOf(statistic, values, job) : undefined
      tests.push({ a, b, ...violations[direction], ...infer(statistic, values, job), distribution })
    })
  }
  return { tests: tests.sort((left, right) => left.a - right.a || left.b - right.b), minima }
}
