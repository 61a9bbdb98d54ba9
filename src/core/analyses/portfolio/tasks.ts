import type { Highs } from 'highs'
import { curvesOf } from '../../dominance/curves'
import { indexOfMax, mean, weightedSum } from '../../numeric'
import { feasibleGroups } from '../../portfolio/feasible/conflicts'
import { regionOf, type Group } from '../../portfolio/feasible/feasibleSet'
import { toAllAssets } from '../../portfolio/feasible/subsets'
import { frontierOf, type FrontierExtras } from '../../portfolio/minimumRisk/frontier'
import { leastRisk, type Universe, type RiskMeasure } from '../../portfolio/minimumRisk/leastRisk'
import { risklessHolding } from '../../portfolio/minimumRisk/riskless'
import { limitOf } from '../../portfolio/model/region'
import { dominatingPortfolio } from '../../portfolio/programs/dominating'
import { loadHighs } from '../../portfolio/solvers/highs'
import { defineTask } from '../../task'
import type { BuiltPortfolio } from './result'

export interface RiskProblem {
  assets: Float64Array[]
  groups: Group[]
  measure: RiskMeasure
}

export interface PortfolioProblem extends RiskProblem {
  /** Present only when the objective is `dominate`. */
  benchmark?: Float64Array
  minimumMean?: number
  effort: number
}

/** The weights are in the order of the assets. */
type Solution = Omit<BuiltPortfolio, 'weights' | 'certified'> & { weights: number[] }

const universeOf = (assets: readonly Float64Array[], group: Group): Universe => ({
  assets: group.members.map((asset) => assets[asset]),
  region: regionOf(group),
})

function withMinimumMean({ assets, groups, minimumMean }: PortfolioProblem): Group[] {
  if (minimumMean === undefined) return groups
  return groups.map((group) => {
    const means = group.members.map((asset) => mean(assets[asset]))
    const label = `the mean is at least ${minimumMean} (minimumMean; the best asset has ${Number(Math.max(...means).toPrecision(4))})`
    return { ...group, rules: [...group.rules, { label, limits: [limitOf(means, minimumMean)] }] }
  })
}

function bestByRisk(highs: Highs, universes: Universe[], { measure, effort }: PortfolioProblem) {
  const found = universes.map((universe) => leastRisk(highs, universe, measure, effort))
  const chosen = indexOfMax(found.map(({ risk }) => -risk))
  const { weights, mean: average, risk } = found[chosen]
  const solution: Solution = {
    weights,
    mean: average,
    risk,
    riskBounds: [Math.min(...found.map(({ bound }) => bound)), risk],
  }
  return { chosen, solution }
}

function bestByDominance(highs: Highs, universes: Universe[], benchmark: Float64Array) {
  const found = universes.map(({ assets, region }): Solution => {
    const { weights, dominates, margin } = dominatingPortfolio(highs, { benchmark, assets }, region)
    const average = mean(weightedSum(assets, weights))
    const risk = dominates ? average : margin
    return { weights, mean: average, risk, riskBounds: [risk, risk], dominates, margin }
  })
  const anyDominates = found.some(({ dominates }) => dominates)
  const chosen = indexOfMax(
    found.map(({ dominates, risk }) => (dominates === anyDominates ? risk : -Infinity)),
  )
  return { chosen, solution: found[chosen] }
}

export const buildTask = defineTask('portfolio.build', async (problem: PortfolioProblem) => {
  const { assets, benchmark } = problem
  const highs = await loadHighs()
  const { groups, warnings } = feasibleGroups(highs, withMinimumMean(problem))
  const universes = groups.map((group) => universeOf(assets, group))
  const { chosen, solution } = benchmark
    ? bestByDominance(highs, universes, benchmark)
    : bestByRisk(highs, universes, problem)
  const weights = toAllAssets(solution.weights, groups[chosen], assets.length)
  const curves = benchmark && curvesOf(weightedSum(assets, weights), benchmark, 2)
  const riskless = risklessHolding(highs, assets, groups, weights)
  return { solution: { ...solution, weights }, curves, riskless, warnings }
})

export const frontierTask = defineTask(
  'portfolio.frontier',
  async (input: RiskProblem & { extras: FrontierExtras }) => {
    const highs = await loadHighs()
    const universes = feasibleGroups(highs, input.groups).groups.map((group) =>
      universeOf(input.assets, group),
    )
    return frontierOf(highs, universes, input.measure, input.extras)
  },
)
