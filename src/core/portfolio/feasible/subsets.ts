import type { Highs } from 'highs'
import { dot, indexOfMax, range } from '../../numeric'
import { tidied, type Market } from '../model/market'
import { regionOf, type Group } from './feasibleSet'
import { Polytope } from './polytope'

/** One group's convex part of a feasible set. Its weights count the group's assets only. */
export interface FeasibleSubset {
  /** Positions among all the assets. */
  members: number[]
  polytope: Polytope
}

export function withSubsets<Value>(
  highs: Highs,
  groups: readonly Group[],
  use: (subsets: FeasibleSubset[]) => Value,
): Value {
  const subsets = groups.map((group) => ({
    members: group.members,
    polytope: new Polytope(regionOf(group), highs),
  }))
  try {
    return use(subsets)
  } finally {
    for (const { polytope } of subsets) polytope.dispose()
  }
}

export const marketOf = (
  { benchmark, assets }: Market,
  { members }: Pick<FeasibleSubset, 'members'>,
): Market => ({
  benchmark,
  assets: members.map((asset) => assets[asset]),
})

/** A group's weights, spread over all `count` assets. */
export const toAllAssets = (
  weights: readonly number[],
  { members }: Pick<FeasibleSubset, 'members'>,
  count: number,
): number[] => tidied(range(count).map((asset) => weights[members.indexOf(asset)] ?? 0))

/** The feasible portfolio with the highest `leads · weights`, where `leads` covers all the assets. */
export function bestPortfolio(subsets: readonly FeasibleSubset[], coefficients: readonly number[]): number[] {
  const corners = subsets.map((subset) =>
    toAllAssets(
      subset.polytope.bestCorner(subset.members.map((asset) => coefficients[asset])),
      subset,
      coefficients.length,
    ),
  )
  return corners[indexOfMax(corners.map((weights) => dot(weights, coefficients)))]
}
