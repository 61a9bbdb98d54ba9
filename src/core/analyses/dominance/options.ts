import * as z from 'zod'
import { distressShape, sampleShape, seriesListSchema } from '../../data/options'
import { testShape } from '../../resampling/options'
import { settings } from '../../schema'
import { criterionShape } from '../common/criterionOptions'
import { labelShape } from '../common/labels'
import { riskAversionShape } from '../performance/options'
import { rollingShape } from '../rolling/options'

const residualsSchema = settings({
  factors: seriesListSchema.optional(),
  lags: z.int().min(0).max(60).optional(),
  garch: z.boolean().optional(),
  arma: z.boolean().optional(),
  refit: z.boolean().optional(),
})

export const dominanceSchema = settings({
  kind: z.literal('dominance'),
  ...criterionShape,
  series: seriesListSchema,
  /** The two series that the charts show, or `ranking` for the two that rank highest. By default the first two. */
  focus: z
    .union(
      [z.tuple([z.string(), z.string()]), z.literal('ranking')],
      'must be the names of two series, or "ranking".',
    )
    .optional(),
  ...riskAversionShape,
  residuals: residualsSchema.optional(),
  /** `target` is that of the lower partial moments. */
  distress: settings({ ...distressShape, target: z.number().optional() }).optional(),
  contactSet: z.boolean().optional(),
  paired: z.boolean().optional(),
  ...sampleShape,
  ...testShape,
  ...rollingShape,
  ...labelShape,
})
export type DominanceOptions = z.output<typeof dominanceSchema>
