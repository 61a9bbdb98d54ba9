import { buildSample } from '../../data/sample'
import type { Source } from '../../data/source'
import type { RunContext } from '../../task'
import type { DescribeOptions } from './options'
import type { DescribeResult } from './result'
import { describeTask, frontierTask } from './tasks'

export async function computeDescription(
  options: DescribeOptions,
  sources: readonly Source[],
  { run }: RunContext,
): Promise<DescribeResult> {
  const request = { required: [], list: options.series, fewestListed: 1, listName: 'series' }
  const { listed, summary, warnings } = buildSample(sources, options, request)
  const [frontier, series] = await Promise.all([
    listed.length > 1
      ? run(
          frontierTask,
          listed.map(({ returns }) => returns),
        )
      : [],
    Promise.all(listed.map((one) => run(describeTask, one))),
  ])
  return { kind: options.kind, ...summary, series, warnings, frontier }
}
