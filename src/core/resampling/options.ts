import * as z from 'zod'
import { settings } from '../schema'
import { DEFAULTS, LARGEST, METHODS, RULES } from './methods'

const size = z.int().min(2)

export const resamplingShape = {
  method: z.enum(METHODS).default(DEFAULTS.method),
  draws: z.int().min(1).max(LARGEST.draws).optional(),
  blockSize: z.int().min(1).optional(),
  recentre: z.boolean().optional(),
  cautious: z.boolean().optional(),
  sizes: z
    .union(
      [
        z.array(size).min(1).max(200),
        settings({ from: size, to: size, count: z.int().min(1).max(200).optional() }),
      ],
      'must be a list of sizes, or an object with "from", "to" and "count".',
    )
    .optional(),
  rule: z.enum(RULES).optional(),
}
const resamplingSchema = settings(resamplingShape)
export type ResamplingOptions = z.output<typeof resamplingSchema>

/** The keys that every test has. */
export const testShape = {
  alpha: z.number().gt(0).max(0.5).default(DEFAULTS.alpha),
  seed: z.int().min(0).max(LARGEST.seed).default(DEFAULTS.seed),
  resampling: resamplingSchema.prefault({}),
}
