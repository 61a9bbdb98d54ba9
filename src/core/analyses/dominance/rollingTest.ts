import { cell, type TableBlock } from '../../document/model'
import { orderBy, shortened } from '../../document/shorten'
import { InputError } from '../../errors'
import { without, type RollingTest } from '../rolling/rollingTest'
import {
  claimOf,
  pairVerdictsOf,
  pairVerdictOf,
  testsInFocus,
  type PairVerdict,
} from './findings/pairVerdict'
import type { DominanceOptions } from './options'
import { decidingPValue } from './pairTests/adjust'
import { pairsAmong } from './pairTests/problem'
import { isCut, KEPT } from './present/extent'
import type { DominanceResult } from './result'
import { samplesOf } from './rows'

export type DominanceWindow = Omit<DominanceResult, 'focus'>

/** `aheadInSample` and `somePrefer` get the same words, since they differ only in the sample and not by any test. */
function wordsOf({ outcome, forward: { a, b } }: PairVerdict, { focus }: DominanceResult): string {
  if (outcome === 'shown') return `show that ${a} is better than ${b} for all`
  if (outcome === 'depends') return `show that some prefer ${focus.a} and some ${focus.b}`
  return outcome === 'unseparated'
    ? `cannot separate ${focus.a} and ${focus.b}`
    : `show only that some prefer ${a}`
}

export const dominanceRollingTest: RollingTest<DominanceOptions, DominanceWindow, DominanceResult> = {
  kind: 'dominance',
  sampleOf(options, sources) {
    const { samples } = samplesOf(options, sources)
    const rowsOf = ({ summary }: (typeof samples)[number]): string =>
      [summary.from, summary.to, summary.observations].join()
    if (new Set(samples.map(rowsOf)).size > 1) {
      throw new InputError(
        'These independent samples cover different rows, so no window (rolling) means the same in all of them. Compare them on shared rows (paired), or remove the windows.',
      )
    }
    return { ...samples[0], listed: samples.flatMap(({ listed }) => listed) }
  },
  claimCount: ({ listed: { length } }, { distress }) =>
    length * (length - 1) * (1 + (distress ? [distress.threshold].flat().length : 0)),
  trimmed: (result) => without(result, 'focus'),
  plotted: ({ pairs, adjustment }, whole) =>
    testsInFocus(pairs, whole).map((test) => ({
      claim: claimOf(test),
      statistic: test.statistic,
      pValue: decidingPValue(test, adjustment),
    })),
  outcomeOf({ pairs }, whole) {
    const [forward, backward] = testsInFocus(pairs, whole)
    const verdict = pairVerdictOf(forward, backward)
    return {
      words: wordsOf(verdict, whole),
      implies:
        verdict.outcome === 'shown' ? wordsOf({ ...verdict, outcome: 'somePrefer' }, whole) : undefined,
      rejectsAny: forward.rejected || backward.rejected,
      subject: whole.series.length > 2 ? `${forward.a} and ${forward.b}` : undefined,
    }
  },
  tables(windows, whole) {
    if (whole.series.length === 2) return []
    const table = pairsTable(windows, whole.series)
    const whereAll = 'The command line’s JSON has every pair in every window.'
    return [isCut(whole) ? shortened(table, KEPT.claims, whereAll) : table]
  },
}

function pairsTable(windows: readonly DominanceWindow[], series: readonly string[]): TableBlock {
  const byWindow = windows.map(pairVerdictsOf)
  const pairs = pairsAmong(series.length).map(([a, b]) => [series[a], series[b]])
  const verdicts = [
    'First shown better',
    'Second shown better',
    'Some prefer the first',
    'Some prefer the second',
    'Some prefer each',
    'Not separated',
  ]
  const columnOf = ({ outcome, forward }: PairVerdict, first: string): number => {
    const side = Number(forward.a !== first)
    return { shown: side, aheadInSample: 2 + side, somePrefer: 2 + side, depends: 4, unseparated: 5 }[outcome]
  }
  const counts = pairs.map(([first], pair) => {
    const ofPair = verdicts.map(() => 0)
    for (const verdictsOfWindow of byWindow) ofPair[columnOf(verdictsOfWindow[pair], first)]++
    return ofPair
  })
  return {
    type: 'table',
    title: 'Every pair, by its share of the windows',
    columns: ['First', 'Second', ...verdicts],
    rows: pairs.map((names, pair) => [
      ...names,
      ...counts[pair].map((count) => cell(count / windows.length, 'share')),
    ]),
    importance: {
      order: orderBy(counts, (ofPair) => ofPair[verdicts.length - 1]),
      words: 'the pairs that are separated in the most windows',
    },
    note: `The verdict and the chart above are of the charted pair.${windows[0].adjustment === 'none' ? '' : ' P-values are adjusted for the pairs within each window.'}`,
  }
}
