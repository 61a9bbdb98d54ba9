import { z } from 'zod'
import { distressShape, sampleShape, seriesListSchema } from '../../data/options'
import { CRITERIA } from '../../dominance/criteria'
import { testShape } from '../../resampling/options'
import { settings } from '../../schema'

const limit = z.number().nullable()

const residualsSchema = settings({
  factors: seriesListSchema.optional(),
  lags: z.int().min(0).max(60).optional(),
  garch: z.boolean().optional(),
  arma: z.boolean().optional(),
  refit: z.boolean().optional(),
})

export const dominanceSchema = settings({
  kind: z.literal('dominance'),
  criterion: z.literal(CRITERIA).default(2),
  series: seriesListSchema,
  /** The two series that the charts show. */
  focus: z.tuple([z.string(), z.string()]).optional(),
  referencePoint: z.number().optional(),
  /** Null leaves an end open. */
  range: z.tuple([limit, limit], 'must be the lowest and the highest return, such as [-5, 0].').optional(),
  residuals: residualsSchema.optional(),
  /** `target` is that of the lower partial moments. */
  distress: settings({ ...distressShape, target: z.number().optional() }).optional(),
  contactSet: z.boolean().optional(),
  paired: z.boolean().optional(),
  ...sampleShape,
  ...testShape,
})
export type DominanceOptions = z.output<typeof dominanceSchema>
