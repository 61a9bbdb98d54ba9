// The efficiency statistic of each resample, with the maximum taken over a list of mixes. A listed mix is sorted once,
// so every resample is exact by the weighted pass, and needs no search.
import { isBehavioural, orderOf } from '../../dominance/criteria'
import {
  evaluationPointsOf,
  type CriterionRange,
  type EvaluationPoints,
} from '../../dominance/evaluationPoints'
import { sidesOf } from '../../dominance/gaps'
import { toStatistic } from '../../dominance/pass'
import { pool, sortSeries, type Pooled, type SortedSeries } from '../../dominance/pooled'
import { stateLength, stepsLength, TilePass } from '../../dominance/tilePass'
import { LANES, withTileMemory } from '../../kernels/tileMemory'
import { extent, firstPassing, range, weightedSum } from '../../numeric'
import type { Plan } from '../../resampling/plan'
import { randomStream } from '../../resampling/random'
import type { Slice } from '../../resampling/slices'
import { TileWeights, weightLengths } from '../../resampling/tileWeights'
import { windowAt } from '../../resampling/weights'
import type { Market } from '../model/market'
import { criterionRangeOver } from '../model/thresholdInterval'

export interface ListedProblem {
  market: Market
  mixes: number[][]
  criterionRange: CriterionRange
  plan: Plan
  seed: number
}

export function resampleListed(problem: ListedProblem & Slice): Float64Array {
  const { market, criterionRange, plan, seed, first, count } = problem
  const rows = market.benchmark.length
  // From order 3 a subsample's range ends at its own highest return, of the benchmark or of any asset.
  const rowTops =
    plan.method === 'subsample' && orderOf(criterionRange.criterion) > 2 ? rowTopsOf(market) : undefined
  const sides = sidesOfMixes(problem, rowTops && sortSeries(rowTops))
  const length = stepsLength(sides[0])
  const lengths = {
    ...weightLengths(rows + 1),
    state: stateLength(sides[0]),
    steps: sides.length * length,
    curveValues: LANES,
  }
  return withTileMemory(lengths, (kernels, memory) => {
    const weights = new TileWeights(kernels, new Float64Array(rows).fill(1), memory, 0)
    const passes = sides.map((points, index) => {
      const steps = memory.steps.subarray(index * length, (index + 1) * length)
      return new TilePass(kernels, points, { ...memory, steps })
    })
    /** Returns where each lane's range ends, if the lanes differ in that. */
    const fillTile = (resamples: number[]): number[] | undefined => {
      if (plan.method !== 'subsample') {
        const streams = resamples.map((draw) => randomStream(seed, draw))
        weights.setDraws(plan, streams)
        return undefined
      }
      const windows = resamples.map((index) => windowAt(plan, rows, index))
      weights.setWindows(windows.map(({ start, size }) => [start, start + size]))
      return rowTops && windows.map(({ start, size }) => extent(rowTops.subarray(start, start + size))[1])
    }

    const statistics = new Float64Array(count)
    for (let done = 0; done < count; done += LANES) {
      const tops = fillTile(range(LANES).map((lane) => first + Math.min(done + lane, count - 1)))
      passes.forEach((pass, index) => {
        pass.run(tops?.map((top) => lastUpTo(sides[index], top)))
        for (let lane = 0; lane < LANES && done + lane < count; lane++) {
          const statistic = toStatistic(pass.forward[lane], weights.counts[lane])
          statistics[done + lane] = Math.max(statistics[done + lane], statistic)
        }
      })
    }
    return statistics
  })
}

/** A pass adds the two sides of a behavioural criterion, but efficiency takes the larger, so each gets its own pass. */
function sidesOfMixes(
  { market, mixes, criterionRange }: ListedProblem,
  stops?: SortedSeries,
): EvaluationPoints[] {
  const benchmark = sortSeries(market.benchmark)
  const wholeRange = criterionRangeOver(market, criterionRange)
  return mixes.flatMap((weights) => {
    const pooled = pool(benchmark, sortSeries(weightedSum(market.assets, weights)))
    const points = evaluationPointsOf(stops ? withStops(pooled, stops) : pooled, wholeRange)
    return isBehavioural(points.criterion)
      ? sidesOf(points).map(([first, last]) => ({ ...points, first, last }))
      : points
  })
}

const rowTopsOf = ({ benchmark, assets }: Market): Float64Array =>
  benchmark.map((own, row) => assets.reduce((top, returns) => Math.max(top, returns[row]), own))

/** Adds steps that carry no weight, at which a pass can end. */
function withStops(pooled: Pooled, stops: SortedSeries): Pooled {
  const merged = pool(pooled, stops)
  let next = 0
  return { ...merged, signs: merged.signs.map((sign) => (sign > 0 ? pooled.signs[next++] : 0)) }
}

const lastUpTo = ({ values, last }: EvaluationPoints, top: number): number =>
  Math.min(last, firstPassing(values.length, (step) => values[step] > top) - 1)
