// The work that a search may spend at an effort, which is 1 for the standard.
import { clamp } from '../../numeric'
import type { Budget } from './gapBranchAndBound'
import { BRISK, type Pace } from './localSearch'
import type { PointMaker } from './sortedPortfolio'

const STEADY: Pace = { moves: 40, pairs: 6, sizes: [1, 1 / 2, 1 / 4, 1 / 16, 1 / 64, 1 / 512] }
const STEPWISE: Pace = { ...BRISK, pairs: 4 }

/** Cells close only in few dimensions, so more assets get fewer of them. */
const shareFor = (assets: number): number => Math.min(1, (8 / assets) ** 2)

/** An order-1 cell costs one pass, where the others cost one for each vertex. */
function cellsToDecide({ assets, polytope }: PointMaker, order: number): number {
  const share = shareFor(assets.length)
  if (order === 1) return Math.max(20, 4000 * share)
  return polytope.isSimplex ? 200 : Math.max(200, 2000 * share)
}

/** Open cells hold their returns, so long samples get fewer of them. */
export function sampleBudget({ assets }: PointMaker, order: number, effort: number): Budget {
  const most = clamp(4e6 / assets[0].length, 200, 10_000) * (order === 1 ? 4 : 1)
  const cells = effort * Math.max(100, shareFor(assets.length) * most)
  return {
    climbs: Math.ceil(40 * effort),
    pace: { ...STEADY, pairs: order === 1 ? 24 : 6 },
    cells,
    fewestCells: cells,
  }
}

export const windowBudget = (points: PointMaker, order: number, effort: number): Budget => ({
  ...drawBudget(points, order, effort),
  fewestCells: 40 * effort * shareFor(points.assets.length),
})

export const drawBudget = (points: PointMaker, order: number, effort: number): Budget => ({
  climbs: Math.ceil(effort),
  pace: order === 1 ? STEPWISE : BRISK,
  cells: effort * cellsToDecide(points, order),
  fewestCells: 0,
})

/** The thresholds at which a convex program may be solved, from order 3. */
export const solvesAt = (effort: number): number => 100 + 100 * effort
