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

/**
 * Keeps the rows that matter most, in their own order, and says so. `whereAll` is the sentence that points to the rest.
 * A table that does not say which rows matter is never cut.
 */
export function shortened(table: TableBlock, mostRows: number, whereAll: string): TableBlock {
  const { rows, importance, note } = table
  if (!importance || rows.length <= mostRows) return table
  const kept = importance.order.slice(0, mostRows).sort((one, other) => one - other)
  const cut = `These are ${mostRows} of ${formatCount(rows.length)} rows: ${importance.words}. ${whereAll}`
  return {
    ...table,
    rows: kept.map((at) => rows[at]),
    importance: undefined,
    note: [cut, note].filter(Boolean).join(' '),
  }
}
