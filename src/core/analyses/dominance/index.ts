import type { Analysis } from '../analysis'
import { computeDominance } from './compute'
import { dominanceSchema, type DominanceOptions } from './options'
import { presentDominance } from './present'
import type { DominanceResult } from './result'
import { chooseRows } from './rows'
import { contactSetTask, curvesTask, driftTask, fitTask, resampleTask, violationsTask } from './tasks'

export const dominance = {
  schema: dominanceSchema,
  tasks: [fitTask, driftTask, violationsTask, contactSetTask, resampleTask, curvesTask],
  compute: computeDominance,
  present: presentDominance,
  distressConditions: (options, sources) => chooseRows(options, sources).conditions,
} satisfies Analysis<DominanceOptions, DominanceResult>
