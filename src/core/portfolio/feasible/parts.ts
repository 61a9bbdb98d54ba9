import type { Highs } from 'highs'
import { dot, indexOfMax, range } from '../../numeric'
import { tidied, type Market } from '../model/market'
import { regionOf, type Group } from './feasibleSet'
import { Polytope } from './polytope'

/** One group's convex part of a feasible set. Its weights count the group's assets only. */
export interface Part {
  /** Positions among all the assets. */
  members: number[]
  polytope: Polytope
}

export function withParts<Value>(
  highs: Highs,
  groups: readonly Group[],
  use: (parts: Part[]) => Value,
): Value {
  const parts = groups.map((group) => ({
    members: group.members,
    polytope: new Polytope(regionOf(group), highs),
  }))
  try {
    return use(parts)
  } finally {
    for (const { polytope } of parts) polytope.dispose()
  }
}

export const marketOf = ({ benchmark, assets }: Market, { members }: Pick<Part, 'members'>): Market => ({
  benchmark,
  assets: members.map((asset) => assets[asset]),
})

/** A group's weights, spread over all `count` assets. */
export const amongAll = (
  weights: readonly number[],
  { members }: Pick<Part, 'members'>,
  count: number,
): number[] => tidied(range(count).map((asset) => weights[members.indexOf(asset)] ?? 0))

/** The feasible portfolio with the highest `leads · weights`, where `leads` covers all the assets. */
export function bestMove(parts: readonly Part[], leads: readonly number[]): number[] {
  const corners = parts.map((part) =>
    amongAll(part.polytope.corner(part.members.map((asset) => leads[asset])), part, leads.length),
  )
  return corners[indexOfMax(corners.map((weights) => dot(weights, leads)))]
}
