import { CellTree, type Cell } from './cells'
import { hingeBoundAt } from './hingeBound'
import { vertexWeights, type Market } from './market'
import { PointMaker, type Point } from './point'
import { climb, score, widest } from './search'

/** A count and not a time, so that a result is the same on any machine. */
const CELLS_PER_DRAW = 200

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
  private readonly points: PointMaker
  private readonly starts: Point[]
  private readonly tree: CellTree

  constructor(market: Market, mixes: readonly number[][]) {
    this.points = new PointMaker(market)
    const vertices = vertexWeights(market.assets.length).map((weights) => this.points.at(weights))
    this.starts = [...vertices, ...mixes.map((weights) => this.points.at(weights))]
    this.tree = new CellTree(this.points, vertices)
  }

  decide(weights: Float64Array, target: number, mostCells = CELLS_PER_DRAW): DrawOutcome {
    let best = climb(widest(this.starts.map((point) => score(point, weights))), this.points, weights)
    // Every cell whose bound reaches the target must be split, in whatever order, so the largest go first.
    const open: Cell[] = [this.tree.root]
    for (let index = 0; index < open.length; index++) {
      if (best.gap >= target) return { gap: best.gap, isBelow: false }
      const { vertices, centre } = open[index]
      if (vertices.every((vertex) => hingeBoundAt(vertex, centre, weights) < target)) continue
      if (open.length + 2 > mostCells) return { gap: best.gap, isBelow: false }
      const { midpoint, cells } = this.tree.split(open[index])
      const scored = score(midpoint, weights)
      if (scored.gap > best.gap) best = climb(scored, this.points, weights)
      open.push(...cells)
    }
    return { gap: best.gap, isBelow: true }
  }
}
