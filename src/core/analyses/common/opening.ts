// What stands at the top of a result: the verdict, and in full each warning that could change it.
import type { Block, VerdictBlock } from '../../document/model'
import { LARGEST } from '../../resampling/methods'
import { DRAWS_FACTOR, NEAR_THE_LEVEL } from '../../resampling/warnings'
import { countOf } from '../../text'
import type { TestResult } from '../analysis'

/** Patterns of the minor warnings. They match on text, because that is all that a stored result keeps of a warning. */
const REMARKS = [
  /^The method \w+ makes no use of /,
  /^Only (prospect and Markowitz dominance use|the objective \w+ uses) /,
  /^A backtest uses only the first threshold /,
  /^Subsampling needs no (contact set|numerical delta method)\./,
  /^With one draw in each sample, the number of draws /,
  /^The test does not reject .* but the sample fails an end condition /,
  /^In [\d,]+ windows?, first [^:]*: (A p-value is so near|The test does not reject|The subsample sizes disagree|The search ended before)/,
  /^Left out as neither returns nor prices: /,
  /^[^“]*: (Headings that repeat are numbered|Left out for want of a heading or of numbers): /,
  /: Two-digit years are read as [^:]*$/,
  /: (Its years are financial years: |Names are read as [\w ]+ text\. )/,
  /: By its heading, .* is read as /,
  /: A minus in .* is read as CRSP’s mark /,
  /: Left out [\d,]+ rows? with a date but no price or return, /,
  /\. Returns are compounded over such dates, [^.]*\.$/,
]

/** True for a warning that cannot change the answer, and so goes with the details. */
export const isRemark = (warning: string): boolean => REMARKS.some((pattern) => pattern.test(warning))

const FROM_EARLIER_RELEASE = 'This result was stored by an earlier release, which'

export const READ_DIFFERENTLY =
  'This result was stored by an earlier release, and may be wrong: computing it again will read the file differently. Check the data in the import preview, then compute it again.'

/** `lacking` says what a result from an earlier release is missing. It completes "…an earlier release, which". */
export function openingBlocks(
  verdict: VerdictBlock,
  { warnings, resampling, remedies = [] }: Pick<TestResult, 'warnings'> & Partial<TestResult>,
  lacking?: string,
): Block[] {
  const isMisread = warnings.includes(READ_DIFFERENTLY)
  const notes = [
    ...(lacking && !isMisread
      ? [`${FROM_EARLIER_RELEASE} ${lacking}. Compute it again for the whole answer.`]
      : []),
    ...warnings.filter((warning) => !isRemark(warning)),
  ]
  const blocks: Block[] = notes.length > 0 ? [verdict, { type: 'notes', notes }] : [verdict]
  for (const { label, steps } of remedies)
    blocks.push({ type: 'offer', label, offer: { kind: 'remedy', steps } })
  if (lacking || isMisread)
    blocks.push({ type: 'offer', label: 'Compute it again', offer: { kind: 'recompute' } })
  // Offer more draws when a p-value is near the level, since the field for draws is hidden among the rarer options.
  const draws = resampling && 'draws' in resampling ? resampling.draws * DRAWS_FACTOR : Infinity
  if (draws <= LARGEST.draws && warnings.some((warning) => warning.startsWith(NEAR_THE_LEVEL)))
    blocks.push({
      type: 'offer',
      label: `Run again with ${countOf(draws, 'draw')}`,
      offer: { kind: 'draws', draws },
    })
  return blocks
}
