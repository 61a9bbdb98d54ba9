// The recentred bootstrap statistic of the efficiency test (Scaillet and Topaloglou 2008, section 3):
//
//   S* = max over λ and z of Σ_t c_t [φ_z(τ_t) − φ_z(λ'Y_t)] / √T
//
// where c_t is the number of times that the draw picks row t, less its expectation.
import { drawBudget } from '../branchAndBound/budget'
import {
  GapBranchAndBound,
  type Budget,
  type Solution,
  type Target,
} from '../branchAndBound/gapBranchAndBound'
import { SearchSpace } from '../branchAndBound/sortedPortfolio'
import type { Polytope } from '../feasible/polytope'
import type { Market } from '../model/market'
import { wholeInterval, type ThresholdInterval } from '../model/thresholdInterval'

/** The defaults are order 2, long only, at standard effort. */
export interface DrawSetting {
  polytope?: Polytope
  intervals?: readonly ThresholdInterval[]
  effort?: number
  /** This solver's share of the cache, when several groups of assets are solved together. */
  memoryShare?: number
}

/**
 * Recentred weights have both signs, so a draw is not a convex program. A p-value only needs to know on which side of
 * the statistic each draw lies, so the branch and bound stops as soon as that is decided.
 */
export class DrawSolver {
  private readonly solver: GapBranchAndBound
  private readonly budget: Budget

  constructor(market: Market, mixes: readonly number[][], setting: DrawSetting = {}) {
    const { polytope, intervals = [wholeInterval(2)], effort = 1, memoryShare } = setting
    const space = new SearchSpace(market, polytope, memoryShare)
    this.solver = new GapBranchAndBound(space, intervals, mixes, true)
    this.budget = drawBudget(space, intervals[0].order, effort)
  }

  solve(rowWeights: Float64Array, target: Target): Solution {
    return this.solver.solve(rowWeights, this.budget, target)
  }
}
