import type { Highs } from 'highs'
import { InputError } from '../../errors'
import { dot } from '../../numeric'
import { tidied } from '../model/market'
import type { Limit } from '../model/region'
import { canMeet, solved, withProgram } from '../solvers/program'
import { regionOf, type Group, type Rule } from './feasibleSet'

/**
 * An irreducible infeasible subset of the rules, found by deleting one rule at a time. Empty if the group is
 * feasible.
 */
function conflictIn(highs: Highs, group: Group): Rule[] {
  const areMet = (rules: Rule[]): boolean =>
    canMeet(highs, group.members.length, regionOf({ ...group, rules }).limits)
  if (areMet(group.rules)) return []
  return group.rules.reduceRight((needed, rule) => {
    const without = needed.filter((other) => other !== rule)
    return areMet(without) ? needed : without
  }, group.rules)
}

/**
 * Relaxes limits that are feasible only within the solver's tolerance, just enough for one portfolio to meet them.
 * Three caps of 33.3333333%, for example, pass the feasibility check but could make a later program fail.
 */
function withoutNearMisses(highs: Highs, group: Group): Group {
  const { limits } = regionOf(group)
  const weights = tidied(
    withProgram(highs, group.members.length, limits, (program) => solved(program.solve())),
  )
  const eased = (limit: Limit): Limit => {
    const value = dot(limit.coefficients, weights)
    if (value > limit.low - 1e-14 && value < limit.high + 1e-14) return limit
    return { ...limit, low: Math.min(limit.low, value), high: Math.max(limit.high, value) }
  }
  return {
    ...group,
    lowerBounds: group.lowerBounds.map((lowerBound, asset) =>
      weights[asset] > lowerBound - 1e-14 ? lowerBound : weights[asset],
    ),
    rules: group.rules.map((rule) => ({ ...rule, limits: rule.limits.map(eased) })),
  }
}

/** Drops the infeasible groups with a warning, and throws if all are infeasible. */
export function feasibleGroups(
  highs: Highs,
  groups: readonly Group[],
): { groups: Group[]; warnings: string[] } {
  const conflicts = groups.map((group) => conflictIn(highs, group).map(({ label }) => label))
  const faults = conflicts.flatMap((labels, index) => {
    const subject = groups.length > 1 ? `No portfolio of ${groups[index].label}` : 'No portfolio'
    return labels.length > 0
      ? `${subject} meets ${labels.length > 1 ? 'all of these' : 'this'}: ${labels.join('; ')}.`
      : []
  })
  if (faults.length === groups.length) throw new InputError(`${faults.join(' ')} Loosen one of them.`)
  return {
    groups: groups
      .filter((_, index) => conflicts[index].length === 0)
      .map((group) => withoutNearMisses(highs, group)),
    warnings: faults.map((fault) => `${fault} That group is left out; loosen a limit to keep it.`),
  }
}
