import type { Analysis } from '../analysis'
import { mixesInBrief, testInBrief } from '../common/briefMethod'
import { SHARED_TASKS } from '../benchmarkTest/prepare'
import { withRolling } from '../rolling'
import { computeEfficiency } from './compute'
import { efficiencyCost } from './cost'
import { secondStepInBrief } from './fixedMixWords'
import type { EfficiencyOptions } from './options'
import { presentEfficiency } from './present'
import type { EfficiencyResult } from './result'
import { efficiencyRollingTest } from './rollingTest'
import { SECOND_STEP_TASKS } from './secondStep'
import { resamplesTask, statisticTask } from './tasks'

const test = {
  tasks: [...SHARED_TASKS, statisticTask, resamplesTask, ...SECOND_STEP_TASKS],
  cost: efficiencyCost,
  compute: computeEfficiency,
  present: presentEfficiency,
  methodInBrief: (result) =>
    [
      testInBrief('Scaillet and Topaloglou’s test of efficiency', result),
      ...secondStepInBrief(result),
      mixesInBrief(result),
    ].join(' '),
} satisfies Analysis<EfficiencyOptions, EfficiencyResult>

export const efficiency = {
  ...test,
  ...withRolling(test, efficiencyRollingTest),
}
