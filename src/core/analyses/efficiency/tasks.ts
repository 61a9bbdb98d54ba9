import { curvesOf, violations } from '../../dominance/curves'
import { toStatistic } from '../../dominance/pass'
import { pool, sortSeries } from '../../dominance/pooled'
import { weightedSum } from '../../numeric'
import { DrawSolver } from '../../portfolio/drawSolver'
import { loadHighs } from '../../portfolio/highs'
import type { Market } from '../../portfolio/market'
import { widestOrderTwoGap } from '../../portfolio/orderTwoGap'
import { tieFloor } from '../../resampling/inference'
import type { BootstrapPlan, SubsamplePlan } from '../../resampling/plan'
import type { Slice } from '../../resampling/slices'
import { drawWeights, windowAt } from '../../resampling/weights'
import { defineTask } from '../../task'
import { momentsOf } from '../common/holdings'
import type { Bounds } from './result'

const SOLVED_MIXES_KEPT = 6

export const statisticTask = defineTask('efficiency.statistic', async (market: Market) => {
  const { benchmark, assets } = market
  const { gap, bound, weights, visited } = widestOrderTwoGap(await loadHighs(), market)
  const challenger = weightedSum(assets, weights)
  const [{ threshold }] = violations(pool(sortSeries(benchmark), sortSeries(challenger)), 2)
  const statisticBounds: Bounds = [toStatistic(gap, benchmark.length), toStatistic(bound, benchmark.length)]
  return {
    statisticBounds,
    weights,
    threshold,
    moments: { benchmark: momentsOf(benchmark), challenger: momentsOf(challenger) },
    curves: curvesOf(benchmark, challenger, 2),
    /** Where the search of every draw starts, besides the single assets. */
    mixes: [weights, assets.map(() => 1 / assets.length), ...visited.slice(0, SOLVED_MIXES_KEPT)],
  }
})

interface DrawsInput extends Market, Slice {
  plan: BootstrapPlan
  seed: number
  statistic: number
  mixes: number[][]
}

/** For each draw: the best statistic found, and 1 where the draw is proven to stay below the sample's. */
export const drawsTask = defineTask('efficiency.draws', (input: DrawsInput) => {
  const { plan, seed, first, count, benchmark } = input
  const solver = new DrawSolver(input, input.mixes)
  const target = tieFloor(input.statistic) * Math.sqrt(benchmark.length)
  const [found, provenBelow] = [new Float64Array(count), new Float64Array(count)]
  const weights = new Float64Array(benchmark.length)
  for (let offset = 0; offset < count; offset++) {
    drawWeights(plan, seed, first + offset, weights)
    const { gap, isBelow } = solver.decide(weights, target)
    found[offset] = toStatistic(gap, benchmark.length)
    provenBelow[offset] = Number(isBelow)
  }
  return [found, provenBelow]
})

/** A window is not recentred, so it is solved exactly, like the sample. */
export const windowsTask = defineTask(
  'efficiency.windows',
  async (input: Market & Slice & { plan: SubsamplePlan }) => {
    const { plan, first, count, benchmark, assets } = input
    const highs = await loadHighs()
    const statistics = new Float64Array(count).map((_, offset) => {
      const { start, size } = windowAt(plan, benchmark.length, first + offset)
      const inWindow = (returns: Float64Array): Float64Array => returns.subarray(start, start + size)
      return toStatistic(
        widestOrderTwoGap(highs, { benchmark: inWindow(benchmark), assets: assets.map(inWindow) }).gap,
        size,
      )
    })
    return [statistics]
  },
)
