import * as z from 'zod'
import { sampleShape, seriesListSchema } from '../../data/options'
import { settings } from '../../schema'
import { labelShape } from '../common/labels'
import { riskAversionShape } from '../performance/options'

export const describeSchema = settings({
  kind: z.literal('describe'),
  series: seriesListSchema,
  ...riskAversionShape,
  ...sampleShape,
  ...labelShape,
})
export type DescribeOptions = z.output<typeof describeSchema>
