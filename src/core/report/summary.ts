// The first page of a report on several analyses, for a reader who reads no other.
import { cautionsOf, verdictsOf, type Block, type Document } from '../document/model'
import { shortened } from '../document/shorten'
import { sum } from '../numeric'
import { listOf } from '../text'
import { CONTENT_HEIGHT } from './paged/elements'
import { heightOfBlocks, heightOfText } from './paged/heights'

const MOST_ROWS = 3

/**
 * Each analysis gets its answer and its warnings, and its leading figures too if all then fit one page.
 * `taken` is the height of the letterhead.
 */
export function summaryOf(analyses: readonly Document[], taken: number): Document[] {
  const entries = (hasFigures: boolean): Document[] =>
    analyses.map(({ title, subtitle }, index) => ({
      title,
      subtitle,
      blocks: [...answerOf(analyses, index), ...(hasFigures ? figuresOf(analyses, index) : [])],
    }))
  const heightOf = ({ title, subtitle, blocks }: Document): number =>
    heightOfText('heading', title) + heightOfText('subtitle', subtitle) + heightOfBlocks(blocks)
  return entries(sum(entries(true).map(heightOf)) <= CONTENT_HEIGHT - taken)
}

/** A warning that several analyses share is given in full once, and pointed to after that. */
function answerOf(analyses: readonly Document[], index: number): Block[] {
  const firstWith = (warning: string): number =>
    analyses.findIndex((one) => cautionsOf(one).includes(warning))
  const warnings = cautionsOf(analyses[index])
  const own = warnings.filter((warning) => firstWith(warning) === index)
  const earlier = [...new Set(warnings.map(firstWith))].filter((first) => first < index)
  const areAllShared = earlier.every((first) =>
    cautionsOf(analyses[first]).every((one) => warnings.includes(one)),
  )
  const notes =
    earlier.length > 0 && areAllShared
      ? [...own, `Each warning under ${listOf(earlier.map((first) => String(first + 1)))} holds here too.`]
      : warnings
  return [...verdictsOf(analyses[index]), ...(notes.length > 0 ? [{ type: 'notes' as const, notes }] : [])]
}

const keyTableOf = ({ blocks }: Document) =>
  blocks.filter((block) => block.type === 'table').find(({ isKey }) => isKey)

/** The top of the first key table, without a note that an earlier table has. */
function figuresOf(analyses: readonly Document[], index: number): Block[] {
  const table = keyTableOf(analyses[index])
  if (!table || (table.rows.length > MOST_ROWS && !table.importance)) return []
  const isExplained = analyses.slice(0, index).some((earlier) => keyTableOf(earlier)?.note === table.note)
  return [shortened({ ...table, note: isExplained ? undefined : table.note }, MOST_ROWS, '')]
}
