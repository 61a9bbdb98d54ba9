// Tests each added asset alone, by a step-down after Romano and Wolf (2005). In any sample, an asset alone gains no
// more than it does with others. So the subsample statistics of the candidates together bound the largest of theirs
// alone, and one run of subsamples serves them all. Those that are shown to help then leave, and the rest are tried
// again among themselves.
import { range } from '../../numeric'
import { infer, rejects } from '../../resampling/inference'
import type { RunContext } from '../../task'
import type { Candidate } from './result'
import { wideningsTask } from './tasks'
import { subsampleStatistics, type testSpanning } from './test'

export async function testCandidates(
  { test, problem, sets, setting, subsampled }: Awaited<ReturnType<typeof testSpanning>>,
  context: RunContext,
): Promise<Candidate[]> {
  const { assets, heldCount } = problem
  const widened = (widenings: number[][]) => context.run(wideningsTask, { ...problem, sets, widenings })
  const positions = range(test.added.length).map((index) => heldCount + index)
  const statistics = (await widened(positions.map((position) => [position]))).map(
    ({ statistic }) => statistic,
  )
  const pValues = new Array<number>(positions.length)

  let left = range(positions.length)
  for (let together = subsampled, least = 0; ;) {
    for (const index of left)
      pValues[index] = Math.max(least, infer(statistics[index], together, setting).pValue)
    const shown = left.filter((index) => rejects(pValues[index], test.alpha))
    left = left.filter((index) => !shown.includes(index))
    if (shown.length === 0 || left.every((index) => statistics[index] === 0)) break
    least = Math.max(...shown.map((index) => pValues[index]))
    const [rest] = await widened([left.map((index) => positions[index])])
    together = await subsampleStatistics({ assets, sets: rest.sets, plan: setting.plan }, context)
  }
  return test.added.map((name, index) => ({
    name,
    statistic: statistics[index],
    pValueAdjusted: pValues[index],
    rejected: rejects(pValues[index], test.alpha),
  }))
}
