// The parts that the footnotes of several kinds of analysis share.
import { formatLevel } from '../../document/format'
import { CRITERION_WORDS } from '../../dominance/criteria'
import { methodInWords } from '../../resampling/methods'
import { countOf, listOf } from '../../text'
import type { TestResult } from '../analysis'
import { limitSentences, type LimitWords } from './limits'

const MOST_ASSETS = 12

/** `test` names the test, and is followed by the class of investors. */
export function testInBrief(test: string, { criterion, resampling, alpha, seed }: TestResult): string {
  const { technical, investors } = CRITERION_WORDS[criterion]
  const method =
    resampling.method === 'subsample'
      ? 'subsampling'
      : `the ${methodInWords(resampling.method)} with ${countOf(resampling.draws, 'draw')}`
  return `${test} (${technical}: ${investors}), at the ${formatLevel(alpha)} level, by ${method}; seed ${seed}.`
}

export const mixesInBrief = (result: LimitWords & { assets: string[] }): string =>
  `A mix may hold ${listOf(result.assets, MOST_ASSETS)}. ${limitSentences(result)}`
