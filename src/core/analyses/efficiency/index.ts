import type { Analysis } from '../analysis'
import { computeEfficiency } from './compute'
import { efficiencySchema, type EfficiencyOptions } from './options'
import { presentEfficiency } from './present'
import type { EfficiencyResult } from './result'
import { drawsTask, statisticTask, windowsTask } from './tasks'

export const efficiency = {
  schema: efficiencySchema,
  tasks: [statisticTask, drawsTask, windowsTask],
  compute: computeEfficiency,
  present: presentEfficiency,
} satisfies Analysis<EfficiencyOptions, EfficiencyResult>
