import type { Highs } from 'highs'
import type { Gauge } from '../../dominance/course'
import { orderOf } from '../../dominance/criteria'
import { toStatistic } from '../../dominance/pass'
import { indexOfMax, range, sum, TIE } from '../../numeric'
import { amongAll, bestMove, marketOf, type Part } from '../../portfolio/parts'
import { gaugeOver, isEmpty, stretchesOf, wholeStretch, type Stretch } from '../../portfolio/stretch'
import { sharedMixes, widestGap } from '../../portfolio/widestGap'
import type { Bounds } from '../../resampling/bounded'
import { challengerOf, shortfallAgainst } from '../challenge/challenger'
import type { Job } from '../challenge/prepare'

const SOLVED_MIXES_KEPT = 6

export interface EfficiencyJob extends Job {
  gauge: Gauge
}

export function solveSample(highs: Highs, parts: readonly Part[], job: EfficiencyJob) {
  const { market, effort } = job
  const gauge = gaugeOver(market, job.gauge)
  const stretches = stretchesOf(gauge)
  const solveEach = (stretch: Stretch) =>
    parts.map((part) =>
      widestGap(highs, { market: marketOf(market, part), polytope: part.polytope, stretch, effort }),
    )
  const solutions = stretches.map((stretch) => (isEmpty(stretch) ? [] : solveEach(stretch)))

  const sides = solutions.map((byPart, side): { bounds: Bounds; weights: number[] } => {
    if (byPart.length === 0) return { bounds: [0, 0], weights: [] }
    const best = indexOfMax(byPart.map(({ gap }) => gap))
    const weights = amongAll(byPart[best].weights, parts[best], market.assets.length)
    // Whatever a solver made of it, the statistic is recomputed from the portfolio.
    const shortfall = shortfallAgainst(market, weights, gauge)
    const { statistic } = shortfall.sides?.[side === 0 ? 'loss' : 'gain'] ?? shortfall
    const ceiling = toStatistic(Math.max(...byPart.map(({ bound }) => bound)), market.benchmark.length)
    return {
      bounds: [statistic, ceiling > statistic + TIE * Math.max(1, statistic) ? ceiling : statistic],
      weights,
    }
  })
  const widest = sides[indexOfMax(sides.map(({ bounds }) => bounds[0]))]
  const statisticBounds: Bounds = [widest.bounds[0], Math.max(...sides.map(({ bounds }) => bounds[1]))]
  // Every mix attains a statistic of 0, so the one with the highest mean is shown.
  const weights = statisticBounds[0] > 0 ? widest.weights : bestMove(parts, market.assets.map(sum))
  const [loss, gain] = sides.map(({ bounds }) => bounds)

  return {
    statisticBounds,
    weights,
    ...challengerOf(market, weights, gauge),
    ...(sides.length > 1 && { sides: { loss: loss[0], gain: gain[0] }, sideBounds: { loss, gain } }),
    ...(orderOf(gauge.criterion) > 2 && {
      failedEndConditions: failedEndConditions(stretches[0], solveEach, job),
    }),
    /** For each group: where the search of every resample starts, besides the corners. */
    mixes: parts.map(({ polytope }, index) => {
      const own = solutions.flatMap((byPart) => byPart.at(index) ?? [])
      return [
        ...own.map((solution) => solution.weights),
        ...sharedMixes(polytope, gauge.criterion === 1 ? undefined : 0),
        ...own.flatMap(({ visited }) => visited.slice(0, SOLVED_MIXES_KEPT)),
      ]
    }),
  }
}

function failedEndConditions(
  { order, low, high }: Stretch,
  solveEach: (stretch: Stretch) => { gap: number }[],
  { market }: Job,
): number[] {
  const span = Math.max(1, high - low)
  return range(order)
    .slice(2)
    .filter((lower) =>
      solveEach({ ...wholeStretch(lower), low: high, high }).some(
        ({ gap }) => gap / market.benchmark.length > TIE * span ** (lower - 2),
      ),
    )
}
