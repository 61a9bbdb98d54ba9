import type { Analysis } from '../analysis'
import { mixesInBrief, testInBrief } from '../common/briefMethod'
import { SHARED_TASKS } from '../benchmarkTest/prepare'
import { benchmarkRollingTest } from '../benchmarkTest/rollingTest'
import { withRolling } from '../rolling'
import { computeEfficiency } from './compute'
import { efficiencySchema, type EfficiencyOptions } from './options'
import { presentEfficiency } from './present'
import type { EfficiencyResult } from './result'
import { resamplesTask, statisticTask } from './tasks'

const test = {
  schema: efficiencySchema,
  tasks: [...SHARED_TASKS, statisticTask, resamplesTask],
  compute: computeEfficiency,
  present: presentEfficiency,
  methodInBrief: (result) =>
    `${testInBrief('Scaillet and Topaloglou’s test of efficiency', result)} ${mixesInBrief(result)}`,
} satisfies Analysis<EfficiencyOptions, EfficiencyResult>

export const efficiency = {
  ...test,
  ...withRolling(
    test,
    benchmarkRollingTest<EfficiencyOptions, EfficiencyResult>(
      'efficiency',
      (benchmark) => `${benchmark} is best for every investor`,
      (benchmark) => `some investors would do better than with ${benchmark}`,
    ),
  ),
}
