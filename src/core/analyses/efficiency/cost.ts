// A resample is dropped as soon as it is known to lie on one side of the statistic. So the same sizes can cost ten
// times less when the verdict is clear, or several times more when it is close.
import { isBehavioural, orderOf } from '../../dominance/criteria'
import { cellShareFor } from '../../portfolio/branchAndBound/budget'
import { WORK_OF_EFFORT } from '../../portfolio/model/effort'
import { benchmarkTestSample } from '../benchmarkTest/prepare'
import {
  costOfFigures,
  MICRO,
  MILLI,
  NANO,
  overResamples,
  sizeOfSample,
  type Cost,
  type CostModel,
  type Size,
} from '../common/cost'
import type { EfficiencyOptions } from './options'

export function costOfEfficiency(
  { criterion, effort, resampling }: Pick<EfficiencyOptions, 'criterion' | 'effort' | 'resampling'>,
  size: Size,
): Cost {
  const { rows, series: assets } = size
  const isSubsampled = resampling.method === 'subsample'
  const work = WORK_OF_EFFORT[effort]
  const ofOrderTwo = (length: number): number =>
    isSubsampled
      ? 0.5 * MILLI + 4 * MICRO * length * Math.sqrt(assets)
      : 50 * MICRO + 40 * NANO * length * assets
  const searchPerRow =
    criterion === 1 ? (isSubsampled ? 25 : 12) * cellShareFor(assets) : orderOf(criterion) > 2 ? 3 : 0
  // Longer samples have more thresholds at which a resample comes close.
  const ofSearch = (length: number): number =>
    work * searchPerRow * MICRO * length * Math.max(1, length / 500) ** 0.7
  const sampleSearch = criterion === 1 || isBehavioural(criterion) ? 0.15 * work : 0
  return {
    serial: costOfFigures(size) + sampleSearch + 3 * MICRO * rows * assets,
    parallel: overResamples(resampling, rows, (length) => ofOrderTwo(length) + ofSearch(length)),
  }
}

export const efficiencyCost: CostModel<EfficiencyOptions> = {
  sizeOf: (options, sources) => sizeOfSample(benchmarkTestSample(options, sources)),
  costOf: costOfEfficiency,
}
