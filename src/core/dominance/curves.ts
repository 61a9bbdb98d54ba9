import { extent, TIE } from '../numeric'
import type { Criterion } from './criteria'
import { toStatistic, weightedGaps } from './pass'
import { pool, sortSeries, type Pooled, type SortedSeries } from './pooled'

const CURVE_POINTS = 300

export interface Violation {
  statistic: number
  /** The lowest return at which the gap is widest; null without a gap. */
  threshold: number | null
}

/** Both series' curves J(z), at returns z chosen for drawing. */
export interface Curves {
  thresholds: number[]
  a: number[]
  b: number[]
}

/** How far, and where, each series falls short of dominating the other in the sample. */
export function violations(pooled: Pooled, criterion: Criterion): [forward: Violation, backward: Violation] {
  const rows = pooled.values.length / 2
  const trace = new Float64Array(pooled.values.length)
  const { forward, backward } = weightedGaps(pooled, criterion, new Float64Array(rows).fill(1), trace)
  const violation = (gap: number, sign: number): Violation => {
    const statistic = toStatistic(gap, rows)
    const widest = trace.findIndex((value) => sign * value >= gap * (1 - 1e-12))
    return { statistic, threshold: statistic > 0 ? pooled.values[widest] : null }
  }
  return [violation(forward, 1), violation(backward, -1)]
}

/** Thins the pooled returns evenly by rank and by size, and keeps the places of both widest gaps. */
export function curvesOf(a: Float64Array, b: Float64Array, criterion: Criterion): Curves {
  const [sortedA, sortedB] = [sortSeries(a), sortSeries(b)]
  const pooled = pool(sortedA, sortedB)
  const [low, high] = extent(pooled.values)
  const { values } = pooled
  const bandOf = (step: number): number =>
    Math.floor((CURVE_POINTS / 2) * (step / (values.length - 1) + (values[step] - low) / (high - low)))
  const kept = values.filter((_, step) => step === 0 || bandOf(step) > bandOf(step - 1))
  const widest = violations(pooled, criterion).flatMap(({ threshold }) => threshold ?? [])
  const thresholds = [...new Set([...kept, ...widest])].sort((x, y) => x - y)
  return {
    thresholds,
    a: curveAt(sortedA, thresholds, criterion),
    b: curveAt(sortedB, thresholds, criterion),
  }
}

function curveAt(
  { values }: SortedSeries,
  ascendingThresholds: readonly number[],
  criterion: Criterion,
): number[] {
  let [count, total] = [0, 0]
  return ascendingThresholds.map((z) => {
    while (count < values.length && values[count] < z + TIE) total += values[count++]
    return (criterion === 1 ? count : Math.max(0, count * z - total)) / values.length
  })
}
