import type { Performance } from '../../performance/figures'
import type { Worth } from '../../performance/worth'

/** All are absent for plain numbers and standardised shocks. */
export interface Figures {
  riskAversion?: number
  /** 1 for undated rows and distress rows, whose figures are per period. */
  periodsPerYear?: number
  performance?: Performance[]
  /**
   * Where only some of the series are excess returns already, `performance` does not compare like with like. These are
   * then the figures of all in excess of the risk-free rate, and worth, ranking and growth follow them.
   */
  excessPerformance?: Performance[]
}

/** The growth of 100, thinned to the rows that a chart needs. */
export interface Growth {
  name: string
  dates: string[]
  values: number[]
  /** In percent below the highest value so far. */
  drawdowns: number[]
}

/** Each is absent where a series has no compounded figures. */
export interface WorthAndGrowth {
  /** Of `a` over `b`, or without `b` the certainty equivalent of `a`. Not for prospect or Markowitz investors. */
  worth?: Worth & { a: string; b?: string }
  /** Not for distress rows. */
  growth?: Growth[]
}

/** The figures that the page shows. */
export const comparableFigures = ({ performance, excessPerformance }: Figures): Performance[] | undefined =>
  excessPerformance ?? performance
