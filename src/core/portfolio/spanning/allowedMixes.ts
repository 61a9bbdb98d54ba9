import type { FeasibleSubset } from '../feasible/subsets'
import type { Limit } from '../model/region'

/** One convex set of portfolios as plain data, so that a thread can search it without loading HiGHS. */
export interface AllowedMixes {
  /** Positions among all the assets. The other fields are indexed by these members. */
  members: number[]
  lowerBounds: number[]
  upperBounds: number[]
  joint: Limit[]
  /** Any allowed portfolio. */
  start: number[]
}

export function allowedMixesOf({ members, polytope }: FeasibleSubset): AllowedMixes {
  const { lowerBounds, upperBounds, joint } = polytope
  return { members, lowerBounds, upperBounds, joint, start: polytope.bestCorner(members.map(() => 0)) }
}
