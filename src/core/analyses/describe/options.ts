import * as z from 'zod'
import { sampleShape, seriesListSchema } from '../../data/options'
import { option } from '../../options/option'
import { settings } from '../../schema'
import { labelShape } from '../common/options'
import { riskAversionShape } from '../performance/options'

export const describeSchema = settings({
  kind: z.literal('describe'),
  series: option(seriesListSchema, {
    label: 'Series to describe',
    headings: ['Series'],
    help: 'The series to describe.',
    holds: 'seriesList',
  }),
  ...riskAversionShape,
  ...sampleShape,
  ...labelShape,
})
export type DescribeOptions = z.output<typeof describeSchema>
