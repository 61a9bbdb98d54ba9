import { z } from 'zod'
import { sampleShape, seriesListSchema } from '../../data/options'
import { settings } from '../../schema'

export const describeSchema = settings({
  kind: z.literal('describe'),
  series: seriesListSchema,
  ...sampleShape,
})
export type DescribeOptions = z.output<typeof describeSchema>
