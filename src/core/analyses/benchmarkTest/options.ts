// What the two tests of a benchmark against mixes of assets have in common.
import * as z from 'zod'
import { sampleShape, seriesListSchema, seriesSchema } from '../../data/options'
import { EFFORTS } from '../../portfolio/model/effort'
import { feasibleShape } from '../../portfolio/model/options'
import { testShape } from '../../resampling/options'
import { labelShape } from '../common/labels'
import { riskAversionShape } from '../performance/options'
import { rollingShape } from '../rolling/options'

export const benchmarkTestShape = {
  benchmark: seriesSchema,
  assets: seriesListSchema,
  effort: z.enum(EFFORTS).default('standard'),
  ...riskAversionShape,
  ...feasibleShape,
  ...sampleShape,
  ...testShape,
  ...rollingShape,
  ...labelShape,
}
export type BenchmarkTestOptions = z.output<z.ZodObject<typeof benchmarkTestShape>>
