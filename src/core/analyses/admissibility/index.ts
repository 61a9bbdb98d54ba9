import type { Analysis } from '../analysis'
import { mixesInBrief, testInBrief } from '../common/briefMethod'
import { SHARED_TASKS } from '../benchmarkTest/prepare'
import { benchmarkRollingTest } from '../benchmarkTest/rollingTest'
import { withRolling } from '../rolling'
import { computeAdmissibility } from './compute'
import { admissibilityCost } from './cost'
import { lintonPostWhangResamplesTask, lintonPostWhangTask } from './lintonPostWhangTasks'
import { marginalFitTask, marginalResamplesTask } from './marginalTasks'
import type { AdmissibilityOptions } from './options'
import { presentAdmissibility } from './present'
import type { AdmissibilityResult } from './result'

const test = {
  tasks: [
    ...SHARED_TASKS,
    marginalFitTask,
    marginalResamplesTask,
    lintonPostWhangTask,
    lintonPostWhangResamplesTask,
  ],
  cost: admissibilityCost,
  compute: computeAdmissibility,
  present: presentAdmissibility,
  methodInBrief: (result) => {
    const test =
      result.test === 'marginalUtility' ? 'Post’s test of marginal utility' : 'Linton, Post and Whang’s test'
    return `${testInBrief(test, result)} ${mixesInBrief(result)}`
  },
} satisfies Analysis<AdmissibilityOptions, AdmissibilityResult>

export const admissibility = {
  ...test,
  ...withRolling(
    test,
    benchmarkRollingTest<AdmissibilityOptions, AdmissibilityResult>(
      'admissibility',
      (benchmark) => `${benchmark} is best for at least one investor`,
      (benchmark) => `every investor would gain by moving away from ${benchmark}`,
    ),
  ),
}
