import { TIE } from '../numeric'

export const DEGREES = [0, 1, 2] as const
export type Degree = (typeof DEGREES)[number]

/** The mean of (target − return)₊ to the degree. At degree 0, the share of returns at or below the target. */
export function lowerPartialMoment(returns: Float64Array, degree: Degree, target: number): number {
  let total = 0
  for (const value of returns) if (value < target + TIE) total += Math.max(0, target - value) ** degree
  return total / returns.length
}
