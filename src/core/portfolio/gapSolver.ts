import TinyQueue from 'tinyqueue'
import { range, TIE } from '../numeric'
import { CellTree, type Cell } from './cells'
import { finishCell } from './finishCell'
import { boundByHighest, hingeBoundAt } from './hingeBound'
import type { Point, PointMaker } from './point'
import { climb, score, type Pace, type Scored } from './search'
import { envelopeSteps, stepBound } from './stepBound'
import type { Stretch } from './stretch'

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

interface OpenCell {
  cell: Cell
  bound: number
  serial: number
  /** Splits since the bound last fell. */
  stalled: number
}

/** The widest gap over a polytope for any row weights: a search gives the lower value, and cells the upper. */
export class GapSolver {
  private readonly starts: Point[]
  private readonly tree: CellTree

  /**
   * A solver that `isShared` between draws keeps its cells for the next one. Any other has one stretch, and solves
   * rows that all weigh 1.
   */
  constructor(
    private readonly points: PointMaker,
    private readonly stretches: readonly Stretch[],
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
    const { points, stretches } = this
    const climbed = (start: Scored): Scored => climb(start, points, weights, budget.pace)
    const byGap = (one: Scored, other: Scored): number => other.gap - one.gap
    const scored = this.starts.map((point) => score(point, weights, stretches)).sort(byGap)
    let [best] = scored.slice(0, budget.climbs).map(climbed).sort(byGap)
    const consider = (point: Point): void => {
      const candidate = point.isAllowed ? score(point, weights, stretches) : best
      if (candidate.gap > best.gap) best = climbed(candidate)
    }
    const gap = (): number => Math.max(0, best.gap)
    const isClosed = (bound: number): boolean => bound <= gap() * (1 + CLOSE) + TIE
    if (gap() >= reach && budget.fewestCells === 0)
      return { gap: gap(), bound: Infinity, weights: best.point.weights }

    const boundOf = this.bounder(weights, budget.fewestCells === 0 ? below : Infinity)
    const { root } = this.tree
    const open = new TinyQueue<OpenCell>(
      [{ cell: root, bound: boundOf(root), serial: 0, stalled: 0 }],
      (one, other) => other.bound - one.bound || one.serial - other.serial,
    )
    let [spent, setAside] = [1, 0]
    for (let top = open.peek(); top && !isClosed(top.bound) && spent + 2 <= budget.cells; top = open.peek()) {
      if (spent > budget.fewestCells && (gap() >= reach || top.bound < below)) break
      open.pop()
      const finished = this.isWorthFinishing(top) && finishCell(top.cell, points, stretches[0], gap())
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
        else open.push({ cell, bound, serial: spent, stalled })
      }
      spent += 2
    }
    return {
      gap: gap(),
      bound: Math.max(gap(), setAside, open.peek()?.bound ?? 0),
      weights: best.point.weights,
    }
  }

  /** A bound that reaches `enough` is not worked out, since the cell has to be split in any case. */
  private bounder(weights: Float64Array, enough: number): (cell: Cell) => number {
    const { stretches } = this
    if (stretches[0].order === 1) {
      const steps = envelopeSteps(weights)
      return (cell) => stepBound(cell.envelopeOn(stretches[0]), steps)
    }
    // A cell's halves keep its vertices' places, and the place that failed last is the likeliest to fail again.
    const places = range(this.tree.root.vertices.length)
    return ({ vertices, centre }) => {
      let bound = 0
      for (const [rank, place] of places.entries()) {
        if (place >= vertices.length) continue
        const { pooled, returns } = vertices[place]
        bound = Math.max(bound, hingeBoundAt({ pooled, returns }, centre, weights, stretches))
        if (bound < enough) continue
        places.unshift(...places.splice(rank, 1))
        return Infinity
      }
      const isProspect = Number.isFinite(stretches[0].anchor)
      if (this.isShared || !isProspect) return bound
      return Math.min(bound, boundByHighest(vertices, this.points.benchmark, weights, stretches[0]))
    }
  }

  /** Rounded returns have ties on which splitting never ends. Only an unweighted gap can be finished. */
  private isWorthFinishing({ cell, stalled }: OpenCell): boolean {
    return !this.isShared && this.stretches[0].order === 1 && stalled >= 2 * cell.vertices.length
  }
}
