import { buildSample, type Sample } from '../../data/sample'
import type { Source } from '../../data/source'
import type { RunContext } from '../../task'
import { Appraisal } from '../performance/compute'
import { recordsOf } from '../performance/records'
import type { DescribeOptions } from './options'
import type { DescribeResult } from './result'
import { describeTask, frontierTask } from './tasks'

export const describedSample = (options: DescribeOptions, sources: readonly Source[]): Sample =>
  buildSample(sources, options, { required: [], list: options.series, fewestListed: 1, listName: 'series' })

export async function computeDescription(
  options: DescribeOptions,
  sources: readonly Source[],
  context: RunContext,
): Promise<DescribeResult> {
  const { run } = context
  const sample = describedSample(options, sources)
  const { listed, summary, warnings } = sample
  const [frontier, series, appraisal] = await Promise.all([
    listed.length > 1
      ? run(
          frontierTask,
          listed.map(({ returns }) => returns),
        )
      : [],
    Promise.all(listed.map((one) => run(describeTask, one))),
    Appraisal.of(recordsOf(sample, listed), options.riskAversion, context),
  ])
  const leaders = appraisal.certaintyEquivalents
    .flatMap((worth, position) => (worth === null ? [] : { worth, position }))
    .sort((one, other) => other.worth - one.worth)
    .slice(0, 2)
    .map(({ position }) => position)
  const charted = leaders.length > 0 && (await appraisal.byDefaultBootstrap(leaders))
  return { kind: options.kind, ...summary, series, warnings, frontier, ...appraisal.figures, ...charted }
}
