// Maximises the objective of infimumGap.ts over portfolios. The objective is discontinuous in the weights, so this is
// a heuristic and proves no bound. Linton, Post and Whang (2005, section 4.2) suggest Nelder–Mead; the line scans
// that come before it are this project's own.
import TinyQueue from 'tinyqueue'
import { clamp, range, sum, TIE } from '../../numeric'
import type { Polytope } from '../feasible/polytope'
import { between } from '../model/market'
import { nelderMead, type SearchDomain } from '../solvers/nelderMead'
import { InfimumGap, type InfimumGapProblem } from './infimumGap'

/** Limits on the search at standard effort. */
const WORK = { scanned: 64, halved: 200, stepsPerDimension: 16 }
const MOST_DIMENSIONS = 10

interface Trial {
  weights: number[]
  value: number
  /** Where the objective holds its curve. Slot 0 is for those that are not needed again. */
  slot: number
}

const byValue = (one: { value: number }, other: { value: number }): number => other.value - one.value

function distance({ weights: from }: Trial, { weights: to }: Trial): number {
  let total = 0
  for (let asset = 0; asset < from.length; asset++) total += Math.abs(from[asset] - to[asset])
  return total
}

/**
 * Scans the lines from the best start to each corner, bisects the steps that could hide a higher value, and refines
 * the best portfolio by Nelder–Mead. With two assets the scan covers the whole feasible set.
 */
export function maximiseInfimumGap(
  problem: InfimumGapProblem,
  assets: readonly Float64Array[],
  polytope: Polytope,
  starts: readonly number[][],
  effort: number,
): { weights: number[]; value: number } {
  const [scanned, halvings] = [WORK.scanned, WORK.halved].map((count) => Math.ceil(count * effort))
  // Besides slot 0 and the origin's, rounding can add a point to each line of the scan.
  const objective = new InfimumGap(problem, assets, 2 + scanned + polytope.count + halvings)
  const at = (weights: number[], slot = 0): Trial => ({
    weights,
    value: objective.infimum(weights, slot),
    slot,
  })
  let slots = 0
  const keptAt = (weights: number[]): Trial => at(weights, ++slots)

  const corners = polytope.cornerPerAsset().map((weights) => at(weights))
  const origin = keptAt([...corners, ...starts.map((weights) => at(weights))].sort(byValue)[0].weights)
  const spacing = sum(corners.map((corner) => distance(origin, corner))) / (WORK.scanned * effort)
  if (spacing < TIE) return origin

  let best = origin
  const steps = new TinyQueue<{ from: Trial; to: Trial; value: number }>([], byValue)
  const keep = (from: Trial, to: Trial): void => {
    if (to.value > best.value) best = to
    if (distance(from, to) > TIE)
      steps.push({ from, to, value: objective.upperBoundBetween(from.slot, to.slot) })
  }
  const lines = corners.map((corner) => {
    const count = Math.max(1, Math.round(distance(origin, corner) / spacing))
    const line = range(count).map((step) =>
      keptAt(between(origin.weights, corner.weights, (step + 1) / count)),
    )
    line.forEach((trial, step) => keep(step > 0 ? line[step - 1] : origin, trial))
    return { corner, value: Math.max(...line.map(({ value }) => value)) }
  })
  for (let halved = 0; halved < halvings; halved++) {
    const step = steps.pop()
    if (!step || step.value <= best.value + TIE) break
    const middle = keptAt(between(step.from.weights, step.to.weights, 1 / 2))
    keep(step.from, middle)
    keep(middle, step.to)
  }

  const domain: SearchDomain<Trial> = {
    along(from, to, wanted) {
      const away = (): number[] => from.map((weight, asset) => weight - to[asset])
      return at(between(from, to, wanted < 0 ? Math.max(wanted, -polytope.maxStep(from, away())) : wanted))
    },
  }
  const dimensions = clamp(polytope.count - 1, 1, MOST_DIMENSIONS)
  const simplex = lines
    .sort(byValue)
    .filter(({ corner }) => distance(best, corner) > TIE)
    .slice(0, dimensions)
    .map(({ corner }) =>
      at(between(best.weights, corner.weights, Math.min(1 / 2, spacing / distance(best, corner)))),
    )
  return nelderMead([best, ...simplex], domain, Math.ceil(WORK.stepsPerDimension * dimensions * effort))
}
