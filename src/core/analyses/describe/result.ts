import type { Diagnostic, LagTest } from '../../models/diagnostics'
import type { BlockLengths } from '../../resampling/blockLength'
import type { SampleResult } from '../analysis'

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
  /** Not rounded. */
  blockSize: BlockLengths
}

export interface DescribeResult extends SampleResult {
  kind: 'describe'
  series: Description[]
  /** Of the long-only mixes. Empty for a single series. */
  frontier: { mean: number; standardDeviation: number }[]
}
