import type { Diagnostic, LagTest } from '../../models/diagnostics'
import type { BlockLengths } from '../../resampling/blockLength'
import type { SampleResult } from '../analysis'
import type { Figures, WorthAndGrowth } from '../performance/result'

export interface Description {
  name: string
  mean: number
  /** With the divisor T − 1. */
  standardDeviation: number
  skewness: number
  excessKurtosis: number
  minimum: number
  maximum: number
  jarqueBera: Diagnostic
  /** At lag 1. */
  autocorrelation: number
  ljungBox: LagTest
  archLm: LagTest
  /** The Politis–White block lengths, not rounded. */
  blockSize: BlockLengths
}

/** `worth` and `growth` are of the two series with the highest certainty equivalents, or of the only one. */
export interface DescribeResult extends SampleResult, Figures, WorthAndGrowth {
  kind: 'describe'
  series: Description[]
  /** Of the long-only mixes. Empty for a single series. */
  frontier: { mean: number; standardDeviation: number }[]
}
