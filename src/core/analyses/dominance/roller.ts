import { InputError } from '../../errors'
import { cell, type TableBlock } from '../../report/document/model'
import { without, type Roller } from '../rolling/roller'
import { decidingPValue } from './adjust'
import { pairsAmong } from './contest'
import type { DominanceOptions } from './options'
import { claimOf, readingsOf, readPair, testsInFocus, type Reading } from './readings'
import type { DominanceResult } from './result'
import { samplesOf } from './rows'

export type DominanceWindow = Omit<DominanceResult, 'focus'>

function wordsOf({ outcome, forward: { a, b } }: Reading, { focus }: DominanceResult): string {
  const pair = `${focus.a} and ${focus.b}`
  return {
    favours: `favour ${a} over ${b}`,
    withinRange: `lean to ${a} over ${b}, but it fails an end condition`,
    crosses: `show that the curves of ${pair} cross`,
    mayCross: `leave open whether the curves of ${pair} cross`,
    unseparated: `cannot separate ${pair}`,
  }[outcome]
}

export const dominanceRoller: Roller<DominanceOptions, DominanceWindow, DominanceResult> = {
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
  outcomeOf({ pairs, alpha }, whole) {
    const [forward, backward] = testsInFocus(pairs, whole)
    return {
      words: wordsOf(readPair(forward, backward, alpha), whole),
      rejectsAny: forward.rejected || backward.rejected,
      subject: whole.series.length > 2 ? `${forward.a} and ${forward.b}` : undefined,
    }
  },
  tables: (windows, { series }) => (series.length > 2 ? [pairsTable(windows, series)] : []),
}

function pairsTable(windows: readonly DominanceWindow[], series: readonly string[]): TableBlock {
  const byWindow = windows.map(readingsOf)
  const pairs = pairsAmong(series.length).map(([a, b]) => [series[a], series[b]])
  const columnOf = ({ outcome, forward }: Reading, first: string): number =>
    outcome === 'favours' ? Number(forward.a !== first) : outcome === 'crosses' ? 2 : 3
  return {
    type: 'table',
    title: 'Every pair, by its share of the windows',
    columns: ['First', 'Second', 'Favour the first', 'Favour the second', 'Curves cross', 'Not decided'],
    rows: pairs.map(([first, second], pair) => {
      const counts = [0, 0, 0, 0]
      for (const readings of byWindow) counts[columnOf(readings[pair], first)]++
      return [first, second, ...counts.map((count) => cell(count / windows.length, 'share'))]
    }),
    note: `The verdict and the chart above are of the charted pair.${windows[0].adjustment === 'holm' ? ' P-values are Holm-adjusted within each window.' : ''}`,
  }
}
