import type { Sample } from '../../data/sample'
import type { Basis, SampleSeries } from '../../data/sampleModel'
import type { FittedModel } from '../../models/residuals'
import { weightedSum } from '../../numeric'
import type { Mask } from '../../resampling/bootstrapSampler'

export interface RecordedSeries extends SampleSeries {
  timeline: number
  /** For residuals that are estimated again in each draw. */
  model?: FittedModel
}

export type Calendar = Pick<Sample, 'periodsPerYear' | 'dateOf'>

/** The series whose figures are wanted. Paired ones share a timeline. */
export interface Records {
  series: RecordedSeries[]
  /** For each timeline. */
  calendars: Calendar[]
  /** For each timeline, its distress rows. Absent where every row counts. */
  distressMasks?: Mask[]
}

export const recordsOf = (sample: Sample, series: readonly SampleSeries[], distressMask?: Mask): Records => ({
  series: series.map((one) => ({ ...one, timeline: 0 })),
  calendars: [sample],
  distressMasks: distressMask && [distressMask],
})

/** A portfolio of the assets with fixed weights, rebalanced each period. */
export function mixOf(
  name: string,
  assets: readonly SampleSeries[],
  weights: readonly number[],
): SampleSeries {
  const mixed = (key: 'returns' | 'totalReturns'): Float64Array =>
    weightedSum(
      assets.map((asset) => asset[key]),
      weights,
    )
  const bases = assets.flatMap((asset, index): Basis[] => (weights[index] === 0 ? [] : asset.bases))
  return { name, returns: mixed('returns'), totalReturns: mixed('totalReturns'), bases: [...new Set(bases)] }
}
