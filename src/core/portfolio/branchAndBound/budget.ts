// Work limits for the efficiency solvers. `effort` scales them, and is 1 at the standard setting.
import { clamp } from '../../numeric'
import type { Budget } from './gapBranchAndBound'
import type { LocalSearchSettings } from './localSearch'
import type { SearchSpace } from './sortedPortfolio'

const SAMPLE_SEARCH: LocalSearchSettings = {
  moves: 40,
  pairs: 6,
  stepSizes: [1, 1 / 2, 1 / 4, 1 / 16, 1 / 64, 1 / 512],
}
const DRAW_SEARCH: LocalSearchSettings = { moves: 8, pairs: 1, stepSizes: [1, 1 / 2, 1 / 4, 1 / 16] }
const ORDER_ONE_DRAW_SEARCH: LocalSearchSettings = { ...DRAW_SEARCH, pairs: 4 }

/** Branch and bound seldom converges with many assets, so beyond 8 it gets only a share of the cells. */
export const cellShareFor = (assets: number): number => Math.min(1, (8 / assets) ** 2)

/** Order 1 gets more cells, since its bound costs one pass per cell and the others cost one pass per vertex. */
function cellsToDecide({ assets, polytope }: SearchSpace, order: number): number {
  const share = cellShareFor(assets.length)
  if (order === 1) return Math.max(20, 4000 * share)
  return polytope.isSimplex ? 200 : Math.max(200, 2000 * share)
}

/** Each open cell holds return series in memory, so long samples get fewer cells. */
export function sampleBudget({ assets }: SearchSpace, order: number, effort: number): Budget {
  const most = clamp(4e6 / assets[0].length, 200, 10_000) * (order === 1 ? 4 : 1)
  const cells = effort * Math.max(100, cellShareFor(assets.length) * most)
  return {
    searchStarts: Math.ceil(40 * effort),
    search: { ...SAMPLE_SEARCH, pairs: order === 1 ? 24 : 6 },
    cells,
    fewestCells: cells,
  }
}

export const windowBudget = (space: SearchSpace, order: number, effort: number): Budget => ({
  ...drawBudget(space, order, effort),
  fewestCells: 40 * effort * cellShareFor(space.assets.length),
})

export const drawBudget = (space: SearchSpace, order: number, effort: number): Budget => ({
  searchStarts: Math.ceil(effort),
  search: order === 1 ? ORDER_ONE_DRAW_SEARCH : DRAW_SEARCH,
  cells: effort * cellsToDecide(space, order),
  fewestCells: 0,
})

/** From order 3: the most thresholds at which the convex program is solved. */
export const solvesAt = (effort: number): number => 100 + 100 * effort
