import { drawBudget } from './budget'
import { GapSolver, type Budget, type Solution, type Target } from './gapSolver'
import type { Market } from './market'
import { PointMaker } from './point'
import type { Polytope } from './polytope'
import { wholeStretch, type Stretch } from './stretch'

/** By default order 2, long only. */
export interface DrawSetting {
  polytope?: Polytope
  stretches?: readonly Stretch[]
  effort?: number
  /** Below 1 when several solvers work side by side. */
  memoryShare?: number
}

export interface DrawOutcome {
  /** The widest gap found, which a portfolio attains. */
  gap: number
  /** Proven: no portfolio reaches the target. */
  isBelow: boolean
}

/**
 * Recentred weights have both signs, so a draw is not a convex program. A p-value only needs to know on which side
 * of the statistic each draw lies: a search shows that it reaches the target, and cell bounds that it cannot.
 */
export class DrawSolver {
  private readonly solver: GapSolver
  private readonly budget: Budget

  constructor(market: Market, mixes: readonly number[][], setting: DrawSetting = {}) {
    const { polytope, stretches = [wholeStretch(2)], effort = 1, memoryShare } = setting
    const points = new PointMaker(market, polytope, memoryShare)
    this.solver = new GapSolver(points, stretches, mixes, true)
    this.budget = drawBudget(points, stretches[0].order, effort)
  }

  solve(weights: Float64Array, target: Target, cells = this.budget.cells): Solution {
    return this.solver.solve(weights, { ...this.budget, cells }, target)
  }

  decide(weights: Float64Array, target: number, mostCells?: number): DrawOutcome {
    const { gap, bound } = this.solve(weights, [target, target], mostCells)
    return { gap, isBelow: bound < target }
  }
}
