// The quadratic programs: minimum variance, and the least lower partial moment of degree 2 (target semivariance).
// Both reduce to min_λ λ'Mλ, where M is the Gram matrix of the assets' deviations or shortfalls.
import type { Highs } from 'highs'
import { centred, dot, mean, range, weightedSum } from '../../numeric'
import { between } from '../model/market'
import type { Limit, Region } from '../model/region'
import { nearestPoint } from './nearestPoint'
import { highestMean, withProgram } from './program'

const MOST_ROUNDS = 100
const QP_STEPS_PER_ASSET = 50
/** How far above the minimum HiGHS's solution may lie and still be accepted, for a matrix with a diagonal near 1. */
const NEAR = { relative: 1e-6, absolute: 1e-14 }

/** The portfolio with the least sum of squares of the weighted columns. */
function leastSquaresMix(highs: Highs, columns: readonly Float64Array[], { limits }: Region): number[] {
  // HiGHS stalls unless the diagonal is near 1.
  const scale = mean(columns.map((column) => dot(column, column))) || 1
  const matrix = columns.map((one) => columns.map((other) => dot(one, other) / scale))
  const byHighs = byActiveSet(highs, matrix, limits)
  if (!byHighs) return nearestPoint(highs, matrix, limits)

  // HiGHS adds 1e-7 to the diagonal and uses absolute tolerances, so its optimum can be poor among nearly riskless
  // assets.
  const descentAt = (weights: number[]): number[] => matrix.map((row) => -dot(row, weights))
  const descent = descentAt(byHighs)
  const value = -dot(descent, byHighs)
  const enough = value * (1 - NEAR.relative) - NEAR.absolute
  // The objective is convex, so the minimum of its tangent plane over the feasible set is a lower bound.
  if (value - 2 * (value + dot(descent, highestMean(highs, descent, limits))) >= enough) return byHighs
  const byWolfe = nearestPoint(highs, matrix, limits)
  return -dot(descentAt(byWolfe), byWolfe) < enough ? byWolfe : byHighs
}

/**
 * Minimises ½λ'Mλ + costs·λ with HiGHS's active-set solver. Returns null if that cycles or fails, as it can on a
 * singular matrix or a very thin set.
 */
export function byActiveSet(
  highs: Highs,
  matrix: readonly number[][],
  limits: readonly Limit[],
  costs: readonly number[] = [],
): number[] | null {
  const count = matrix.length
  return withProgram(highs, count, limits, (program) => {
    program.model.options.set({ qp_iteration_limit: QP_STEPS_PER_ASSET * (count + 10) })
    costs.forEach((cost, asset) => program.model.changeColCost(asset, cost))
    program.model.passHessian({
      format: 'triangular',
      dimension: count,
      starts: range(count + 1).map((column) => column * count - (column * (column - 1)) / 2),
      indices: matrix.flatMap((_, column) => range(count).slice(column)),
      values: matrix.flatMap((entries, column) => entries.slice(column)),
    })
    try {
      return program.solve()
    } catch {
      return null
    }
  })
}

export const leastVariance = (highs: Highs, assets: readonly Float64Array[], region: Region): number[] =>
  leastSquaresMix(highs, assets.map(centred), region)

/**
 * Minimises Σ (target − λ'Y_t)₊². A QP with a variable for each row is slow, so this uses Newton's method: solve the
 * small QP on the rows that now fall short, do a line search toward its solution, and repeat.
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
    if (riskOf(now) === 0) return weights
    const proposed = leastSquaresMix(
      highs,
      shortfalls.map((column) => column.filter((_, row) => now[row] > 0)),
      region,
    )
    const share = lineSearch(now, weightedSum(shortfalls, proposed))
    weights = between(weights, proposed, share)
    if (riskOf(weightedSum(shortfalls, weights)) > riskOf(now) * (1 - 1e-12)) return weights
  }
  // Returning the last weights would be wrong, since the caller reports them as optimal.
  throw new Error('The least squared shortfall was not reached')
}

/** The share of the way from `from` to `to` that minimises the squared shortfall, by bisection on its derivative. */
function lineSearch(from: Float64Array, to: Float64Array): number {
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
