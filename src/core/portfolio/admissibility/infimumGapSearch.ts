// Maximises the objective of infimumGap.ts over portfolios. The objective is discontinuous in the weights, so this is
// a heuristic and proves no bound. Linton, Post and Whang (2005, section 4.2) suggest Nelder–Mead; the line scans
// that come before it are this project's own.
import TinyQueue from 'tinyqueue'
import { clamp, range, sum, TIE, weightedSum } from '../../numeric'
import type { Polytope } from '../feasible/polytope'
import { averageOf, between } from '../model/market'
import { nelderMead, type SearchDomain } from '../solvers/nelderMead'
import type { InfimumGap } from './infimumGap'

/** Limits on the search at standard effort. */
const WORK = { scanned: 64, halved: 200, stepsPerDimension: 16 }
const MOST_DIMENSIONS = 10

interface Trial {
  weights: number[]
  returns: Float64Array
  differences: Float64Array
  value: number
}

const byValue = (one: { value: number }, other: { value: number }): number => other.value - one.value

const distance = (from: Trial, to: Trial): number =>
  sum(from.weights.map((weight, asset) => Math.abs(weight - to.weights[asset])))

function domainOf(objective: InfimumGap, assets: readonly Float64Array[], polytope: Polytope) {
  const at = (weights: number[], returns = weightedSum(assets, weights)): Trial => {
    const differences = objective.differencesOf(returns)
    return { weights, returns, differences, value: objective.infimum(differences).gap }
  }
  const domain: SearchDomain<Trial> = {
    along(from, to, wanted) {
      const away = (): number[] => from.weights.map((weight, asset) => weight - to.weights[asset])
      const share = wanted < 0 ? Math.max(wanted, -polytope.maxStep(from.weights, away())) : wanted
      return at(
        between(from.weights, to.weights, share),
        weightedSum([from.returns, to.returns], [1 - share, share]),
      )
    },
    centreOf: (trials) =>
      at(
        averageOf(trials.map(({ weights }) => weights)),
        weightedSum(
          trials.map(({ returns }) => returns),
          trials.map(() => 1 / trials.length),
        ),
      ),
  }
  return { at, ...domain }
}

/**
 * Scans the lines from the best start to each corner, bisects the steps that could hide a higher value, and refines
 * the best portfolio by Nelder–Mead. With two assets the scan covers the whole feasible set.
 */
export function maximiseInfimumGap(
  objective: InfimumGap,
  assets: readonly Float64Array[],
  polytope: Polytope,
  starts: readonly number[][],
  effort: number,
): { weights: number[]; value: number } {
  const domain = domainOf(objective, assets, polytope)
  const corners = polytope.cornerPerAsset().map((weights) => domain.at(weights))
  const [origin] = [...corners, ...starts.map((weights) => domain.at(weights))].sort(byValue)
  const spacing = sum(corners.map((corner) => distance(origin, corner))) / (WORK.scanned * effort)
  if (spacing < TIE) return origin

  let best = origin
  const steps = new TinyQueue<{ from: Trial; to: Trial; value: number }>([], byValue)
  const keep = (from: Trial, to: Trial): void => {
    if (to.value > best.value) best = to
    if (distance(from, to) > TIE)
      steps.push({ from, to, value: objective.upperBoundBetween(from.differences, to.differences) })
  }
  const lines = corners.map((corner) => {
    const count = Math.max(1, Math.round(distance(origin, corner) / spacing))
    const line = range(count).map((step) => domain.along(origin, corner, (step + 1) / count))
    line.forEach((trial, step) => keep(line[step - 1] ?? origin, trial))
    return { corner, value: Math.max(...line.map(({ value }) => value)) }
  })
  for (let halved = 0; halved < WORK.halved * effort; halved++) {
    const step = steps.pop()
    if (!step || step.value <= best.value + TIE) break
    const middle = domain.along(step.from, step.to, 1 / 2)
    keep(step.from, middle)
    keep(middle, step.to)
  }

  const dimensions = clamp(polytope.count - 1, 1, MOST_DIMENSIONS)
  const simplex = lines
    .sort(byValue)
    .filter(({ corner }) => distance(best, corner) > TIE)
    .slice(0, dimensions)
    .map(({ corner }) => domain.along(best, corner, Math.min(1 / 2, spacing / distance(best, corner))))
  return nelderMead([best, ...simplex], domain, Math.ceil(WORK.stepsPerDimension * dimensions * effort))
}
