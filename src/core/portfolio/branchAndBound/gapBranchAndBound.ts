// Best-first branch and bound for the non-convex problem
//
//   max over feasible λ and z of Σ_t c_t [φ_z(τ_t) − φ_z(λ'Y_t)]
//
// with the notation of analyses/efficiency/statistic.ts and row weights c of either sign. Local search gives the
// incumbent, a lower bound; simplicial cells (cells.ts) give upper bounds (cellBound.ts). The method is this
// project's own, in place of the linear and integer programs of Scaillet and Topaloglou (2008, section 4).
import { TIE } from '../../numeric'
import type { ThresholdInterval } from '../model/thresholdInterval'
import { unweightedBound, weightedBound } from './cellBound'
import { CellTree } from './cells'
import { finishCell } from './finishCell'
import { localSearch, score, type LocalSearchSettings, type ScoredPortfolio } from './localSearch'
import { OpenCells, type OpenCell } from './openCells'
import type { SortedPortfolio, SearchSpace } from './sortedPortfolio'

/** A cell is pruned when its bound is within this relative distance of the best gap found. */
export const OPTIMALITY_TOLERANCE = 1e-6

/** The cost of one integer program, charged to the budget in cells. */
const CELLS_PER_PROGRAM = 40

/** Limits are counts of work and not times, so that a result is the same on any machine. */
export interface Budget {
  /** How many of the best starting portfolios get a local search. */
  searchStarts: number
  search: LocalSearchSettings
  cells: number
  /** Cells that are spent on tightening the bounds even after the target is decided. */
  fewestCells: number
}

/** A resample is decided once its upper bound is less than `below`, or a gap of at least `reach` is found. */
export type Target = readonly [below: number, reach: number]

export interface Solution {
  /** Attained by `weights`. A sum over rows, not yet divided by √T. */
  gap: number
  /** A proven upper bound on the gap of every feasible portfolio. */
  bound: number
  weights: number[]
}

export class GapBranchAndBound {
  private readonly starts: SortedPortfolio[]
  private readonly tree: CellTree

  /**
   * An `isShared` solver serves many bootstrap draws and caches its cells between them. Any other solves the sample
   * or a subsample: it takes a single interval, and its row weights must all be 1.
   */
  constructor(
    private readonly space: SearchSpace,
    private readonly intervals: readonly ThresholdInterval[],
    mixes: readonly number[][],
    private readonly isShared: boolean,
  ) {
    const { polytope } = space
    const vertices = polytope.enclosing.map((weights) => space.at(weights))
    const corners = polytope.isSimplex
      ? vertices
      : polytope.cornerPerAsset().map((weights) => space.at(weights))
    this.starts = [...corners, ...mixes.map((weights) => space.at(weights))]
    this.tree = new CellTree(space, vertices, isShared)
  }

  solve(rowWeights: Float64Array, budget: Budget, [below, reach]: Target = [0, Infinity]): Solution {
    const { space, intervals } = this
    const improve = (start: ScoredPortfolio): ScoredPortfolio =>
      localSearch(start, space, rowWeights, budget.search)
    const byGap = (one: ScoredPortfolio, other: ScoredPortfolio): number => other.gap - one.gap
    const scored = this.starts.map((portfolio) => score(portfolio, rowWeights, intervals)).sort(byGap)
    let [best] = scored.slice(0, budget.searchStarts).map(improve).sort(byGap)
    const consider = (portfolio: SortedPortfolio): void => {
      const candidate = portfolio.isAllowed ? score(portfolio, rowWeights, intervals) : best
      if (candidate.gap > best.gap) best = improve(candidate)
    }
    const gap = (): number => Math.max(0, best.gap)
    const isClosed = (bound: number): boolean => bound <= gap() * (1 + OPTIMALITY_TOLERANCE) + TIE
    if (gap() >= reach && this.isShared)
      return { gap: gap(), bound: Infinity, weights: best.portfolio.weights }

    const boundOf = this.isShared
      ? weightedBound(intervals, rowWeights, below)
      : unweightedBound(space, intervals[0], rowWeights)
    const open = new OpenCells(below)
    open.add({ cell: this.tree.root, bound: boundOf(this.tree.root), serial: 0, stalled: 0 })
    let [spent, prunedBound] = [1, 0]
    for (let { top } = open; top && !isClosed(top.bound) && spent + 2 <= budget.cells; { top } = open) {
      const isDecided = gap() >= reach || top.bound < below
      if (spent > budget.fewestCells && (isDecided || open.isUnlikelyToClose(spent, budget.cells))) break
      open.dropTop()
      const finished = this.isWorthFinishing(top) && finishCell(top.cell, space, intervals[0], gap())
      if (finished) {
        spent += CELLS_PER_PROGRAM * finished.portfolios.length
        prunedBound = Math.max(prunedBound, finished.bound)
        for (const weights of finished.portfolios) consider(space.at(weights, false))
        continue
      }
      const { midpoint, cells } = this.tree.split(top.cell)
      consider(midpoint)
      for (const cell of cells) {
        const bound = Math.min(top.bound, boundOf(cell))
        const stalled = bound < top.bound ? 0 : top.stalled + 1
        if (isClosed(bound)) prunedBound = Math.max(prunedBound, bound)
        else open.add({ cell, bound, serial: spent, stalled })
      }
      spent += 2
    }
    return {
      gap: gap(),
      bound: Math.max(gap(), prunedBound, open.top?.bound ?? 0),
      weights: best.portfolio.weights,
    }
  }

  /** A bound that has stopped falling points to tied returns, which splitting never resolves but `finishCell` does. */
  private isWorthFinishing({ cell, stalled }: OpenCell): boolean {
    return !this.isShared && this.intervals[0].order === 1 && stalled >= 3 * cell.vertices.length
  }
}
