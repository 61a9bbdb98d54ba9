import * as z from 'zod'
import { distressShape, sampleShape, seriesListSchema, seriesSchema } from '../../data/options'
import { DEGREES } from '../../dominance/partialMoments'
import { EFFORTS } from '../../portfolio/model/effort'
import { feasibleShape } from '../../portfolio/model/options'
import { settings } from '../../schema'
import { labelShape } from '../common/labels'
import { riskAversionShape } from '../performance/options'

export const portfolioSchema = settings({
  kind: z.literal('portfolio'),
  /** Other analyses of the study may use the portfolio by this name. */
  name: z.string().min(1).optional(),
  objective: z.enum(['lpm', 'variance', 'dominate']).default('lpm'),
  degree: z.literal(DEGREES).optional(),
  target: z.number().optional(),
  assets: seriesListSchema,
  benchmark: seriesSchema.optional(),
  minimumMean: z.number().optional(),
  distress: settings(distressShape).optional(),
  effort: z.enum(EFFORTS).default('standard'),
  ...riskAversionShape,
  ...feasibleShape,
  ...sampleShape,
  ...labelShape,
})
export type PortfolioOptions = z.output<typeof portfolioSchema>
