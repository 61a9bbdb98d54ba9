import type { Highs } from 'highs'
import { curvesOf } from '../../dominance/curves'
import { indexOfMax, mean, weightedSum } from '../../numeric'
import { feasibleGroups } from '../../portfolio/conflicts'
import { dominatingPortfolio } from '../../portfolio/dominating'
import { regionOf, type Group } from '../../portfolio/feasibleSet'
import { loadHighs } from '../../portfolio/highs'
import {
  frontierOf,
  leastRisk,
  type Opportunity,
  type RiskMeasure,
  type RiskPoint,
} from '../../portfolio/leastRisk'
import { amongAll } from '../../portfolio/parts'
import { limitOf } from '../../portfolio/region'
import { defineTask } from '../../task'
import type { Built } from './result'

export interface Choice {
  assets: Float64Array[]
  groups: Group[]
  measure: RiskMeasure
}

export interface Commission extends Choice {
  /** Present when the objective is to dominate it. */
  benchmark?: Float64Array
  minimumMean?: number
  effort: number
}

/** The weights are in the order of the assets. */
type Solution = Omit<Built, 'weights' | 'certified'> & { weights: number[] }

const opportunityOf = (assets: readonly Float64Array[], group: Group): Opportunity => ({
  assets: group.members.map((asset) => assets[asset]),
  region: regionOf(group),
})

function withMinimumMean({ assets, groups, minimumMean }: Commission): Group[] {
  if (minimumMean === undefined) return groups
  return groups.map((group) => {
    const means = group.members.map((asset) => mean(assets[asset]))
    const label = `the mean is at least ${minimumMean} (minimumMean; the best asset has ${Number(Math.max(...means).toPrecision(4))})`
    return { ...group, rules: [...group.rules, { label, limits: [limitOf(means, minimumMean)] }] }
  })
}

function safest(highs: Highs, opportunities: Opportunity[], { measure, effort }: Commission) {
  const found = opportunities.map((opportunity) => leastRisk(highs, opportunity, measure, effort))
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

function dominating(highs: Highs, opportunities: Opportunity[], benchmark: Float64Array) {
  const found = opportunities.map(({ assets, region }): Solution => {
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

export const buildTask = defineTask('portfolio.build', async (commission: Commission) => {
  const { assets, benchmark } = commission
  const highs = await loadHighs()
  const { groups, warnings } = feasibleGroups(highs, withMinimumMean(commission))
  const opportunities = groups.map((group) => opportunityOf(assets, group))
  const { chosen, solution } = benchmark
    ? dominating(highs, opportunities, benchmark)
    : safest(highs, opportunities, commission)
  const weights = amongAll(solution.weights, groups[chosen], assets.length)
  const curves = benchmark && curvesOf(weightedSum(assets, weights), benchmark, 2)
  return { solution: { ...solution, weights }, curves, warnings }
})

export const frontierTask = defineTask(
  'portfolio.frontier',
  async (input: Choice & { known: RiskPoint[] }) => {
    const highs = await loadHighs()
    const opportunities = feasibleGroups(highs, input.groups).groups.map((group) =>
      opportunityOf(input.assets, group),
    )
    return frontierOf(highs, opportunities, input.measure, input.known)
  },
)
