import type { Highs } from 'highs'
import { excludes, type Region } from '../model/region'
import { FEW_OPEN_ROWS } from '../programs/fewestShortfalls'
import { leastMeanShortfall } from '../programs/meanShortfall'
import { leastVariance } from '../solvers/quadratic'
import { CountCells, type CountCell } from './countCells'
import { counted, improveByTransfers, type Counted } from './transfers'

/** Work is counted, roughly in multiplications, and never timed, so that a result is the same on any machine. */
const WORK = { standard: 6e8, split: 2000, integerProgram: 2e6, transferPerRow: 60 }

export interface LeastCount extends Counted {
  /** Proven: no portfolio has a smaller count. */
  bound: number
}

/**
 * The portfolio that is at or below the target on the fewest rows, by branch and bound on cells. One integer program
 * on all rows has too weak a relaxation, so HiGHS only finishes cells whose rows tie, which splitting never decides.
 * `effort` scales the work that may be spent.
 */
export function leastShortfallCount(
  highs: Highs,
  assets: readonly Float64Array[],
  region: Region,
  target: number,
  effort: number,
): LeastCount {
  let work = WORK.standard * effort
  const tries = Math.ceil(work / 8 / (WORK.transferPerRow * assets[0].length))
  const polished = (weights: number[]): Counted =>
    improveByTransfers(counted(assets, weights, target), { assets, region, target }, tries)
  let best = polished(leastMeanShortfall(highs, assets, region, target))
  const consider = (candidate: Counted): void => void (best = candidate.count < best.count ? candidate : best)
  consider(polished(leastVariance(highs, assets, region)))

  const cells = new CountCells(assets, region, target)
  const byLost: CountCell[][] = []
  const keep = (cell: CountCell): void => {
    if (
      cell.lost < best.count &&
      !excludes(
        region,
        cell.vertices.map(({ weights }) => weights),
      )
    )
      (byLost[cell.lost] ??= []).push(cell)
  }
  keep(cells.root)
  let [lost, finishedBound] = [cells.root.lost, Infinity]
  while (lost < best.count && work > 0) {
    const cell = byLost.at(lost)?.pop()
    const openRows = (cell?.open.length ?? 0) / 2
    if (!cell) lost++
    else if (openRows === 0 || (openRows <= FEW_OPEN_ROWS && cell.stalled >= assets.length)) {
      work -= WORK.integerProgram
      const finished = cells.finish(highs, cell)
      if (!finished) continue
      finishedBound = Math.min(finishedBound, finished.count)
      consider(counted(assets, finished.weights, target))
    } else {
      work -= WORK.split + assets.length * (3 * openRows + assets.length ** 2)
      const { halves, midpoint, countAtMidpoint } = cells.split(cell)
      if (countAtMidpoint < best.count && !excludes(region, [midpoint]))
        consider(counted(assets, midpoint, target))
      halves.forEach(keep)
    }
  }
  const bound = Math.min(lost, finishedBound, best.count)
  return { ...(bound < best.count ? polished(best.weights) : best), bound }
}
