import { range } from '../../numeric'
import { onRows, type Market } from '../../portfolio/model/market'
import type { BootstrapPlan, SubsamplePlan } from '../../resampling/plan'
import { randomStream } from '../../resampling/random'
import type { Slice } from '../../resampling/slices'
import { samplerOf, resampleCount, windowAt } from '../../resampling/weights'
import type { BenchmarkProblem } from './prepare'

/**
 * The size of the work, for `runInSlices`. `steps` is a resample's rough cost per row and asset, in steps of the
 * weighted pass.
 */
export const workOf = ({ market: { benchmark, assets }, plan }: BenchmarkProblem, steps: number) => ({
  total: resampleCount(plan, benchmark.length),
  stepsEach: steps * benchmark.length * assets.length,
})

/**
 * Calls `use` for each bootstrap draw. The array of row weights is reused, so `use` must not keep it.
 * Each weight is (times picked − `centre`) × `widening`.
 */
export function mapDraws<Value>(
  { plan, seed, first, count }: Slice & { plan: BootstrapPlan; seed: number },
  rows: number,
  use: (rowWeights: Float64Array, centre: Float64Array, widening: number) => Value,
): Value[] {
  const sampler = samplerOf(plan, rows)
  const rowWeights = new Float64Array(rows)
  return range(count).map((offset) => {
    const widening = sampler.fillWeights(randomStream(seed, first + offset), rowWeights)
    return use(rowWeights, sampler.centre, widening)
  })
}

export function mapWindows<Value>(
  { plan, first, count }: Slice & { plan: SubsamplePlan },
  market: Market,
  use: (window: Market) => Value,
): Value[] {
  return range(count).map((offset) => {
    const { start, size } = windowAt(plan, market.benchmark.length, first + offset)
    return use(onRows(market, (returns) => returns.subarray(start, start + size)))
  })
}
