import * as z from 'zod'
import { sampleShape, seriesListSchema } from '../../data/options'
import { CRITERIA } from '../../dominance/criteria'
import {
  APPROACHES,
  DESIGNS,
  SIMULATION_DEFAULTS,
  SIMULATION_LIMITS,
  TESTS,
  type Parameter,
} from '../../models/designs/catalogue'
import { EFFORTS } from '../../portfolio/model/effort'
import { testShape } from '../../resampling/options'
import { settings } from '../../schema'
import { admissibilitySchema } from '../admissibility/options'
import { labelShape } from '../common/labels'
import { riskAversionShape } from '../performance/options'

const share = z.number().min(0).max(1)
const mean = z.number().min(-10).max(10)
const deviation = z.number().min(0.01).max(10)
const degrees = z.number().gt(2).max(1000)

const parametersSchema = settings({
  shift: z.number().min(0).max(100),
  localShift: z.number().min(0).max(100),
  correlation: z.number().min(-0.99).max(0.99),
  degrees,
  degreesOfA: z
    .number()
    .refine(
      (value) => value === 0 || degrees.safeParse(value).success,
      'must be 0, or above 2 and at most 1000.',
    ),
  reaction: share,
  memory: share,
  autocorrelation: z.number().min(-0.95).max(0.95),
  meanOfA: mean,
  deviationOfA: deviation,
  meanOfB: mean,
  deviationOfB: deviation,
  count: z.int().min(2).max(20),
  firstWeight: share,
} satisfies Record<Parameter, z.ZodType>).partial()

const listOfAtMost = (item: z.ZodInt, most: number) => z.array(item).min(1).max(most)

export const simulationSchema = settings({
  kind: z.literal('simulation'),
  design: z.enum(DESIGNS).default(SIMULATION_DEFAULTS.design),
  parameters: parametersSchema.optional(),
  /** The design gives the defaults of these two. */
  test: z.enum(TESTS).optional(),
  criterion: z.literal(CRITERIA).optional(),
  sampleSizes: listOfAtMost(
    z.int().min(SIMULATION_LIMITS.fewestRows).max(SIMULATION_LIMITS.mostRows),
    12,
  ).default(() => [SIMULATION_DEFAULTS.sampleSize]),
  /** Under subsampling, each is the one subsample size. */
  blockSizes: listOfAtMost(z.int().min(1), 12).optional(),
  replications: z
    .int()
    .min(SIMULATION_LIMITS.fewestReplications)
    .max(SIMULATION_LIMITS.mostReplications)
    .default(SIMULATION_DEFAULTS.replications),
  approach: z.enum(APPROACHES).default(SIMULATION_DEFAULTS.approach),
  distress: settings({ threshold: z.number() }).optional(),
  residuals: settings({ factor: z.boolean().optional(), garch: z.boolean().optional() }).optional(),
  contactSet: z.boolean().optional(),
  paired: z.boolean().optional(),
  effort: z.enum(EFFORTS).optional(),
  /** With the keys that choose their rows: the source of a design's moments. */
  assets: seriesListSchema.optional(),
  ...riskAversionShape,
  ...sampleShape,
  ...testShape,
  resampling: admissibilitySchema.shape.resampling,
  ...labelShape,
})
export type SimulationOptions = z.output<typeof simulationSchema>
