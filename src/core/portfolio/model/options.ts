import * as z from 'zod'
import { settings } from '../../schema'

const weight = z.number().min(-100).max(100)
const ends = { min: weight.optional(), max: weight.optional() }

/** The keys that say which mixes are allowed. Weights are fractions, and always add up to 1. */
export const feasibleShape = {
  bounds: settings({ ...ends, assets: z.record(z.string(), settings(ends)).optional() }).optional(),
  constraints: z
    .array(
      settings({
        name: z.string().min(1).optional(),
        weights: z.record(z.string(), z.number()),
        min: z.number().optional(),
        max: z.number().optional(),
      }),
    )
    .optional(),
  groups: z.array(z.array(z.string())).optional(),
}
export type FeasibleOptions = z.output<z.ZodObject<typeof feasibleShape>>
