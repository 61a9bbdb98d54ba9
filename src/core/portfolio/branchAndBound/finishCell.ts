import { range, sorted, TIE } from '../../numeric'
import type { ThresholdInterval } from '../model/thresholdInterval'
import { FEW_OPEN_ROWS, fewestShortfalls } from '../programs/fewestShortfalls'
import type { SimplexCell } from './cells'
import type { PointMaker } from './sortedPortfolio'
import { marginFor } from './stepBound'

/**
 * Bounds the unweighted order-1 gap in a cell, by an integer program for each threshold that could beat `known`.
 * At order 1 only the benchmark's returns and the start of the range need trying. Null while too many rows are open.
 */
export function finishCell(
  { vertices }: SimplexCell,
  points: PointMaker,
  { low, high }: ThresholdInterval,
  known: number,
): { bound: number; portfolios: number[][] } | null {
  const { highs, region } = points.polytope
  if (!highs) return null
  const { values } = points.benchmark
  const margin = marginFor(points)
  const rows = range(values.length).map((row) => vertices.map(({ returns }) => returns[row] - margin))
  const highest = Float64Array.from(rows, (returns) => Math.max(...returns))
  const ascending = sorted(highest)

  const programs: { lead: number; leads: number[][] }[] = []
  let [passed, lost] = [0, 0]
  for (const z of new Set([low, ...values.filter((value) => value > low && value < high + TIE)])) {
    while (values[passed] < z + TIE) passed++
    while (ascending[lost] < z) lost++
    if (passed - lost <= known) continue
    const open = rows.filter((returns, row) => highest[row] >= z && Math.min(...returns) < z)
    if (open.length > FEW_OPEN_ROWS) return null
    programs.push({ lead: passed - lost, leads: open.map((returns) => returns.map((value) => value - z)) })
  }
  const corners = vertices.map(({ weights }) => weights)
  const solved = programs.flatMap(({ lead, leads }) => {
    const fewest = fewestShortfalls(highs, corners, leads, region.limits)
    return fewest ? { gap: lead - fewest.count, weights: fewest.weights } : []
  })
  return {
    bound: Math.max(0, ...solved.map(({ gap }) => gap)),
    portfolios: solved.map(({ weights }) => weights),
  }
}
