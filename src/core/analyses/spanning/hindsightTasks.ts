// The best mixes of investors with power utility, and the frontiers. They describe the sample, and test nothing.
import type { Highs } from 'highs'
import { indexOfMax, mean, range, weightedSum } from '../../numeric'
import { canCompound, PowerUtility, toPercent } from '../../performance/powerUtility'
import type { Group } from '../../portfolio/feasible/feasibleSet'
import { toAllAssets, withSubsets } from '../../portfolio/feasible/subsets'
import { frontierOf } from '../../portfolio/minimumRisk/frontier'
import { loadHighs } from '../../portfolio/solvers/highs'
import { allowedMixesOf } from '../../portfolio/spanning/allowedMixes'
import { QUARTERS } from '../../portfolio/spanning/investors'
import { powerOptimum } from '../../portfolio/spanning/powerOptimum'
import { bestMixFor } from '../../portfolio/spanning/widestGain'
import { defineTask } from '../../task'
import { universeOf } from '../portfolio/solve'
import { groupsWith, type SpanningProblem } from './tasks'

/** The assets' returns are those that the investor earns. */
export interface WorthInput extends SpanningProblem {
  periodsPerYear: number
  /** `added` has the positions of the added assets that the investor may hold. */
  cases: { riskAversion: number; added: number[] }[]
}

/** For each case, the best mix and its certainty equivalent in percent a year. Null if it cannot be compounded. */
export const worthTask = defineTask('spanning.worth', async (input: WorthInput) => {
  const highs = await loadHighs()
  return input.cases.map(({ riskAversion, added }) => {
    const mixes = bestInEachGroup(highs, input.assets, groupsWith(highs, input, added), riskAversion)
    const sureReturns = mixes.map((weights) => {
      const returns = weightedSum(input.assets, weights)
      return canCompound(returns) ? new PowerUtility(returns).sureLogReturn(riskAversion) : NaN
    })
    const best = indexOfMax(sureReturns)
    const worth = toPercent(input.periodsPerYear * sureReturns[best])
    return sureReturns.some(Number.isNaN) || !Number.isFinite(worth) ? null : { weights: mixes[best], worth }
  })
})

function bestInEachGroup(
  highs: Highs,
  all: Float64Array[],
  groups: Group[],
  riskAversion: number,
): number[][] {
  return withSubsets(highs, groups, (subsets) =>
    subsets.map((subset) => {
      const assets = subset.members.map((asset) => all[asset])
      // With short positions a corner can lose everything, so the search starts from the mix of least shortfall.
      const lowestMean = Math.min(...assets.map(mean))
      const safe = bestMixFor(
        range(QUARTERS).map(() => lowestMean),
        all,
        [allowedMixesOf(subset)],
      )
      const start = subset.members.map((asset) => safe[asset])
      return toAllAssets(powerOptimum(assets, subset.polytope, riskAversion, start), subset, all.length)
    }),
  )
}

export const frontiersTask = defineTask('spanning.frontiers', async (problem: SpanningProblem) => {
  const highs = await loadHighs()
  const frontier = (groups: Group[], means: number[]) =>
    frontierOf(
      highs,
      groups.map((group) => universeOf(problem.assets, group)),
      { objective: 'variance' },
      { means },
    )
  const without = frontier(groupsWith(highs, problem, []), [])
  // Solved at the narrow frontier's means too, the wide one is never drawn inside it.
  return {
    without,
    with: frontier(
      problem.groups,
      without.map((point) => point.mean),
    ),
  }
})
