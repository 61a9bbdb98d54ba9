// The mean-risk frontier: for each mean, the least risk of an allowed portfolio that has at least that mean.
//
// On one convex set of portfolios it is convex, unless the risk is the chance of a shortfall. Over several groups it
// is the lowest of their frontiers, which can bend inward or jump where the best group changes.
import type { Highs } from 'highs'
import { indexOfMax, mean, range, weightedSum } from '../../numeric'
import { limitOf, narrowed } from '../model/region'
import { highestMean } from '../solvers/program'
import { riskPointOf, solveLeastRisk, type RiskMeasure, type RiskPoint, type Universe } from './leastRisk'

const FRONTIER_POINTS = 17
/** The frontier claims no bounds, so at degree 0 each of its points gets little work. */
const FRONTIER_EFFORT = 0.02
/** Two means count as one if they differ by less than this share of the largest mean of an asset. */
const SAME_MEAN = 1e-6

export interface FrontierExtras {
  /** Portfolios that have the least risk at their mean. */
  known?: readonly RiskPoint[]
  /** Further means at which to find the least risk. */
  means?: readonly number[]
}

/** From the minimum-risk portfolio to the highest mean. */
export function frontierOf(
  highs: Highs,
  universes: readonly Universe[],
  measure: RiskMeasure,
  { known = [], means = [] }: FrontierExtras = {},
): RiskPoint[] {
  const tolerance = SAME_MEAN * Math.max(...universes.flatMap(({ assets }) => assets.map(mean)).map(Math.abs))
  const branches = universes.map((universe) => branchOf(highs, universe, measure, tolerance))
  const low = leastRiskyOf(branches.map(({ bottom }) => bottom)).mean
  const high = Math.max(...branches.map(({ top }) => top.mean))
  // The means are spaced more closely at the ends, where the curve is steepest and flattest.
  const spaced = range(FRONTIER_POINTS).map(
    (step) => low + (high - low) * Math.sin((Math.PI / 2) * (step / (FRONTIER_POINTS - 1))) ** 2,
  )
  // Just above one group's highest mean another must take over, perhaps at a far higher risk.
  const ends = branches.flatMap(({ bottom, top }) => [bottom.mean, top.mean, top.mean + 2 * tolerance])
  // All groups are solved at the same means, so that no point is drawn at which another group does better.
  const points = [...spaced, ...ends, ...means].flatMap((leastMean) => {
    const reached = branches.flatMap(({ at }) => at(leastMean) ?? [])
    return reached.length > 0 ? leastRiskyOf(reached) : []
  })
  return efficientAmong([...points, ...known])
}

/** One group's frontier. `at` gives nothing for a mean that the group cannot reach. */
function branchOf(highs: Highs, { assets, region }: Universe, measure: RiskMeasure, tolerance: number) {
  const means = assets.map(mean)
  const bottom = solveLeastRisk(highs, { assets, region }, measure, FRONTIER_EFFORT)
  const top = riskPointOf(weightedSum(assets, highestMean(highs, means, region.limits)), measure)
  const at = (leastMean: number): RiskPoint | undefined => {
    if (leastMean <= bottom.mean + tolerance) return bottom
    if (leastMean >= top.mean - tolerance) return leastMean <= top.mean + tolerance ? top : undefined
    const universe = { assets, region: narrowed(region, limitOf(means, leastMean)) }
    return solveLeastRisk(highs, universe, measure, FRONTIER_EFFORT)
  }
  return { bottom, top, at }
}

const leastRiskyOf = (points: readonly RiskPoint[]): RiskPoint =>
  points[indexOfMax(points.map(({ risk }) => -risk))]

/** Keeps, by rising mean, the points that no other beats. */
function efficientAmong(points: readonly RiskPoint[]): RiskPoint[] {
  const efficient: RiskPoint[] = []
  for (const { mean: average, risk } of points.toSorted((x, y) => y.mean - x.mean || x.risk - y.risk))
    if (risk < (efficient.at(-1)?.risk ?? Infinity)) efficient.push({ mean: average, risk })
  return efficient.reverse()
}
