// The work that a search may spend at an effort, which is 1 for the standard.
import { clamp } from '../../numeric'
import type { Budget } from './gapBranchAndBound'
import { DRAW_SEARCH, type LocalSearchSettings } from './localSearch'
import type { SearchSpace } from './sortedPortfolio'

const SAMPLE_SEARCH: LocalSearchSettings = {
  moves: 40,
  pairs: 6,
  stepSizes: [1, 1 / 2, 1 / 4, 1 / 16, 1 / 64, 1 / 512],
}
const ORDER_ONE_DRAW_SEARCH: LocalSearchSettings = { ...DRAW_SEARCH, pairs: 4 }

/** Cells close only in few dimensions, so more assets get fewer of them. */
const cellShareFor = (assets: number): number => Math.min(1, (8 / assets) ** 2)

/** An order-1 cell costs one pass, where the others cost one for each vertex. */
function cellsToDecide({ assets, polytope }: SearchSpace, order: number): number {
  const share = cellShareFor(assets.length)
  if (order === 1) return Math.max(20, 4000 * share)
  return polytope.isSimplex ? 200 : Math.max(200, 2000 * share)
}

/** Open cells hold their returns, so long samples get fewer of them. */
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

/** The thresholds at which a convex program may be solved, from order 3. */
export const solvesAt = (effort: number): number => 100 + 100 * effort
