// The sample's efficiency gap from order j = 3, by a method that is this project's own:
//
//   max_z [G(z; τ) − min_λ G(z; λ)], where G(z; λ) = Σ_t (z − λ'Y_t)₊^(j−1) / (j−1)!
//
// The minimum over λ is convex in z, so it lies above its tangents at the z solved so far. G(z; τ) is convex too, so
// its excess over those tangents is largest at a solved z or where two tangents cross. The next z to solve is near
// the crossing with the highest such bound.
import { clamp, indexOfMax, sum, TIE } from '../../numeric'
import { OPTIMALITY_TOLERANCE } from '../branchAndBound/gapBranchAndBound'
import { score, widest } from '../branchAndBound/localSearch'
import type { SearchSpace } from '../branchAndBound/sortedPortfolio'
import type { ThresholdInterval } from '../model/thresholdInterval'
import { leastPowerShortfall, shortfallPowers, type Tangent } from '../programs/powerShortfall'
import type { WidestGap } from './orderTwoGap'

/** The range of z between two neighbouring solved thresholds. */
interface Bracket {
  left: Tangent
  right: Tangent
  /** Where the two tangents cross. `bound` is the upper bound on the gap there. */
  z: number
  bound: number
}

export function widestHigherOrderGap(
  space: SearchSpace,
  interval: ThresholdInterval,
  mostSolves: number,
): WidestGap {
  const { market, assets, polytope } = space
  const power = interval.order - 1
  const ones = new Float64Array(market.benchmark.length).fill(1)
  const scored = (weights: number[]) => score(space.at(weights, false), ones, [interval])
  const gapAt = (z: number, height: number): number =>
    sum(shortfallPowers(market.benchmark, z, power)) - Math.max(0, height)
  let best = scored(polytope.bestCorner(assets.map(sum)))
  const gapTolerance = (): number => OPTIMALITY_TOLERANCE * Math.max(0, best.gap) + TIE
  const visited: number[][] = []
  let boundAtSolved = 0

  const solve = (z: number, start: number[]): Tangent => {
    // Far from the widest gap a rough tangent is enough.
    const solveTo = (tolerance: number, from: number[]): Tangent =>
      leastPowerShortfall(assets, polytope, { z, power, start: from, tolerance })
    let tangent = solveTo(Math.max(gapTolerance(), best.gap / 1000), start)
    if (gapAt(z, tangent.height) > best.gap * 0.99) tangent = solveTo(gapTolerance() / 10, tangent.weights)
    if (tangent.weights !== start) {
      visited.push(tangent.weights)
      best = widest([best, scored(tangent.weights)])
    }
    boundAtSolved = Math.max(boundAtSolved, gapAt(z, tangent.height))
    return tangent
  }
  const bracketOf = (left: Tangent, right: Tangent): Bracket => {
    const heightAt = (z: number, line: Tangent): number => line.height + line.slope * (z - line.z)
    const crossing = left.z + (left.height - heightAt(left.z, right)) / (right.slope - left.slope)
    const z = Number.isFinite(crossing) ? clamp(crossing, left.z, right.z) : left.z
    return { left, right, z, bound: gapAt(z, Math.min(heightAt(z, left), heightAt(z, right))) }
  }

  const last = solve(interval.high, best.portfolio.weights)
  // Below the benchmark's worst return its shortfall is 0, so no gap can be positive there.
  const brackets = [
    bracketOf(solve(clamp(space.benchmark.values[0], interval.low, interval.high), last.weights), last),
  ]
  for (let solves = 2; ; solves++) {
    const highest = indexOfMax(brackets.map(({ bound }) => bound))
    const { left, right, z, bound } = brackets[highest]
    const gap = Math.max(0, best.gap)
    if (bound <= Math.max(boundAtSolved, gap + gapTolerance()) || solves >= mostSolves)
      return { gap, bound: Math.max(gap, bound, boundAtSolved), weights: best.portfolio.weights, visited }
    const edge = (right.z - left.z) / 10
    const middle = solve(
      clamp(z, left.z + edge, right.z - edge),
      (z - left.z < right.z - z ? left : right).weights,
    )
    brackets.splice(highest, 1, bracketOf(left, middle), bracketOf(middle, right))
  }
}
