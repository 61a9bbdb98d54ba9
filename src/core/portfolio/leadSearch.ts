// The least lead jumps as the weights move, so its highest value is searched for, and not proven.
import type { Highs } from 'highs'
import { centred, clamp, dot, mean, range, sum, weightedSum } from '../numeric'
import { dominatingPortfolio } from './dominating'
import type { LeastLead } from './leastLead'
import { averageOf, between, type Market } from './market'
import { nelderMead, type Terrain } from './nelderMead'
import { newtonStep } from './newtonStep'
import type { Polytope } from './polytope'
import { leastShortfallPortfolios } from './worstSums'

/** At the standard effort. */
const WORK = { scanned: 400, steps: 160, cutRounds: 12 }
const STEPS_PER_DIMENSION = 16
const MOST_DIMENSIONS = 10
/** Each times variance over the spread of the means is what a unit of mean is worth. */
const RISK_TOLERANCES = [0, 0.01, 0.02, 0.04, 0.08, 0.16, 0.32, 0.64]

interface Trial {
  weights: number[]
  returns: Float64Array
  value: number
}

function meanVarianceFrontier(
  assets: readonly Float64Array[],
  polytope: Polytope,
  start: number[],
): number[][] {
  const deviations = assets.map(centred)
  const columns: number[][] = []
  const column = (asset: number): number[] =>
    (columns[asset] ??= deviations.map((other) => dot(deviations[asset], other)))
  const means = assets.map(mean)
  const unit = mean(deviations.map((own) => dot(own, own))) / (Math.max(...means) - Math.min(...means) || 1)
  let weights = start
  return RISK_TOLERANCES.map((tolerance) => {
    const held = weightedSum(deviations, weights)
    const slopes = deviations.map((own, asset) => tolerance * unit * means[asset] - dot(own, held))
    return (weights = newtonStep(polytope, weights, { slopes, column }))
  })
}

/** The portfolios that are likeliest to dominate the benchmark on these rows. */
export function likelyDominators(
  highs: Highs,
  market: Market,
  polytope: Polytope,
  effort: number,
): number[][] {
  const safest = leastShortfallPortfolios(highs, market.assets, polytope.region)
  return [
    ...safest,
    ...meanVarianceFrontier(market.assets, polytope, safest[0]),
    dominatingPortfolio(highs, market, polytope.region, Math.ceil(WORK.cutRounds * effort)).weights,
  ]
}

/** Scans from the best start toward each corner, then polishes the highest places found. */
export function searchLeastLead(
  lead: LeastLead,
  assets: readonly Float64Array[],
  polytope: Polytope,
  starts: readonly number[][],
  effort: number,
): { weights: number[]; value: number } {
  const trial = (weights: number[], returns = weightedSum(assets, weights)): Trial => ({
    weights,
    returns,
    value: lead.of(returns).gap,
  })
  const terrain: Terrain<Trial> = {
    along(from, to, wanted) {
      const away = from.weights.map((weight, asset) => weight - to.weights[asset])
      const share = wanted < 0 ? Math.max(wanted, -polytope.room(from.weights, away)) : wanted
      return trial(
        between(from.weights, to.weights, share),
        weightedSum([from.returns, to.returns], [1 - share, share]),
      )
    },
    centreOf: (trials) => ({
      weights: averageOf(trials.map(({ weights }) => weights)),
      returns: weightedSum(
        trials.map(({ returns }) => returns),
        trials.map(() => 1 / trials.length),
      ),
      value: NaN,
    }),
  }
  const byValue = (one: Trial, other: Trial): number => other.value - one.value
  const distance = (from: Trial, to: Trial): number =>
    sum(from.weights.map((weight, asset) => Math.abs(weight - to.weights[asset])))

  const corners = polytope.favouringEach().map((weights) => trial(weights))
  const seeds = [...corners, ...starts.map((weights) => trial(weights))].sort(byValue)
  const [hub] = seeds
  const spacing = sum(corners.map((corner) => distance(hub, corner))) / (WORK.scanned * effort)
  if (spacing < 1e-12) return hub
  const lines = corners.map((corner) => {
    const count = Math.round(distance(hub, corner) / spacing)
    const line = range(count).map((step) => terrain.along(hub, corner, (step + 1) / count))
    const peaks = line.filter(
      ({ value }, step) =>
        value >= (line[step - 1] ?? hub).value && value > (line[step + 1]?.value ?? -Infinity),
    )
    return { corner, peaks, height: Math.max(...line.map(({ value }) => value)) }
  })
  const dimensions = clamp(polytope.count - 1, 1, MOST_DIMENSIONS)
  const ways = lines.sort(
    (one, other) => Number(other.height > one.height) - Number(other.height < one.height),
  )
  const steps = STEPS_PER_DIMENSION * dimensions
  const polished = [hub, ...lines.flatMap(({ peaks }) => peaks)]
    .sort(byValue)
    .slice(0, Math.ceil((WORK.steps * effort) / steps))
    .map((start) => {
      const toward = ways.map(({ corner }) => corner).filter((corner) => distance(start, corner) > spacing)
      const simplex = toward
        .slice(0, dimensions)
        .map((corner) =>
          terrain.along(start, corner, Math.min(1 / 2, (dimensions * spacing) / distance(start, corner))),
        )
      return nelderMead([start, ...simplex], terrain, steps)
    })
  return polished.sort(byValue)[0]
}
