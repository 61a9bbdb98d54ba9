import type { Group } from '../../portfolio/feasible/feasibleSet'
import type { FeasibleOptions } from '../../portfolio/model/options'
import { listOf } from '../../text'

/** The limits on the weights, and the groups of which one may be held. */
export interface LimitWords {
  limits: string[]
  groups: string[]
}

/** False while every long-only mix is allowed. */
export const hasLimits = ({ bounds, constraints, groups }: FeasibleOptions): boolean =>
  Boolean(bounds?.min || constraints?.length || groups?.length) ||
  bounds?.max !== undefined ||
  Object.values(bounds?.assets ?? {}).some(({ min, max }) => (min ?? max) !== undefined)

export const limitsInWords = (
  options: FeasibleOptions,
  groups: readonly Group[],
  names: readonly string[],
): LimitWords => ({
  limits: [...new Set(groups.flatMap(({ rules }) => rules.map(({ label }) => label)))],
  groups: options.groups?.length
    ? groups.map(({ members }) =>
        listOf(
          [...new Set(members)].map((asset) => names[asset]),
          Infinity,
        ),
      )
    : [],
})

export function limitSentences({ limits, groups }: LimitWords): string {
  const choice =
    groups.length > 0 ? ` The mix holds assets of one of these groups only: ${groups.join('; ')}.` : ''
  return `The limits on the mix: ${limits.join('; ')}.${choice}`
}
