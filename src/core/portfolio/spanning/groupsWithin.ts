import { range } from '../../numeric'
import type { Group } from '../feasible/feasibleSet'

/** The groups with the weight of every other asset at 0, and so without those that have none of the `kept` assets. */
export const groupsWithin = (groups: readonly Group[], kept: readonly number[]): Group[] =>
  groups.flatMap((group) => {
    const places = range(group.members.length).filter((place) => kept.includes(group.members[place]))
    const keptOf = (values: readonly number[]): number[] => places.map((place) => values[place])
    if (places.length === 0) return []
    return {
      ...group,
      members: keptOf(group.members),
      lowerBounds: keptOf(group.lowerBounds),
      rules: group.rules.map(({ label, limits }) => ({
        label,
        limits: limits.map((limit) => ({ ...limit, coefficients: keptOf(limit.coefficients) })),
      })),
    }
  })
