import { InputError } from '../../errors'
import { methodInWords, type Method } from '../../resampling/methods'
import type { ResamplingOptions } from '../../resampling/options'
import { subsamplePlan, type SubsamplePlan } from '../../resampling/plan'
import { countOf, listOf } from '../../text'
import { FEWEST_ROWS } from './options'

const SIZE_POWERS = [0.6, 0.7, 0.8, 0.9]

export const USUAL_SIZES = listOf(SIZE_POWERS.map((power) => `T^${power}`))

export function checkSubsamples(method: Method): void {
  if (method !== 'subsample') {
    throw new InputError(
      `The ${methodInWords(method)} cannot test whether added assets help: the statistic is the difference of two maxima, whose chance variation a bootstrap does not reproduce. Use subsampling (method: subsample).`,
    )
  }
}

export function spanningPlan(options: ResamplingOptions, rows: number): SubsamplePlan {
  checkSubsamples(options.method)
  if (rows < FEWEST_ROWS) {
    throw new InputError(
      `Too few rows for the subsamples: there are ${countOf(rows, 'row')}, and this test needs at least ${FEWEST_ROWS}. Choose a longer period (from, to), or bring more data.`,
    )
  }
  // The allowance keeps a whole power, such as 1024^0.6 = 64, from being rounded down.
  const sizes = options.sizes ?? SIZE_POWERS.map((power) => Math.floor(rows ** power + 1e-9))
  return subsamplePlan({ ...options, sizes }, rows)
}

export function checkWindowFits(window: number): void {
  if (window < FEWEST_ROWS) {
    throw new InputError(
      `A window (rolling.window) of ${window} rows is too short for the subsamples. Choose at least ${FEWEST_ROWS}.`,
    )
  }
}
