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

/** By default order 2, long only. */
export interface DrawSetting {
  polytope?: Polytope
  intervals?: readonly ThresholdInterval[]
  effort?: number
  /** Below 1 when several solvers work side by side. */
  memoryShare?: number
}

/**
 * Recentred weights have both signs, so a draw is not a convex program. A p-value only needs to know on which side
 * of the statistic each draw lies: a search shows that it reaches the target, and cell bounds that it cannot.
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

  solve(rowWeights: Float64Array, target: Target, cells = this.budget.cells): Solution {
    return this.solver.solve(rowWeights, { ...this.budget, cells }, target)
  }
}
