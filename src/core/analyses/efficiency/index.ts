import type { Analysis } from '../analysis'
import { groupsTask } from '../challenge/prepare'
import { computeEfficiency } from './compute'
import { efficiencySchema, type EfficiencyOptions } from './options'
import { presentEfficiency } from './present'
import type { EfficiencyResult } from './result'
import { resamplesTask, statisticTask } from './tasks'

export const efficiency = {
  schema: efficiencySchema,
  tasks: [groupsTask, statisticTask, resamplesTask],
  compute: computeEfficiency,
  present: presentEfficiency,
} satisfies Analysis<EfficiencyOptions, EfficiencyResult>
