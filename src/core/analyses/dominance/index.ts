import type { Analysis } from '../analysis'
import { computeDominance } from './compute'
import { dominanceSchema, type DominanceOptions } from './options'
import { presentDominance } from './present'
import type { DominanceResult } from './result'
import { curvesTask, resampleTask, violationsTask } from './tasks'

export const dominance = {
  schema: dominanceSchema,
  tasks: [violationsTask, resampleTask, curvesTask],
  compute: computeDominance,
  present: presentDominance,
} satisfies Analysis<DominanceOptions, DominanceResult>
