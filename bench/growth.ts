import { formatCount } from '@core/text'
import { duration } from './figures'
import { DAILY_ROWS, pairStudy, timePairs, TWO_SERIES } from './pairs'
import type { Table } from './rig'
import { verdict } from './targets'

const MOST_GROWTH = 12

/** Each step has ten times the rows or the draws of the one before. Both ladders start from `TWO_SERIES`. */
const LADDERS = [
  [10, 100].map((times) => ({ rows: times * DAILY_ROWS, draws: 1000 })),
  [10, 100].map((times) => ({ rows: DAILY_ROWS, draws: times * 1000 })),
]

export const GROWTH: Table = {
  name: 'growth',
  columns: ['Rows', 'Draws', 'Time'],
  async *rows(rig) {
    for (const ladder of LADDERS) {
      let { seconds: before } = await timePairs(rig, TWO_SERIES)
      for (const { rows, draws } of ladder) {
        const { seconds } = await rig.time(`${rows} rows, ${draws} draws`, (on) =>
          pairStudy(on, 2, rows, { draws }),
        )
        const ratio = seconds / before
        yield {
          cells: [formatCount(rows), formatCount(draws), duration(seconds)],
          remarks: [verdict(`growth (${ratio.toFixed(1)}×) at most ${MOST_GROWTH}×`, ratio <= MOST_GROWTH)],
        }
        before = seconds
      }
    }
  },
}
