import * as z from 'zod'
import { METHODS } from '../../resampling/methods'
import { resamplingShape } from '../../resampling/options'
import { settings } from '../../schema'
import { benchmarkTestShape } from '../benchmarkTest/options'

export const admissibilitySchema = settings({
  kind: z.literal('admissibility'),
  criterion: z.literal([2, 3], 'must be 2 or 3, since these tests are for risk-averse investors.').default(2),
  test: z.enum(['marginalUtility', 'lintonPostWhang']).default('marginalUtility'),
  ...benchmarkTestShape,
  /** The default method depends on the test. */
  resampling: settings({ ...resamplingShape, method: z.enum(METHODS).optional() }).prefault({}),
})
export type AdmissibilityOptions = z.output<typeof admissibilitySchema>
