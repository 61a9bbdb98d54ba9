import { range, sorted, TIE } from '../../numeric'
import type { ThresholdInterval } from '../model/thresholdInterval'
import { MOST_UNDECIDED_ROWS, fewestShortfalls } from '../programs/fewestShortfalls'
import type { SimplexCell } from './cells'
import type { SearchSpace } from './sortedPortfolio'
import { marginFor } from './stepBound'

/**
 * Bounds the unweighted order-1 gap in a cell, by an integer program for each threshold that could beat `known`.
 * At order 1 only the benchmark's returns and the start of the range need trying. Null while too many rows are open.
 */
export function finishCell(
  { vertices }: SimplexCell,
  space: SearchSpace,
  { low, high }: ThresholdInterval,
  incumbent: number,
): { bound: number; portfolios: number[][] } | null {
  const { highs, region } = space.polytope
  if (!highs) return null
  const { values } = space.benchmark
  const margin = marginFor(space)
  const rows = range(values.length).map((row) => vertices.map(({ returns }) => returns[row] - margin))
  const highest = Float64Array.from(rows, (returns) => Math.max(...returns))
  const ascending = sorted(highest)

  const programs: { gapBound: number; surpluses: number[][] }[] = []
  let [benchmarkCount, certainShortfalls] = [0, 0]
  for (const z of new Set([low, ...values.filter((value) => value > low && value < high + TIE)])) {
    while (values[benchmarkCount] < z + TIE) benchmarkCount++
    while (ascending[certainShortfalls] < z) certainShortfalls++
    if (benchmarkCount - certainShortfalls <= incumbent) continue
    const undecided = rows.filter((returns, row) => highest[row] >= z && Math.min(...returns) < z)
    if (undecided.length > MOST_UNDECIDED_ROWS) return null
    programs.push({
      gapBound: benchmarkCount - certainShortfalls,
      surpluses: undecided.map((returns) => returns.map((value) => value - z)),
    })
  }
  const corners = vertices.map(({ weights }) => weights)
  const solved = programs.flatMap(({ gapBound, surpluses }) => {
    const fewest = fewestShortfalls(highs, corners, surpluses, region.limits)
    return fewest ? { gap: gapBound - fewest.count, weights: fewest.weights } : []
  })
  return {
    bound: Math.max(0, ...solved.map(({ gap }) => gap)),
    portfolios: solved.map(({ weights }) => weights),
  }
}
