import type { Highs } from 'highs'
import { sum, weightedSum } from '../numeric'
import { vertexWeights, type Market } from './market'
import { worstSums, WorstSumProgram } from './worstSums'

export interface WidestGap {
  /** Recomputed from `weights`. A sum over rows, not yet divided by √T. */
  gap: number
  /** No portfolio has a wider gap. */
  bound: number
  weights: number[]
  /** The portfolios solved on the way, which make good starts for a search. */
  visited: number[][]
}

const RELATIVE_TOLERANCE = 1e-10

/**
 * max over portfolios λ and thresholds z of Σ (z − τ_t)₊ − (z − λ'Y_t)₊, which equals max_k h(k) − L_k(τ).
 * h is convex, so the chord between two solved k bounds those between, and few need solving.
 * Scaillet and Topaloglou try only the benchmark's returns for z, which can miss the supremum.
 */
export function widestOrderTwoGap(highs: Highs, { benchmark, assets }: Market): WidestGap {
  const periods = benchmark.length
  const benchmarkSums = worstSums(benchmark)
  let best = { gap: -Infinity, weights: [] as number[] }
  const consider = (weights: number[]): void => {
    const sums = worstSums(weightedSum(assets, weights))
    for (let k = 1; k <= periods; k++) {
      if (sums[k] - benchmarkSums[k] > best.gap) best = { gap: sums[k] - benchmarkSums[k], weights }
    }
  }
  vertexWeights(assets.length).forEach(consider)

  const solved = new Float64Array(periods + 1).fill(NaN)
  solved[0] = 0
  solved[periods] = Math.max(...assets.map(sum))
  const visited: number[][] = []
  const program = new WorstSumProgram(highs, assets)
  try {
    for (;;) {
      const { k, bound } = highestChord(solved, benchmarkSums)
      const gap = Math.max(0, best.gap)
      const isClosed = bound <= gap + RELATIVE_TOLERANCE * Math.max(1, gap)
      if (isClosed || !Number.isNaN(solved[k]))
        return { gap, bound: isClosed ? gap : bound, weights: best.weights, visited }
      const { value, weights } = program.solve(k)
      solved[k] = value
      visited.push(weights)
      consider(weights)
    }
  } finally {
    program.dispose()
  }
}

/** The k at which the chords through the solved values leave the most room above the benchmark. */
function highestChord(solved: Float64Array, benchmarkSums: Float64Array): { k: number; bound: number } {
  let highest = { k: 0, bound: 0 }
  for (let left = 0, right = 1; right < solved.length; right++) {
    if (Number.isNaN(solved[right])) continue
    const slope = (solved[right] - solved[left]) / (right - left)
    for (let k = left + 1; k <= right; k++) {
      const bound = solved[right] - slope * (right - k) - benchmarkSums[k]
      if (bound > highest.bound) highest = { k, bound }
    }
    left = right
  }
  return highest
}
