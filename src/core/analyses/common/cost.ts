// Every cost is in seconds on one core of the machine of docs/performance.md, and was fitted to measured runs.
import type { Sample } from '../../data/sample'
import type { Source } from '../../data/source'
import type { Frequency } from '../../import/model/calendar'
import { sum } from '../../numeric'
import { DEFAULTS } from '../../resampling/methods'
import type { ResamplingOptions } from '../../resampling/options'
import { subsamplePlan } from '../../resampling/plan'
import { windowCount } from '../../resampling/weights'

/** All that the cost of an analysis depends on, besides its options. */
export interface Size {
  rows: number
  series: number
  frequency?: Frequency
}

export interface Cost {
  /** The work that only one thread can do. */
  serial: number
  parallel: number
}

export interface CostModel<Options> {
  sizeOf(options: Options, sources: readonly Source[]): Size
  /** `remembers` tells whether the part that the analysis keeps under a key is there already. */
  costOf(options: Options, size: Size, remembers?: (key: string) => boolean): Cost
}

export const [MILLI, MICRO, NANO] = [1e-3, 1e-6, 1e-9]

export const onOneThread = ({ serial, parallel }: Cost): number => serial + parallel

export const sizeOfSample = ({ summary, listed }: Sample): Size => ({
  rows: summary.observations,
  series: listed.length,
  frequency: summary.frequency,
})

/** The cost of all the draws or subsamples, given that of one with so many rows. */
export function overResamples(
  resampling: ResamplingOptions,
  rows: number,
  costOfOne: (rows: number) => number,
): number {
  if (resampling.method !== 'subsample') return (resampling.draws ?? DEFAULTS.draws) * costOfOne(rows)
  return sum(subsamplePlan(resampling, rows).sizes.map((size) => windowCount(size, rows) * costOfOne(size)))
}

/** The cost of checking the data and finding the performance figures, which every analysis does. */
export const costOfFigures = ({ rows, series }: Size): number => MILLI + 1.5 * MICRO * rows * series
