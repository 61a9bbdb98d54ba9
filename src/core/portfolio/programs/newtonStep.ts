import { dot, mean, range } from '../../numeric'
import type { Polytope } from '../feasible/polytope'
import { byActiveSet } from '../solvers/quadratic'

const TRANSFERS_PER_ASSET = 200

/** The gain slopes·d − ½d'Hd of moving a portfolio by d. A column of H is worked out only when it is needed. */
export interface QuadraticGain {
  slopes: readonly number[]
  column(asset: number): number[]
}

/** The allowed portfolio with about the highest gain. Callers check it, so it need not be exact. */
export function newtonStep(polytope: Polytope, from: readonly number[], gain: QuadraticGain): number[] {
  const { highs, joint, region, count } = polytope
  if (!highs || joint.length === 0) return byTransfers(polytope, from, gain)
  const matrix = range(count).map((asset) => gain.column(asset))
  const scale = mean(matrix.map((column, asset) => column[asset])) || 1
  const costs = gain.slopes.map((slope, asset) => -(slope + dot(matrix[asset], from)) / scale)
  const scaled = matrix.map((column) => column.map((value) => value / scale))
  const solution = byActiveSet(highs, scaled, region.limits, costs)
  if (!solution) return polytope.corner(gain.slopes)
  const isAllowed =
    polytope.room(
      from,
      solution.map((weight, asset) => weight - from[asset]),
    ) >
    1 - 1e-6
  return isAllowed ? solution : polytope.corner(gain.slopes)
}

/** Each transfer goes from the asset with the least slope to that with the most, by the best amount. */
function byTransfers(
  { floors, ceilings, count }: Polytope,
  from: readonly number[],
  gain: QuadraticGain,
): number[] {
  const [weights, slopes] = [[...from], [...gain.slopes]]
  const columns: number[][] = []
  let firstRise = 0
  for (let transfer = 0; transfer < TRANSFERS_PER_ASSET * count; transfer++) {
    let taker = -1
    let giver = -1
    for (let asset = 0; asset < count; asset++) {
      if (weights[asset] < ceilings[asset] && (taker < 0 || slopes[asset] > slopes[taker])) taker = asset
      if (weights[asset] > floors[asset] && (giver < 0 || slopes[asset] < slopes[giver])) giver = asset
    }
    const rise = slopes[taker] - slopes[giver]
    firstRise ||= rise
    if (!(rise > 0 && rise > 1e-5 * firstRise)) break
    const taking = (columns[taker] ??= gain.column(taker))
    const giving = (columns[giver] ??= gain.column(giver))
    const curvature = Math.max(0, taking[taker] - 2 * taking[giver] + giving[giver])
    const amount = Math.min(
      rise / curvature,
      ceilings[taker] - weights[taker],
      weights[giver] - floors[giver],
    )
    weights[taker] = amount === ceilings[taker] - weights[taker] ? ceilings[taker] : weights[taker] + amount
    weights[giver] = amount === weights[giver] - floors[giver] ? floors[giver] : weights[giver] - amount
    for (let asset = 0; asset < count; asset++) slopes[asset] -= amount * (taking[asset] - giving[asset])
  }
  return weights
}
