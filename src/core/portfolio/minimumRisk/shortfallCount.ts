// The portfolio with the least shortfall probability (the lower partial moment of degree 0):
//
//   min_λ #{t: λ'Y_t ≤ target}
//
// by best-first branch and bound on simplicial cells, which is this project's own. One integer program on all rows
// has too weak a relaxation, so HiGHS only finishes cells with tied rows, which splitting never decides.
import type { Highs } from 'highs'
import { excludes, type Region } from '../model/region'
import { MOST_UNDECIDED_ROWS } from '../programs/fewestShortfalls'
import { leastMeanShortfall } from '../programs/meanShortfall'
import { leastVariance } from '../solvers/quadratic'
import { CountCells, type CountCell } from './countCells'
import { countShortfalls, improveByTransfers, type CountedPortfolio } from './transfers'

/** Work is counted, roughly in multiplications, and never timed, so that a result is the same on any machine. */
const WORK = { standard: 6e8, split: 2000, integerProgram: 2e6, transferPerRow: 60 }

export interface LeastCount extends CountedPortfolio {
  /** A proven lower bound on the count of every feasible portfolio. */
  bound: number
}

/** `effort` scales the work that may be spent. */
export function leastShortfallCount(
  highs: Highs,
  assets: readonly Float64Array[],
  region: Region,
  target: number,
  effort: number,
): LeastCount {
  let work = WORK.standard * effort
  const tries = Math.ceil(work / 8 / (WORK.transferPerRow * assets[0].length))
  const polished = (weights: number[]): CountedPortfolio =>
    improveByTransfers(countShortfalls(assets, weights, target), { assets, region, target }, tries)
  let best = polished(leastMeanShortfall(highs, assets, region, target))
  const consider = (candidate: CountedPortfolio): void =>
    void (best = candidate.count < best.count ? candidate : best)
  consider(polished(leastVariance(highs, assets, region)))

  const cells = new CountCells(assets, region, target)
  const cellsByBound: CountCell[][] = []
  const keep = (cell: CountCell): void => {
    if (
      cell.certainShortfalls < best.count &&
      !excludes(
        region,
        cell.vertices.map(({ weights }) => weights),
      )
    )
      (cellsByBound[cell.certainShortfalls] ??= []).push(cell)
  }
  keep(cells.root)
  let [lowestOpenBound, finishedBound] = [cells.root.certainShortfalls, Infinity]
  while (lowestOpenBound < best.count && work > 0) {
    const cell = cellsByBound.at(lowestOpenBound)?.pop()
    const undecidedRows = (cell?.undecided.length ?? 0) / 2
    if (!cell) lowestOpenBound++
    else if (undecidedRows === 0 || (undecidedRows <= MOST_UNDECIDED_ROWS && cell.stalled >= assets.length)) {
      work -= WORK.integerProgram
      const finished = cells.finish(highs, cell)
      if (!finished) continue
      finishedBound = Math.min(finishedBound, finished.count)
      consider(countShortfalls(assets, finished.weights, target))
    } else {
      work -= WORK.split + assets.length * (3 * undecidedRows + assets.length ** 2)
      const { halves, midpoint, countAtMidpoint } = cells.split(cell)
      if (countAtMidpoint < best.count && !excludes(region, [midpoint]))
        consider(countShortfalls(assets, midpoint, target))
      halves.forEach(keep)
    }
  }
  const bound = Math.min(lowestOpenBound, finishedBound, best.count)
  return { ...(bound < best.count ? polished(best.weights) : best), bound }
}
