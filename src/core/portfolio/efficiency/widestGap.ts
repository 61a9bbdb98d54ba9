// Chooses the solver for the widest gap of the sample or of a subsample (a window), where every row has weight 1.
import type { Highs } from 'highs'
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { uniformInt } from 'pure-rand/distribution/uniformInt'
import { range } from '../../numeric'
import { randomStream } from '../../resampling/random'
import { sampleBudget, solvesAt, windowBudget } from '../branchAndBound/budget'
import { GapBranchAndBound, type Target } from '../branchAndBound/gapBranchAndBound'
import { SearchSpace } from '../branchAndBound/sortedPortfolio'
import type { Polytope } from '../feasible/polytope'
import { averageOf, between, type Market } from '../model/market'
import type { ThresholdInterval } from '../model/thresholdInterval'
import { leastShortfallPortfolios } from '../programs/lorenzCurve'
import { widestHigherOrderGap } from './higherOrderGap'
import { widestOrderTwoGap, type WidestGap } from './orderTwoGap'

const SHARED_MIXES = 48

export interface GapProblem {
  market: Market
  polytope: Polytope
  interval: ThresholdInterval
  effort: number
  /** For a subsample: it starts from the sample's portfolios, and may stop once it is decided against the target. */
  window?: { mixes: readonly number[][]; target: Target }
}

/** Risk-averse criteria give a convex program at each threshold. The others need branch and bound. */
export function widestGap(
  highs: Highs,
  { market, polytope, interval, effort, window }: GapProblem,
): WidestGap {
  const { order, anchor } = interval
  if (order === 2 && anchor === -Infinity) return widestOrderTwoGap(highs, market, polytope, interval)
  const space = new SearchSpace(market, polytope)
  if (order > 2) return widestHigherOrderGap(space, interval, solvesAt(effort))

  // Markowitz's gain side is convex in the weights, so a corner attains it.
  const isAtCorner = anchor === Infinity
  const mixes = isAtCorner
    ? []
    : (window?.mixes ?? [
        ...leastShortfallPortfolios(highs, market.assets, polytope.region),
        ...sharedMixes(polytope),
      ])
  const budget = (window ? windowBudget : sampleBudget)(space, order, effort)
  const ones = new Float64Array(market.benchmark.length).fill(1)
  return {
    ...new GapBranchAndBound(space, [interval], mixes, false).solve(ones, budget, window?.target),
    visited: [],
  }
}

/** Starts for a search: the mean of the corners, and random mixes of three corners from a fixed seed. */
export function sharedMixes(polytope: Polytope, count = SHARED_MIXES): number[][] {
  const corners = polytope.cornerPerAsset()
  const mixes = range(count).map((index) => {
    const random = randomStream(0, index)
    const [first, second, third] = range(3).map(() => corners[uniformInt(random, 0, corners.length - 1)])
    return between(between(first, second, uniformFloat64(random)), third, uniformFloat64(random) / 2)
  })
  return [averageOf(corners), ...mixes]
}
