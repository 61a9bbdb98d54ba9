import { TIE } from '../../numeric'
import type { ThresholdInterval } from '../model/thresholdInterval'
import { unweightedBound, weightedBound } from './cellBound'
import { CellTree } from './cells'
import { finishCell } from './finishCell'
import { climb, score, type Pace, type Scored } from './localSearch'
import { OpenCells, type OpenCell } from './openCells'
import type { Point, PointMaker } from './sortedPortfolio'

/** Bounds count as closed this near, relative to the gap. */
export const CLOSE = 1e-6

/** What an integer program counts for, in cells. */
const CELLS_PER_PROGRAM = 40

/** Counts and never times, so that a result is the same on any machine. */
export interface Budget {
  /** The starts to climb from, the best first. */
  climbs: number
  pace: Pace
  cells: number
  /** The cells to spend on closing the bounds even though the target is decided. */
  fewestCells: number
}

/** A resample is decided once its gap is proven below the first, or found at the second. */
export type Target = readonly [below: number, reach: number]

export interface Solution {
  /** Attained by `weights`. A sum over rows, not yet divided by √T. */
  gap: number
  /** No portfolio has a wider gap. */
  bound: number
  weights: number[]
}

/** The widest gap over a polytope for any row weights: a search gives the lower value, and cells the upper. */
export class GapBranchAndBound {
  private readonly starts: Point[]
  private readonly tree: CellTree

  /**
   * A solver that `isShared` between draws keeps its cells for the next one. Any other has one stretch, and solves
   * rows that all weigh 1.
   */
  constructor(
    private readonly points: PointMaker,
    private readonly intervals: readonly ThresholdInterval[],
    mixes: readonly number[][],
    private readonly isShared: boolean,
  ) {
    const { polytope } = points
    const vertices = polytope.enclosing.map((weights) => points.at(weights))
    const corners = polytope.isSimplex
      ? vertices
      : polytope.favouringEach().map((weights) => points.at(weights))
    this.starts = [...corners, ...mixes.map((weights) => points.at(weights))]
    this.tree = new CellTree(points, vertices, isShared)
  }

  solve(weights: Float64Array, budget: Budget, [below, reach]: Target = [0, Infinity]): Solution {
    const { points, intervals } = this
    const climbed = (start: Scored): Scored => climb(start, points, weights, budget.pace)
    const byGap = (one: Scored, other: Scored): number => other.gap - one.gap
    const scored = this.starts.map((point) => score(point, weights, intervals)).sort(byGap)
    let [best] = scored.slice(0, budget.climbs).map(climbed).sort(byGap)
    const consider = (point: Point): void => {
      const candidate = point.isAllowed ? score(point, weights, intervals) : best
      if (candidate.gap > best.gap) best = climbed(candidate)
    }
    const gap = (): number => Math.max(0, best.gap)
    const isClosed = (bound: number): boolean => bound <= gap() * (1 + CLOSE) + TIE
    if (gap() >= reach && this.isShared) return { gap: gap(), bound: Infinity, weights: best.point.weights }

    const boundOf = this.isShared
      ? weightedBound(intervals, weights, below)
      : unweightedBound(points, intervals[0], weights)
    const open = new OpenCells(below)
    open.add({ cell: this.tree.root, bound: boundOf(this.tree.root), serial: 0, stalled: 0 })
    let [spent, setAside] = [1, 0]
    for (let { top } = open; top && !isClosed(top.bound) && spent + 2 <= budget.cells; { top } = open) {
      const isDecided = gap() >= reach || top.bound < below
      if (spent > budget.fewestCells && (isDecided || open.isHopeless(spent, budget.cells))) break
      open.dropTop()
      const finished = this.isWorthFinishing(top) && finishCell(top.cell, points, intervals[0], gap())
      if (finished) {
        spent += CELLS_PER_PROGRAM * finished.portfolios.length
        setAside = Math.max(setAside, finished.bound)
        for (const portfolio of finished.portfolios) consider(points.at(portfolio, false))
        continue
      }
      const { midpoint, cells } = this.tree.split(top.cell)
      consider(midpoint)
      for (const cell of cells) {
        const bound = Math.min(top.bound, boundOf(cell))
        const stalled = bound < top.bound ? 0 : top.stalled + 1
        if (isClosed(bound)) setAside = Math.max(setAside, bound)
        else open.add({ cell, bound, serial: spent, stalled })
      }
      spent += 2
    }
    return {
      gap: gap(),
      bound: Math.max(gap(), setAside, open.top?.bound ?? 0),
      weights: best.point.weights,
    }
  }

  /** Rounded returns have ties on which splitting never ends. Only an unweighted gap can be finished. */
  private isWorthFinishing({ cell, stalled }: OpenCell): boolean {
    return !this.isShared && this.intervals[0].order === 1 && stalled >= 3 * cell.vertices.length
  }
}
