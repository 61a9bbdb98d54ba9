// One constrained Newton step: the feasible move d that maximises the quadratic model slopes·d − ½d'Hd. With only
// bounds on the weights it uses pairwise coordinate ascent, as sequential minimal optimisation does, and otherwise
// HiGHS.
import { dot, mean, range } from '../../numeric'
import type { Polytope } from '../feasible/polytope'
import { byActiveSet } from '../solvers/quadratic'

const TRANSFERS_PER_ASSET = 200

/** The quadratic model. A column of the Hessian H is computed only when it is needed. */
export interface QuadraticGain {
  slopes: readonly number[]
  column(asset: number): number[]
}

/**
 * Returns the portfolio after the move. It is feasible but only approximately optimal, which is all that callers
 * need.
 */
export function newtonStep(polytope: Polytope, from: readonly number[], gain: QuadraticGain): number[] {
  const { highs, joint, region, count } = polytope
  if (!highs || joint.length === 0) return byTransfers(polytope, from, gain)
  const matrix = range(count).map((asset) => gain.column(asset))
  const scale = mean(matrix.map((column, asset) => column[asset])) || 1
  const costs = gain.slopes.map((slope, asset) => -(slope + dot(matrix[asset], from)) / scale)
  const scaled = matrix.map((column) => column.map((value) => value / scale))
  const solution = byActiveSet(highs, scaled, region.limits, costs)
  if (!solution) return polytope.bestCorner(gain.slopes)
  const isAllowed =
    polytope.maxStep(
      from,
      solution.map((weight, asset) => weight - from[asset]),
    ) >
    1 - 1e-6
  return isAllowed ? solution : polytope.bestCorner(gain.slopes)
}

/** Each transfer moves the optimal amount from the asset with the lowest slope to the one with the highest. */
function byTransfers(
  { lowerBounds, upperBounds, count }: Polytope,
  from: readonly number[],
  gain: QuadraticGain,
): number[] {
  const [weights, slopes] = [[...from], [...gain.slopes]]
  const columns: number[][] = []
  let firstRise = 0
  for (let transfer = 0; transfer < TRANSFERS_PER_ASSET * count; transfer++) {
    let bought = -1
    let sold = -1
    for (let asset = 0; asset < count; asset++) {
      if (weights[asset] < upperBounds[asset] && (bought < 0 || slopes[asset] > slopes[bought]))
        bought = asset
      if (weights[asset] > lowerBounds[asset] && (sold < 0 || slopes[asset] < slopes[sold])) sold = asset
    }
    const rise = slopes[bought] - slopes[sold]
    firstRise ||= rise
    if (!(rise > 0 && rise > 1e-5 * firstRise)) break
    const boughtColumn = (columns[bought] ??= gain.column(bought))
    const soldColumn = (columns[sold] ??= gain.column(sold))
    const curvature = Math.max(0, boughtColumn[bought] - 2 * boughtColumn[sold] + soldColumn[sold])
    const amount = Math.min(
      rise / curvature,
      upperBounds[bought] - weights[bought],
      weights[sold] - lowerBounds[sold],
    )
    weights[bought] =
      amount === upperBounds[bought] - weights[bought] ? upperBounds[bought] : weights[bought] + amount
    weights[sold] = amount === weights[sold] - lowerBounds[sold] ? lowerBounds[sold] : weights[sold] - amount
    for (let asset = 0; asset < count; asset++)
      slopes[asset] -= amount * (boughtColumn[asset] - soldColumn[asset])
  }
  return weights
}
