import type { Highs } from 'highs'
import { centred, dot, mean, range, weightedSum } from '../numeric'
import { solved, withProgram } from './program'
import type { Region } from './region'

const MOST_ROUNDS = 100

/** The portfolio with the least sum of squares of the weighted columns. */
function leastSquaresMix(highs: Highs, columns: readonly Float64Array[], { limits }: Region): number[] {
  const count = columns.length
  // HiGHS stalls unless the diagonal is near 1.
  const scale = mean(columns.map((column) => dot(column, column))) || 1
  const rowsOf = (column: number): number[] => range(count).slice(column)
  return withProgram(highs, count, limits, (program) => {
    program.model.passHessian({
      format: 'triangular',
      dimension: count,
      starts: range(count + 1).map((column) => column * count - (column * (column - 1)) / 2),
      indices: range(count).flatMap(rowsOf),
      values: range(count).flatMap((column) =>
        rowsOf(column).map((row) => dot(columns[row], columns[column]) / scale),
      ),
    })
    return solved(program.solve())
  })
}

export const leastVariance = (highs: Highs, assets: readonly Float64Array[], region: Region): number[] =>
  leastSquaresMix(highs, assets.map(centred), region)

/**
 * The least mean squared shortfall. With a variable for each row the QP is slow, so this is Newton's method: solve
 * the small QP on the rows that now fall short, go as far toward its solution as helps, and repeat.
 */
export function leastSquaredShortfall(
  highs: Highs,
  assets: readonly Float64Array[],
  region: Region,
  target: number,
): number[] {
  // The weights add up to 1, so a portfolio's shortfall is the same mix of its assets'.
  const shortfalls = assets.map((returns) => returns.map((value) => target - value))
  const riskOf = (gaps: Float64Array): number => gaps.reduce((total, gap) => total + Math.max(0, gap) ** 2, 0)
  let weights = leastVariance(highs, assets, region)
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const now = weightedSum(shortfalls, weights)
    if (riskOf(now) === 0) break
    const proposed = leastSquaresMix(
      highs,
      shortfalls.map((column) => column.filter((_, row) => now[row] > 0)),
      region,
    )
    const share = bestShare(now, weightedSum(shortfalls, proposed))
    weights = weights.map((weight, asset) => weight + share * (proposed[asset] - weight))
    if (riskOf(weightedSum(shortfalls, weights)) > riskOf(now) * (1 - 1e-12)) break
  }
  return weights
}

/** How far from one portfolio toward another the squared shortfall is least. It is convex, so its slope is bisected. */
function bestShare(from: Float64Array, to: Float64Array): number {
  const slopeAt = (share: number): number =>
    from.reduce((slope, gap, row) => slope + Math.max(0, gap + share * (to[row] - gap)) * (to[row] - gap), 0)
  if (slopeAt(1) <= 0) return 1
  let [low, high] = [0, 1]
  while (high - low > 1e-12) {
    const middle = (low + high) / 2
    if (slopeAt(middle) < 0) low = middle
    else high = middle
  }
  return low
}
