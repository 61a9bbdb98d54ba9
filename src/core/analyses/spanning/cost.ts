import {
  costOfFigures,
  MICRO,
  MILLI,
  overResamples,
  sizeOfSample,
  type Cost,
  type CostModel,
  type Size,
} from '../common/cost'
import type { SpanningOptions } from './options'
import { spanningPlan } from './plan'
import { spanningSample } from './sample'

/** Leaves out any further steps of the candidates' adjustment, each of which costs about as much again. */
export function costOfSpanning({ resampling }: Pick<SpanningOptions, 'resampling'>, size: Size): Cost {
  const { rows, series: assets } = size
  const ofSolving = (length: number): number => MILLI + 3 * MICRO * length * assets ** 0.7
  return {
    serial: costOfFigures(size) + 5 * ofSolving(rows),
    parallel: overResamples(spanningPlan(resampling, rows), rows, ofSolving),
  }
}

export const spanningCost: CostModel<SpanningOptions> = {
  sizeOf: (options, sources) => sizeOfSample(spanningSample(options, sources)),
  costOf: costOfSpanning,
}
