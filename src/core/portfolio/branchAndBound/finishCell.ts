// Solves a cell exactly at order 1, where tied returns can keep its bound from falling however often it is split.
//
//   gap = max_z [#{t: τ_t ≤ z} − min_λ #{t: λ'Y_t ≤ z}]
//
// The inner minimum is the integer program of Scaillet and Topaloglou (2008, section 4.1), cut down to one cell and
// to the rows that are undecided in it. Only the benchmark's returns and the start of the range need trying for z.
import { range, sorted, TIE } from '../../numeric'
import type { ThresholdInterval } from '../model/thresholdInterval'
import { MOST_UNDECIDED_ROWS, fewestShortfalls } from '../programs/fewestShortfalls'
import type { SimplexCell } from './cells'
import type { SearchSpace } from './sortedPortfolio'
import { marginFor } from './stepBound'

/**
 * Solves one program for each threshold that could beat `incumbent`, the best gap so far. All row weights must be 1.
 * Returns null if too many rows are undecided.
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
