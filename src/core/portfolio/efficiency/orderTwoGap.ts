// The sample's efficiency gap at order 2, with the Lorenz curve L_k and its maximum h(k) from
// programs/lorenzCurve.ts:
//
//   max over λ and z of Σ_t [(z − τ_t)₊ − (z − λ'Y_t)₊] = max_k [h(k) − L_k(τ)]
//
// h is convex, so the chord between two solved k bounds it between them, and few k need solving. That also holds for
// a restricted range of z, such as Markowitz's loss side, because h restricts z alike. The method is this project's
// own. Scaillet and Topaloglou (2008, section 4.2) try only the benchmark's returns for z, which can miss the
// supremum.
import type { Highs } from 'highs'
import { dot, sum } from '../../numeric'
import type { Solution } from '../branchAndBound/gapBranchAndBound'
import { score, widest } from '../branchAndBound/localSearch'
import { SearchSpace } from '../branchAndBound/sortedPortfolio'
import type { Polytope } from '../feasible/polytope'
import type { Market } from '../model/market'
import { wholeInterval } from '../model/thresholdInterval'
import { lorenzCurve, LorenzProgram } from '../programs/lorenzCurve'

export interface WidestGap extends Solution {
  /** The portfolios solved on the way, which make good starts for a search. */
  visited: number[][]
}

const RELATIVE_TOLERANCE = 1e-10

export function widestOrderTwoGap(
  highs: Highs,
  market: Market,
  polytope?: Polytope,
  interval = wholeInterval(2),
): WidestGap {
  const space = new SearchSpace(market, polytope)
  const periods = market.benchmark.length
  const ones = new Float64Array(periods).fill(1)
  const scored = (weights: number[]) => score(space.at(weights, false), ones, [interval])
  const totals = market.assets.map(sum)
  const highestMeanCorner = space.polytope.bestCorner(totals)
  let best = scored(highestMeanCorner)

  const benchmarkLorenz = lorenzCurve(market.benchmark)
  const solved = new Float64Array(periods + 1).fill(NaN)
  const visited: number[][] = []
  const program = new LorenzProgram(highs, market.assets, space.polytope.region, interval)
  const solve = (k: number): number => {
    const { value, weights } = program.solve(k)
    visited.push(weights)
    best = widest([best, scored(weights)])
    return value
  }
  try {
    solved[0] = interval.low === -Infinity ? 0 : solve(0)
    solved[periods] = interval.high === Infinity ? dot(totals, highestMeanCorner) : solve(periods)
    for (;;) {
      const { k, bound } = highestChord(solved, benchmarkLorenz)
      const gap = Math.max(0, best.gap)
      const isClosed = bound <= gap + RELATIVE_TOLERANCE * Math.max(1, gap)
      if (isClosed || !Number.isNaN(solved[k]))
        return { gap, bound: isClosed ? gap : bound, weights: best.portfolio.weights, visited }
      solved[k] = solve(k)
    }
  } finally {
    program.dispose()
  }
}

/** The k at which the chords through the solved values of h lie furthest above the benchmark's Lorenz curve. */
function highestChord(solved: Float64Array, benchmarkLorenz: Float64Array): { k: number; bound: number } {
  let highest = { k: 0, bound: 0 }
  for (let left = 0, right = 1; right < solved.length; right++) {
    if (Number.isNaN(solved[right])) continue
    const slope = (solved[right] - solved[left]) / (right - left)
    for (let k = left + 1; k <= right; k++) {
      const bound = solved[right] - slope * (right - k) - benchmarkLorenz[k]
      if (bound > highest.bound) highest = { k, bound }
    }
    left = right
  }
  return highest
}
