import * as z from 'zod'
import { FEWEST_ROWS } from '../../data/missing'
import { settings } from '../../schema'

/** Both count rows. */
const rollingSchema = settings({ window: z.int().min(FEWEST_ROWS), step: z.int().min(1).default(1) })
export type RollingOptions = z.output<typeof rollingSchema>

export const rollingShape = { rolling: rollingSchema.optional() }
