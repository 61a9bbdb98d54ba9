import { formatCount } from '../text'
import type { TableBlock } from './model'

/** The positions of the items, from the one with the lowest score up. */
export const orderBy = <Item>(
  items: readonly Item[],
  scoreOf: (item: Item, at: number) => number,
): number[] =>
  items
    .map((item, at) => [scoreOf(item, at), at])
    .sort(([one], [other]) => one - other)
    .map(([, at]) => at)

/** The first `count` positions of `orderBy`, without sorting the rest. */
export function lowestBy<Item>(
  items: readonly Item[],
  scoreOf: (item: Item) => number,
  count: number,
): number[] {
  const lowest: { score: number; at: number }[] = []
  items.forEach((item, at) => {
    const score = scoreOf(item)
    if (lowest.length === count && score >= lowest[count - 1].score) return
    lowest.splice(lowest.findLastIndex((one) => one.score <= score) + 1, 0, { score, at })
    lowest.splice(count)
  })
  return lowest.map(({ at }) => at)
}

export const cutSentence = (kept: number, all: number, which: string, whereAll: string): string =>
  `These are ${kept} of ${formatCount(all)} rows: ${which}. ${whereAll}`

/**
 * Keeps the rows that matter most, in their own order, and says so. `whereAll` is the sentence that points to the rest.
 * A table that does not say which rows matter is never cut.
 */
export function shortened(table: TableBlock, mostRows: number, whereAll: string): TableBlock {
  const { rows, importance, note } = table
  if (!importance || rows.length <= mostRows) return table
  const kept = importance.order.slice(0, mostRows).sort((one, other) => one - other)
  const cut = cutSentence(mostRows, rows.length, importance.words, whereAll)
  return {
    ...table,
    rows: kept.map((at) => rows[at]),
    importance: undefined,
    note: [cut, note].filter(Boolean).join(' '),
  }
}
