import { WORK_OF_EFFORT } from '../../portfolio/model/effort'
import { defaultMethodOf } from '../../resampling/methods'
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
import type { AdmissibilityOptions } from './options'

export function costOfAdmissibility(
  { test, effort, resampling }: Pick<AdmissibilityOptions, 'test' | 'effort' | 'resampling'>,
  size: Size,
): Cost {
  const { rows, series: assets } = size
  const { method = defaultMethodOf(test) } = resampling
  const ofSolving = (length: number): number =>
    test === 'lintonPostWhang'
      ? WORK_OF_EFFORT[effort] * (0.3 * MILLI + 1.25 * MICRO * length * assets)
      : 0.7 * MILLI + 200 * NANO * length * assets
  const keepsSolution = test === 'marginalUtility' && method !== 'subsample'
  return {
    serial: costOfFigures(size) + ofSolving(rows),
    parallel: overResamples({ ...resampling, method }, rows, (length) =>
      keepsSolution ? 12 * NANO * length * assets : ofSolving(length),
    ),
  }
}

export const admissibilityCost: CostModel<AdmissibilityOptions> = {
  sizeOf: (options, sources) => sizeOfSample(benchmarkTestSample(options, sources)),
  costOf: costOfAdmissibility,
}
