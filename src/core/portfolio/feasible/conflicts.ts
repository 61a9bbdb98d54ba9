import type { Highs } from 'highs'
import { InputError } from '../../errors'
import { dot } from '../../numeric'
import { tidied } from '../model/market'
import type { Limit } from '../model/region'
import { canMeet, solved, withProgram } from '../solvers/program'
import { regionOf, type Group, type Rule } from './feasibleSet'

/** Rules that no portfolio meets together, and of which none can be spared. None if the group has a portfolio. */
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
 * Three caps of 33.3333333% miss 100% by less than the solver notices, and a later program might then fail. So each
 * limit gives way by as much as one portfolio needs.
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

/** Leaves out the groups that have no portfolio, and refuses if none has. */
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
