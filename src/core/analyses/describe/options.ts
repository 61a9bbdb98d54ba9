import * as z from 'zod'
import { sampleShape, seriesListSchema } from '../../data/options'
import { settings } from '../../schema'
import { labelShape } from '../common/labels'

export const describeSchema = settings({
  kind: z.literal('describe'),
  series: seriesListSchema,
  ...sampleShape,
  ...labelShape,
})
export type DescribeOptions = z.output<typeof describeSchema>
