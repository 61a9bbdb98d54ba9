import { z } from 'zod'
import { sampleShape, seriesListSchema, seriesSchema } from '../../data/options'
import { testShape } from '../../resampling/options'
import { settings } from '../../schema'

export const efficiencySchema = settings({
  kind: z.literal('efficiency'),
  criterion: z.literal(2).default(2),
  benchmark: seriesSchema,
  assets: seriesListSchema,
  ...sampleShape,
  ...testShape,
})
export type EfficiencyOptions = z.output<typeof efficiencySchema>
