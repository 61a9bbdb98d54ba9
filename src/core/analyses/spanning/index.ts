import type { Analysis } from '../analysis'
import { withRolling } from '../rolling'
import { without, type RollingTest } from '../rolling/rollingTest'
import { computeSpanning } from './compute'
import { spanningCost } from './cost'
import { frontiersTask, worthTask } from './hindsightTasks'
import { methodInBrief } from './method'
import type { SpanningOptions } from './options'
import { checkWindowFits } from './plan'
import { presentSpanning } from './present'
import type { SpanningResult, SpanningTest } from './result'
import { spanningSample } from './sample'
import { sampleTask, subsamplesTask, wideningsTask } from './tasks'
import { addedInWords } from './words'

const test = {
  tasks: [sampleTask, subsamplesTask, wideningsTask, worthTask, frontiersTask],
  cost: spanningCost,
  compute: computeSpanning,
  present: presentSpanning,
  methodInBrief,
} satisfies Analysis<SpanningOptions, SpanningResult>

const rollingTest: RollingTest<SpanningOptions, Omit<SpanningTest, 'distribution'>, SpanningResult> = {
  kind: 'spanning',
  sampleOf: (options, sources) => {
    if (options.rolling) checkWindowFits(options.rolling.window)
    return spanningSample(options, sources)
  },
  claimCount: () => 1,
  trimmed: (result) => without(result, 'distribution'),
  plotted: ({ statistic, pValue }, whole) => [
    { claim: `Nobody gains by adding ${addedInWords(whole)}`, statistic, pValue },
  ],
  outcomeOf: ({ rejected }, whole) => ({
    words: `${rejected ? 'show that some investors' : 'give no evidence that any investor'} would gain by adding ${addedInWords(whole)}`,
    rejectsAny: rejected,
  }),
}

export const spanning = { ...test, ...withRolling(test, rollingTest) }
