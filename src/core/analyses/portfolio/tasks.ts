import { curvesOf } from '../../dominance/curves'
import { weightedSum } from '../../numeric'
import { feasibleGroups } from '../../portfolio/feasible/conflicts'
import type { Group } from '../../portfolio/feasible/feasibleSet'
import { frontierOf, type FrontierExtras } from '../../portfolio/minimumRisk/frontier'
import type { RiskMeasure } from '../../portfolio/minimumRisk/leastRisk'
import { risklessHolding } from '../../portfolio/minimumRisk/riskless'
import { loadHighs } from '../../portfolio/solvers/highs'
import { defineStage } from '../../task'
import { asReported } from './aim'
import { needsBenchmark } from './options'
import { allowedGroups, solvePortfolio, universeOf, type PortfolioProblem } from './solve'

export const buildTask = defineStage(
  'portfolio.build',
  'Choosing the weights',
  async (problem: PortfolioProblem) => {
    const { assets, benchmark, aim } = problem
    const highs = await loadHighs()
    const { groups, warnings } = allowedGroups(highs, problem)
    const solution = solvePortfolio(highs, { ...problem, groups })
    const curves =
      benchmark && needsBenchmark(aim.objective)
        ? curvesOf(weightedSum(assets, solution.weights), benchmark, 2)
        : undefined
    return { solution, curves, riskless: risklessHolding(highs, assets, groups, solution.weights), warnings }
  },
)

export interface FrontierProblem {
  assets: Float64Array[]
  groups: Group[]
  measure: RiskMeasure
  extras: FrontierExtras
}

export const frontierTask = defineStage(
  'portfolio.frontier',
  'Tracing the frontier',
  async ({ assets, groups, measure, extras }: FrontierProblem) => {
    const highs = await loadHighs()
    const universes = feasibleGroups(highs, groups).groups.map((group) => universeOf(assets, group))
    return frontierOf(highs, universes, measure, extras).map(({ mean, risk }) => ({
      mean,
      risk: asReported(risk, measure),
    }))
  },
)
