import { z } from 'zod'
import { sampleShape, seriesListSchema } from '../../data/options'
import { CRITERIA } from '../../dominance/criteria'
import { testShape } from '../../resampling/options'
import { settings } from '../../schema'

export const dominanceSchema = settings({
  kind: z.literal('dominance'),
  criterion: z.literal(CRITERIA).default(2),
  series: seriesListSchema,
  /** The two series that the charts show. */
  focus: z.tuple([z.string(), z.string()]).optional(),
  ...sampleShape,
  ...testShape,
})
export type DominanceOptions = z.output<typeof dominanceSchema>
