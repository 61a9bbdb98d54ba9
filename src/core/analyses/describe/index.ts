import type { Analysis } from '../analysis'
import { defaultBandMethod } from '../performance/table'
import { computeDescription } from './compute'
import { describeCost } from './cost'
import type { DescribeOptions } from './options'
import { presentDescription } from './present'
import type { DescribeResult } from './result'
import { describeTask, frontierTask } from './tasks'

export const describe = {
  tasks: [describeTask, frontierTask],
  cost: describeCost,
  compute: computeDescription,
  present: presentDescription,
  methodInBrief: (result) =>
    ['figures of the sample, without a test.', ...defaultBandMethod(result)].join(' '),
} satisfies Analysis<DescribeOptions, DescribeResult>
