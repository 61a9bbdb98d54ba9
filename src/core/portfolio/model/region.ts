import { dot } from '../../numeric'
import { vertexWeights } from './market'

/** By how much a portfolio may miss a limit and still count as meeting it. */
export const FEASIBILITY_TOLERANCE = 1e-9

/** low ≤ coefficients · weights ≤ high. Either end may be infinite. */
export interface Limit {
  coefficients: number[]
  low: number
  high: number
}

/** A convex set of portfolios. */
export interface Region {
  /** No weight is below these, so they define an enclosing simplex. `limits` includes them too. */
  lowerBounds: number[]
  limits: Limit[]
}

export const fullyInvested = (count: number): Limit => ({
  coefficients: new Array<number>(count).fill(1),
  low: 1,
  high: 1,
})

export function longOnly(count: number): Region {
  const bounds = vertexWeights(count).map((coefficients) => ({ coefficients, low: 0, high: Infinity }))
  return { lowerBounds: new Array<number>(count).fill(0), limits: [fullyInvested(count), ...bounds] }
}

/** Caps a limit at a value that no portfolio reaches. HiGHS reads 1e20 as infinite, and refuses it as a lower bound. */
const OUT_OF_REACH = 1e15

/** Scaled to a largest coefficient of 1, since the solver's tolerances are absolute. */
export function limitOf(coefficients: readonly number[], low = -Infinity, high = Infinity): Limit {
  const scale = Math.max(...coefficients.map(Math.abs)) || 1
  return {
    coefficients: coefficients.map((value) => value / scale),
    low: Math.min(low / scale, OUT_OF_REACH),
    high: Math.max(high / scale, -OUT_OF_REACH),
  }
}

export const narrowed = (region: Region, limit: Limit): Region => ({
  ...region,
  limits: [...region.limits, limit],
})

/** Whether all these portfolios violate the same side of one limit, so that every mix of them does too. */
export const excludes = ({ limits }: Region, portfolios: readonly (readonly number[])[]): boolean =>
  limits.some(
    ({ coefficients, low, high }) =>
      portfolios.every((weights) => dot(coefficients, weights) < low - FEASIBILITY_TOLERANCE) ||
      portfolios.every((weights) => dot(coefficients, weights) > high + FEASIBILITY_TOLERANCE),
  )
