import { formatNumber } from '../../document/format'
import type { VerdictBlock } from '../../document/model'
import { countOf, formatCount } from '../../text'
import type { TestResult } from '../analysis'
import { qualified } from '../common/wording'
import type { TestOutcome } from './rollingTest'

/** `outcomes` are those of the tested windows, and `waiting` counts the windows still to come. */
export function rollingVerdict(
  whole: TestOutcome,
  outcomes: readonly TestOutcome[],
  waiting: number,
  result: TestResult,
): VerdictBlock {
  const { window = 0, step = 0, count = 0 } = result.rolling ?? {}
  const counts = new Map<string, number>()
  for (const { words } of outcomes) counts.set(words, (counts.get(words) ?? 0) + 1)
  const tally = [...counts]
    .sort(([, one], [, other]) => other - one)
    .map(
      ([words, times]) =>
        `In ${formatCount(times)} (${formatNumber(times / outcomes.length, 'share')}) the data ${words}.`,
    )
  if (waiting > 0) {
    const sentence = `No verdict on the windows yet: ${formatCount(count - waiting)} of ${formatCount(count)} are tested.`
    return {
      type: 'verdict',
      tone: 'open',
      sentence,
      detail: tally.join(' ') || 'They appear here as they arrive.',
    }
  }
  const stronger = outcomes.filter(({ implies }) => implies === whole.words).length
  const agreeing = (counts.get(whole.words) ?? 0) + stronger
  const isSteady = agreeing === outcomes.length
  const share = isSteady && agreeing > 1 ? 'all' : `${formatCount(agreeing)} of`
  const cautions = [
    ...(step < window && count > 1
      ? ['Windows share rows, so they are not separate pieces of evidence.']
      : []),
    ...(isSteady
      ? []
      : [
          'A short window rejects less readily, and some reject by chance, so another verdict need not mean that anything changed.',
        ]),
  ]
  const verdict: VerdictBlock = {
    type: 'verdict',
    tone: isSteady && whole.rejectsAny ? 'finding' : 'open',
    sentence: `The whole period’s verdict${whole.subject ? ` on ${whole.subject}` : ''}${stronger > 0 ? ', or a stronger one,' : ''} recurs in ${share} ${countOf(outcomes.length, 'window')} of ${countOf(window, 'row')}.`,
    detail: [...tally, ...cautions].join(' '),
  }
  return qualified(verdict, result)
}
