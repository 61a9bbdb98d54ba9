// The least lead jumps as the weights move, so its highest value is searched for, and not proven.
import TinyQueue from 'tinyqueue'
import { clamp, range, sum, TIE, weightedSum } from '../../numeric'
import type { Polytope } from '../feasible/polytope'
import { averageOf, between } from '../model/market'
import { nelderMead, type Terrain } from '../solvers/nelderMead'
import type { LeastLead } from './leastLead'

/** Trials at the standard effort. */
const WORK = { scanned: 64, halved: 200, stepsPerDimension: 16 }
const MOST_DIMENSIONS = 10

interface Trial {
  weights: number[]
  returns: Float64Array
  leads: Float64Array
  value: number
}

const byValue = (one: { value: number }, other: { value: number }): number => other.value - one.value

const distance = (from: Trial, to: Trial): number =>
  sum(from.weights.map((weight, asset) => Math.abs(weight - to.weights[asset])))

function terrainOf(lead: LeastLead, assets: readonly Float64Array[], polytope: Polytope) {
  const at = (weights: number[], returns = weightedSum(assets, weights)): Trial => {
    const leads = lead.leadsOf(returns)
    return { weights, returns, leads, value: lead.least(leads).gap }
  }
  const terrain: Terrain<Trial> = {
    along(from, to, wanted) {
      const away = (): number[] => from.weights.map((weight, asset) => weight - to.weights[asset])
      const share = wanted < 0 ? Math.max(wanted, -polytope.room(from.weights, away())) : wanted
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
  return { at, ...terrain }
}

/**
 * Scans from the best start toward each corner, halves the steps that could hide a higher value, and polishes the
 * best place found. With two assets the scan covers every mix.
 */
export function searchLeastLead(
  lead: LeastLead,
  assets: readonly Float64Array[],
  polytope: Polytope,
  starts: readonly number[][],
  effort: number,
): { weights: number[]; value: number } {
  const terrain = terrainOf(lead, assets, polytope)
  const corners = polytope.favouringEach().map((weights) => terrain.at(weights))
  const [hub] = [...corners, ...starts.map((weights) => terrain.at(weights))].sort(byValue)
  const spacing = sum(corners.map((corner) => distance(hub, corner))) / (WORK.scanned * effort)
  if (spacing < TIE) return hub

  let best = hub
  const steps = new TinyQueue<{ from: Trial; to: Trial; value: number }>([], byValue)
  const keep = (from: Trial, to: Trial): void => {
    if (to.value > best.value) best = to
    if (distance(from, to) > TIE) steps.push({ from, to, value: lead.mostBetween(from.leads, to.leads) })
  }
  const lines = corners.map((corner) => {
    const count = Math.max(1, Math.round(distance(hub, corner) / spacing))
    const line = range(count).map((step) => terrain.along(hub, corner, (step + 1) / count))
    line.forEach((trial, step) => keep(line[step - 1] ?? hub, trial))
    return { corner, value: Math.max(...line.map(({ value }) => value)) }
  })
  for (let halved = 0; halved < WORK.halved * effort; halved++) {
    const step = steps.pop()
    if (!step || step.value <= best.value + TIE) break
    const middle = terrain.along(step.from, step.to, 1 / 2)
    keep(step.from, middle)
    keep(middle, step.to)
  }

  const dimensions = clamp(polytope.count - 1, 1, MOST_DIMENSIONS)
  const simplex = lines
    .sort(byValue)
    .filter(({ corner }) => distance(best, corner) > TIE)
    .slice(0, dimensions)
    .map(({ corner }) => terrain.along(best, corner, Math.min(1 / 2, spacing / distance(best, corner))))
  return nelderMead([best, ...simplex], terrain, Math.ceil(WORK.stepsPerDimension * dimensions * effort))
}
