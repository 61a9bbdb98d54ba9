// The test that can show dominance. Its null is "A does not dominate B", on a range without the thin tails, after
// Davidson and Duclos (2006):
//
//   t(z) = −D(z)/σ̂(z),   p = 1 − Φ(min_z t(z)).
//
// −D is A's lead, σ̂ its bootstrap standard error, and z runs over the points of dominance/leadPoints.ts. It is an
// intersection-union test: A must lead at every point, so their number needs no correction.
import { errorFunction } from 'simple-statistics'
import type { LeadPoints } from '../../../dominance/leadPoints'

/** A pair's differences at its lead points, in the sample. Above 0, the second series leads. */
export interface SampleLeads extends Pick<LeadPoints, 'span'> {
  differences: number[]
  /** At each point, the size below which a difference is rounding error. */
  rounding: number[]
}

export interface ShownTest {
  /** Of the null that the first series does not dominate the second. It is 1 where no point can be tested. */
  shownPValue: number
  /** The lowest and the highest percentile at which the lead was tested. Null if `range` leaves none. */
  shownRange: [low: number, high: number] | null
}

/** Forward and then backward. A single draw gives deviations of NaN, and shows nothing. */
export function shownTests(
  { span, differences, rounding }: SampleLeads,
  deviations: readonly number[],
): ShownTest[] {
  return [-1, 1].map((sign) => {
    const ratios = differences.map((difference, point) => {
      const lead = sign * difference
      if (deviations[point] <= rounding[point]) return lead > rounding[point] ? Infinity : 0
      return lead / deviations[point]
    })
    const least = Math.min(...ratios)
    const isTested = span !== null && !Number.isNaN(least)
    return { shownPValue: isTested ? normalTail(least) : 1, shownRange: span }
  })
}

/** 1 − Φ(t). The library's approximation is off by 1.5e-8 at t = 0, where the answer must be exactly 0.5. */
const normalTail = (t: number): number => (t === 0 ? 0.5 : (1 - errorFunction(t / Math.SQRT2)) / 2)
