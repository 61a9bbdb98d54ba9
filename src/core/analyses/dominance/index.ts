import type { Document } from '../../document/model'
import type { Analysis } from '../analysis'
import { testInBrief } from '../common/briefMethod'
import { withRolling } from '../rolling'
import { computeDominance } from './compute'
import { dominanceCost } from './cost'
import type { DominanceOptions } from './options'
import { contactSetTask, curvesTask, driftTask, fitTask, resampleTask } from './pairTests/tasks'
import { batchTask } from './pairTests/testBatch'
import { distancePhrases } from './present/distance'
import { presentDominance } from './present/present'
import type { DominanceResult } from './result'
import { dominanceRollingTest } from './rollingTest'
import { chooseRows } from './rows'

const test = {
  tasks: [fitTask, driftTask, contactSetTask, resampleTask, batchTask, curvesTask],
  cost: dominanceCost,
  compute: computeDominance,
  present: presentDominance as (result: DominanceResult) => Document,
  methodInBrief: (result) =>
    testInBrief(
      `${['tests of stochastic dominance', ...distancePhrases(result)].join(' ')}${result.series.length > 2 ? ', adjusted for the number of pairs' : ''}`,
      result,
    ),
  distressConditions: (options, sources) => chooseRows(options, sources).conditions,
} satisfies Analysis<DominanceOptions, DominanceResult>

export const dominance = { ...test, ...withRolling(test, dominanceRollingTest) }
